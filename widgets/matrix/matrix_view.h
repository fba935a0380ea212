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

    explicit MatrixView(QWidget* parent = nullptr);

    /// Shows the matrix in its original order, unzoomed, until a structure comes.
    void set_model(std::shared_ptr<const Model> model);
    /// Moves to a structure of that model in `milliseconds`, and highlights `effect`.
    void show_structure(Structure structure, StepEffect effect, int milliseconds);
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
    /// The user clicked a row and a block, either of which may be -1. `extend` is true with Ctrl.
    void picked(int row, int block_label, bool extend);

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
    [[nodiscard]] int label_of_row(int row) const;
    [[nodiscard]] std::vector<QRgb> resting_colours() const;
    void paint_nonzeros(QPainter& painter, const MatrixPainter& matrix);
    [[nodiscard]] std::vector<LegendEntry> legend() const;
    void glide(int milliseconds);
    void set_progress(double progress);
    /// Brings `shown_` up to `progress_`. It waits for painting, since steps may come faster.
    const MatrixLayout& shown_layout() const;

    /// A layout with the colour of each row.
    struct Look {
        MatrixLayout layout;
        std::vector<QRgb> colours;
    };

    std::shared_ptr<const Model> model_;
    Structure structure_;
    StepEffect effect_;
    bool permuted_ = true;
    Selection selection_;
    std::vector<QString> marks_;
    std::vector<double> multipliers_;
    double largest_multiplier_ = 0;
    PanZoom view_;
    QVariantAnimation animation_;
    double progress_ = 1;
    Look origin_;
    Look target_;
    mutable Look shown_;
    mutable bool shown_is_stale_ = false;
    /// Null when it must be drawn again. Hovering does not change it.
    QImage nonzeros_;
    QRectF nonzeros_picture_;
};

}  // namespace blockhub
