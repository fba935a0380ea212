#pragma once

#include <QImage>
#include <QVariantAnimation>
#include <memory>
#include <optional>

#include "core/mip/model.h"
#include "core/structure/step_effect.h"
#include "widgets/canvas/canvas.h"
#include "widgets/canvas/legend.h"
#include "widgets/canvas/pan_zoom.h"
#include "widgets/matrix/matrix_motion.h"
#include "widgets/matrix/matrix_painter.h"

namespace blockhub {

/// A model's matrix in bordered block-diagonal form, which glides from one structure to the next.
class MatrixView : public Canvas {
    Q_OBJECT
public:
    /// Each list is ascending.
    struct Selection {
        std::vector<int> block_labels;
        std::vector<int> rows;
        std::vector<int> columns;
    };

    /// How the picture gets to another structure.
    struct Transition {
        int milliseconds = 0;
        /// It is another candidate and no change of this one, so nothing travels.
        bool fades = false;
        StepEffect effect;
        /// Why the step was taken. It stays in the picture. May be null.
        std::shared_ptr<const StepReason> reason;
        /// If not null, the reason is first shown on this, the structure before the step.
        std::shared_ptr<const Structure> before;
    };

    explicit MatrixView(QWidget* parent = nullptr);

    /// Shows the matrix in its original order, unzoomed, until a structure comes.
    void set_model(std::shared_ptr<const Model> model);
    /// Of that model.
    void show_structure(Structure structure, Transition transition);
    /// Changes the reason alone.
    void show_reason(std::shared_ptr<const StepReason> reason, int milliseconds);
    [[nodiscard]] const Transition& transition() const { return transition_; }
    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] const Structure& structure() const { return structure_; }

    /// False shows the file's order, still in the blocks' colours.
    void set_permuted(bool permuted);
    /// Fades the blocks that are not selected, and marks the rows and columns that are.
    void select(Selection selection);
    /// A text for each block, by label, until the next structure.
    void set_marks(std::vector<QString> marks);
    /// Shades the rows of the border by these, by row, until the next structure. Empty for none.
    void set_multipliers(std::vector<double> multipliers);
    /// Holds the present move at some point, from 0 to 1.
    void hold_at(double progress);
    void fit() override;
    [[nodiscard]] QList<double> viewpoint() const override { return view_.numbers(); }
    void set_viewpoint(const QList<double>& numbers) override {
        view_ = PanZoom::from_numbers(numbers);
    }

    [[nodiscard]] bool animating() const override;
    /// The middle of a cell, in the widget.
    [[nodiscard]] QPointF position_of(int row, int column) const;

signals:
    /// The user clicked rows, or none, and a block, or -1. `extend` is true with Ctrl.
    void picked(const std::vector<int>& rows, int block_label, bool extend);
    void selected(const blockhub::MatrixView::Selection& selection);

protected:
    void paint(QPainter& painter) override;
    void zoom_at(const QPointF& position, double factor) override;
    void drag(const QPointF& distance, bool alternate) override;
    void click(const QPointF& position) override;
    [[nodiscard]] QStringList describe(const QPointF& position) const override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] QRectF frame() const;
    [[nodiscard]] MatrixPainter matrix_painter() const;
    /// The cell under `position` or, where cells are tiny, a nonzero close to it.
    [[nodiscard]] std::optional<SparseMatrix::Triplet> cell_at(const QPointF& position) const;
    /// The mark that every block has, which the key then says once. Else empty.
    [[nodiscard]] QString common_mark() const;
    [[nodiscard]] int label_of_row(int row) const;
    [[nodiscard]] std::vector<QRgb> colours_of(const Structure& structure) const;
    [[nodiscard]] MatrixMotion::Look look_of(const Structure& structure) const;
    void paint_fading(QPainter& painter) const;
    void paint_step(QPainter& painter, const MatrixPainter& matrix) const;
    void paint_nonzeros(QPainter& painter, const MatrixPainter& matrix);
    [[nodiscard]] std::vector<LegendEntry> legend() const;
    /// Without the transition's fade or stop.
    void glide(int milliseconds);
    void play(int milliseconds);
    void set_progress(double progress);
    void recolour();

    std::shared_ptr<const Model> model_;
    Structure structure_;
    Transition transition_;
    bool permuted_ = true;
    Selection selection_;
    std::vector<QString> marks_;
    std::vector<double> multipliers_;
    double largest_multiplier_ = 0;
    PanZoom view_;
    QVariantAnimation animation_;
    MatrixMotion motion_;
    /// Null when it must be drawn again. Hovering does not change it.
    QImage nonzeros_;
    QRectF nonzeros_picture_;
    /// Those that a fade takes away.
    QImage old_nonzeros_;
};

}  // namespace blockhub
