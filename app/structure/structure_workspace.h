#pragma once

#include <memory>

#include "app/cli/arguments.h"
#include "app/window/workspace.h"
#include "core/mip/model.h"
#include "core/structure/history.h"

namespace blockhub {

class LambdaControl;
class MatrixView;
class StructurePanel;

/// Runs KEE on a model and shows its steps.
class StructureWorkspace : public Workspace {
    Q_OBJECT
public:
    explicit StructureWorkspace(QWidget* parent = nullptr);

    /// Replaces the open model and starts a run.
    void open(const std::filesystem::path& file, std::shared_ptr<const Model> model,
              const JobArguments& job);
    void run() override;
    void show_result() override;

    /// Null while nothing is open.
    [[nodiscard]] const std::shared_ptr<const Model>& model() const { return model_; }
    [[nodiscard]] const History& history() const { return history_; }
    /// The structure in the picture.
    [[nodiscard]] const Structure& structure() const;

protected:
    void show_step(int step) override;

private:
    void show_history(History history);
    void show_curves();
    void show_caption(int step);
    void select_block(int label);

    MatrixView* matrix_;
    LambdaControl* lambda_;
    StructurePanel* panel_;
    std::shared_ptr<const Model> model_;
    double time_limit_ = no_time_limit;
    History history_;
    int shown_step_ = -1;
    int selected_block_ = -1;
};

}  // namespace blockhub
