#pragma once

#include <QUndoStack>
#include <QWidget>
#include <filesystem>
#include <functional>

#include "app/jobs/job_runner.h"
#include "app/jobs/reading.h"
#include "widgets/figures/figure.h"

class QHBoxLayout;
class QLabel;
class QSplitter;
class QStackedWidget;
class QTabWidget;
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
    /// Runs in the background, so it owns what it writes. Returns what more to tell the user.
    using Writer = std::function<QString(const std::filesystem::path&)>;
    struct Export {
        QString name;
        /// Of the suggested file, with its dot.
        QString suffix;
        /// Captures what is shown now. Returns null if there is nothing to save yet.
        std::function<Writer()> prepare;
    };

    enum class FigureKind { Picture, Chart, Views };
    struct Animation {
        int frames = 1;
        /// Puts a frame into the picture, and returns for how many milliseconds it should show.
        std::function<int(int)> show;
    };

    /// Replaces what is open, and starts a run unless the work was saved. If the options are
    /// impossible, it emits `failed`, changes nothing and returns false.
    virtual bool open(const Opening& opening) = 0;
    /// Starts the job afresh with the present parameters.
    virtual void run() = 0;
    /// Pauses at the best step so far.
    virtual void show_result() = 0;
    /// Ends every job, and shows the best that they found.
    void stop();
    /// The data that it can save.
    [[nodiscard]] virtual std::vector<Export> exports() const = 0;

    /// Whether the picture is in 3D, and so has views and can turn.
    [[nodiscard]] virtual bool is_spatial() const { return false; }
    virtual Figure make_figure(FigureKind kind, bool transparent);
    virtual Animation animation(bool turning) = 0;

    /// A snapshot to save.
    [[nodiscard]] SavedWork work() const;
    /// Counts the user's edits, undoing included.
    [[nodiscard]] int revision() const { return revision_; }
    [[nodiscard]] bool has_unsaved_edits() const { return revision_ != saved_revision_; }
    /// The .blockhub file; empty if there is none yet.
    [[nodiscard]] const std::filesystem::path& saved_as() const { return saved_as_; }
    void mark_saved(const std::filesystem::path& path, int revision);
    /// If false, a run goes straight to its result.
    void set_playing_runs(bool playing) { playing_runs_ = playing; }
    [[nodiscard]] QSplitter& panels() const { return *panels_; }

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
    /// Its name without suffixes, for the files made from it.
    [[nodiscard]] QString file_stem() const;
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
    void noticed(const QString& message);
    void edits_changed();
    void open_wanted(const blockhub::OpenRequest& request);

protected:
    /// Takes ownership of `picture`.
    Workspace(Canvas* picture, const QString& hint, QWidget* parent);

    /// Draws a step of the run, which exists.
    virtual void show_step(int step) = 0;

    /// Adds the parameters and results.
    virtual void add_to(SavedWork& work) const = 0;
    /// Goes back to the step, zoom and switches of saved work.
    void restore_view(const SavedWork& work);
    /// Notes a file that was read later, and returns the options in which to name it.
    JobArguments& add_input(const InputFile& input);

    void set_facts(std::vector<Fact> facts);
    void set_instance(const Opening& opening, const QString& name, std::vector<Fact> facts,
                      const std::vector<std::string>& notes);
    void set_status(const QString& status);
    /// For a further job. Unless `noticed`, it shows no progress and Stop passes it by.
    JobRunner& add_runner(bool noticed);
    void notice_runner(JobRunner& runner);
    /// Calls `redo`, and lets the user undo it.
    void do_undoably(const QString& description, std::function<void()> redo,
                     std::function<void()> undo);
    /// Restarts the timeline and hands `work` to the runner.
    void start(JobRunner::Work work);
    /// Call with each snapshot: extends the timeline and redraws its current step, or the last.
    void set_steps(int count, bool to_last = false);

    /// Adds a button above the picture.
    void add_picture_action(QAction* action);
    void add_picture_separator();
    /// `page` stands in for the picture while `toggle` is checked.
    void add_picture_page(QWidget* page, QAction* toggle, bool with_button = true);
    /// Adds a tab beside the chart of the run.
    void add_footer_page(QWidget* page, const QString& name);
    /// With `politely`, only in place of the chart of the run.
    void show_footer_page(QWidget* page, bool politely = false);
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
    QSplitter* panels_;
    QStackedWidget* pictures_;
    QTabWidget* footer_pages_;
    QUndoStack* undo_stack_;
    QList<QAction*> page_toggles_;
    QList<QAction*> edit_actions_;
    QList<QAction*> run_actions_;
    std::filesystem::path file_;
    JobArguments job_;
    std::vector<InputFile> inputs_;
    std::filesystem::path saved_as_;
    int revision_ = 0;
    int saved_revision_ = 0;
    bool playing_runs_ = true;
    QString status_;
    bool stopping_ = false;
    std::vector<JobRunner*> noticed_runners_;
    JobRunner* runner_;
};

}  // namespace blockhub
