#pragma once

#include <QWidget>
#include <filesystem>

#include "app/jobs/job_runner.h"

class QHBoxLayout;
class QLabel;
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
    /// Starts the job afresh with the present parameters.
    virtual void run() = 0;
    /// Pauses at the best step so far.
    virtual void show_result() = 0;
    /// Ends the job, and shows the best that it found.
    void stop();

    /// The open file; empty while there is none.
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    /// What is running, or how the run ended.
    [[nodiscard]] const QString& status() const { return status_; }

    [[nodiscard]] JobRunner& runner() { return runner_; }
    [[nodiscard]] Canvas& picture() const { return *picture_; }
    [[nodiscard]] Timeline& timeline() const { return *timeline_; }
    [[nodiscard]] StepChart& chart() const { return *chart_; }

signals:
    /// The run could not go on. What it found stays.
    void failed(const QString& message);

protected:
    /// Takes ownership of `picture`.
    Workspace(Canvas* picture, const QString& hint, QWidget* parent);

    /// Draws a step of the run, which exists.
    virtual void show_step(int step) = 0;

    void set_instance(const std::filesystem::path& file, const QString& name,
                      std::vector<Fact> facts, const std::vector<std::string>& notes);
    void set_status(const QString& status) { status_ = status; }
    /// Restarts the timeline and hands `work` to the runner.
    void start(JobRunner::Work work);
    /// Call with each snapshot: extends the timeline and redraws its current step.
    void set_steps(int count);

    /// Adds a button above the picture.
    void add_picture_action(QAction* action);
    void add_picture_separator();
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
    std::filesystem::path file_;
    QString status_;
    bool stopping_ = false;
    JobRunner runner_;
};

}  // namespace blockhub
