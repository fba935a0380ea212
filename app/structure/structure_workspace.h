#pragma once

#include <memory>
#include <optional>

#include "app/cli/arguments.h"
#include "app/window/workspace.h"
#include "core/mip/model.h"
#include "core/structure/history.h"

class QComboBox;

namespace blockhub {

class BoundPage;
class BoundTool;
class CandidatesPage;
class LambdaControl;
class MatrixView;
class PinnedStructures;
class StructureEditor;

/// Detects a model's structure and shows the steps. The user's imports and edits are further steps
/// of the same history, and outlast a new run.
class StructureWorkspace : public Workspace {
    Q_OBJECT
public:
    explicit StructureWorkspace(QWidget* parent = nullptr);

    /// Starts no run if the job names a structure, which is to be imported next.
    bool open(const Opening& opening) override;
    /// Shows a structure of the open model as a new step, stopping a run first.
    void import(const Structure& structure, const QString& source);
    void run() override;
    void show_result() override;
    [[nodiscard]] std::vector<Export> exports() const override;
    Animation animation(bool turning) override;

    /// Null while nothing is open.
    [[nodiscard]] const std::shared_ptr<const Model>& model() const { return model_; }
    [[nodiscard]] const BoundTool& bounds() const { return *bounds_; }
    [[nodiscard]] const History& history() const { return history_; }
    /// The structure in the picture.
    [[nodiscard]] const Structure& structure() const;

protected:
    void show_step(int step) override;
    void add_to(SavedWork& work) const override;

private:
    void add_picture_actions();
    void add_bound_page();
    void show_bound();
    void add_own_step(StepKind kind, const Structure& structure, const QString& description);
    void show_history(History history);
    void show_curves();
    void show_caption(int step);
    void study_shown_structure();

    MatrixView* matrix_;
    QComboBox* method_;
    LambdaControl* lambda_;
    QLabel* verdict_;
    QLabel* insight_;
    StructureEditor* editor_;
    CandidatesPage* candidates_;
    PinnedStructures* pins_;
    BoundTool* bounds_;
    BoundPage* bound_page_ = nullptr;
    std::shared_ptr<const Model> model_;
    DetectionOptions options_;
    History history_;
    /// While a run goes on: the history whose imports and edits are to follow its steps.
    History earlier_;
    /// Whether a run has completed, so that finding nothing means something.
    bool searched_ = false;
    int shown_step_ = -1;
    QTimer pause_;
    JobRunner& student_;
};

}  // namespace blockhub
