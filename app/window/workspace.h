#pragma once

#include <QWidget>
#include <filesystem>
#include <functional>

#include "app/jobs/job_runner.h"

class QHBoxLayout;
class QLabel;
class QStackedWidget;
class QTabWidget;
class QUndoStack;
class QVBoxLayout;

namespace blockhub {

class Canvas;
class FactList;
class StepChart;
class Timeline;
struct Fact;

/// The frame that all workspaces share: facts and parameters on the left, the picture in the
/// middle, results on the right, and the run's timeline and chart below. A subclass fills it and
/// runs its job. `actions()` are the picture's own controls, which the View menu lists too.
class Workspace : public QWidget {
    Q_OBJECT
public:
    /// Runs in the background, so it owns what it writes. Returns what to tell the user.
    using Writer = std::function<QString(const std::filesystem::path&)>;
    struct Export {
        QString name;
        /// Of the suggested file, with its dot.
        QString suffix;
        /// Captures what is shown now. Returns null if there is nothing to save yet.
        std::function<Writer()> prepare;
    };

    /// Starts the job afresh with the present parameters.
    virtual void run() = 0;
    /// Pauses at the best step so far.
    virtual void show_result() = 0;
    /// Ends every job, and shows the best that they found.
    void stop();
    /// The data that it can save.
    [[nodiscard]] virtual std::vector<Export> exports() const = 0;

    /// The job that the user is waiting for, or null.
    [[nodiscard]] const JobRunner* running_job() const;
    /// Whether any job runs, the quiet ones too.
    [[nodiscard]] bool busy() const;
    /// For the Edit and Run menus.
    [[nodiscard]] const QList<QAction*>& edit_actions() const { return edit_actions_; }
    [[nodiscard]] QList<QAction*> run_actions() const;
    [[nodiscard]] QUndoStack& undo_stack() const { return *undo_stack_; }

    /// The open file; empty while there is none.
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    /// What is running, or how the run ended.
    [[nodiscard]] const QString& status() const { return status_; }

    [[nodiscard]] JobRunner& runner() const { return *runner_; }
    [[nodiscard]] Canvas& picture() const { return *picture_; }
    /// The picture, or the page that stands in its place.
    [[nodiscard]] QWidget& figure() const;
    [[nodiscard]] Timeline& timeline() const { return *timeline_; }
    [[nodiscard]] StepChart& chart() const { return *chart_; }

signals:
    /// The run could not go on. What it found stays.
    void failed(const QString& message);
    /// A job has started or ended, or the status has changed.
    void activity_changed();

protected:
    /// Takes ownership of `picture`.
    Workspace(Canvas* picture, const QString& hint, QWidget* parent);

    /// Draws a step of the run, which exists.
    virtual void show_step(int step) = 0;

    void set_instance(const std::filesystem::path& file, const QString& name,
                      std::vector<Fact> facts, const std::vector<std::string>& notes);
    void set_status(const QString& status);
    /// For a further job. Unless `noticed`, it shows no progress and Stop passes it by.
    JobRunner& add_runner(bool noticed);
    /// Calls `redo`, and lets the user undo it.
    void do_undoably(const QString& description, std::function<void()> redo,
                     std::function<void()> undo);
    /// Restarts the timeline and hands `work` to the runner.
    void start(JobRunner::Work work);
    /// Call with each snapshot: extends the timeline and redraws its current step.
    void set_steps(int count);

    /// Adds a button above the picture.
    void add_picture_action(QAction* action);
    void add_picture_separator();
    /// `page` stands in for the picture while `toggle`, which gets a button, is checked.
    void add_picture_page(QWidget* page, QAction* toggle);
    /// Adds a tab beside the chart of the run.
    void add_footer_page(QWidget* page, const QString& name);
    void show_footer_page(QWidget* page);
    void add_edit_actions(const QList<QAction*>& actions) { edit_actions_ << actions; }
    void add_run_actions(const QList<QAction*>& actions) { run_actions_ << actions; }
    [[nodiscard]] QVBoxLayout& parameters() const { return *parameters_; }
    [[nodiscard]] QVBoxLayout& results() const { return *results_; }

private:
    QWidget* make_left_panel();
    QWidget* make_middle(const QString& hint);
    QWidget* make_footer();
    void go_to_step(int step);

    Canvas* picture_;
    Timeline* timeline_;
    StepChart* chart_;
    QLabel* name_;
    FactList* facts_;
    QLabel* notes_;
    QVBoxLayout* parameters_;
    QVBoxLayout* results_;
    QHBoxLayout* picture_actions_;
    QStackedWidget* pictures_;
    QTabWidget* footer_pages_;
    QUndoStack* undo_stack_;
    QList<QAction*> page_toggles_;
    QList<QAction*> edit_actions_;
    QList<QAction*> run_actions_;
    std::filesystem::path file_;
    QString status_;
    bool stopping_ = false;
    std::vector<JobRunner*> noticed_runners_;
    JobRunner* runner_;
};

}  // namespace blockhub
