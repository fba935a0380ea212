#pragma once

#include <QWidget>

#include "app/jobs/job_runner.h"
#include "app/jobs/reading.h"

class QLabel;
class QProgressBar;
class QSpinBox;

namespace blockhub {

class ItemTable;

/// Runs the separability study on random maps, and lists the maps that are not separable.
class StudyPage : public QWidget {
    Q_OBJECT
public:
    /// `start` gets a button.
    StudyPage(QAction* start, QWidget* parent = nullptr);

    /// It goes on while other files are opened.
    [[nodiscard]] JobRunner& runner() { return runner_; }
    void run();

signals:
    void open_wanted(const blockhub::OpenRequest& request);
    void status_changed(const QString& status);

private:
    void show_study(const Study& study);

    QSpinBox* maps_;
    QProgressBar* progress_;
    QLabel* summary_;
    ItemTable* cells_;
    ItemTable* violations_;
    std::vector<OpenRequest> requests_;
    JobRunner runner_;
};

}  // namespace blockhub
