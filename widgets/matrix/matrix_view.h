#pragma once

#include <QImage>
#include <QVariantAnimation>
#include <memory>
#include <optional>

#include "core/mip/model.h"
#include "core/structure/step_effect.h"
#include "widgets/canvas/canvas.h"
#include "widgets/canvas/pan_zoom.h"
#include "widgets/matrix/matrix_painter.h"

namespace blockhub {

/// A model's matrix in bordered block-diagonal form, which glides from one structure to the next.
class MatrixView : public Canvas {
    Q_OBJECT
public:
    explicit MatrixView(QWidget* parent = nullptr);

    /// Shows the matrix in its original order, unzoomed, until a structure comes.
    void set_model(std::shared_ptr<const Model> model);
    /// Moves to a structure of that model in `milliseconds`, and highlights `effect`.
    void show_structure(Structure structure, StepEffect effect, int milliseconds);
    [[nodiscard]] const Structure& structure() const { return structure_; }

    /// False shows the file's order, still in the blocks' colours.
    void set_permuted(bool permuted);
    /// Fades the other blocks. Negative for none.
    void select_block(int label);
    void fit() override;

    [[nodiscard]] bool animating() const override;
    /// The middle of a cell, in the widget.
    [[nodiscard]] QPointF position_of(int row, int column) const;

signals:
    /// The user clicked a row of a block, or elsewhere (-1).
    void block_chosen(int label);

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
    void glide(int milliseconds);
    void set_progress(double progress);

    /// A layout with the colour of each row.
    struct Look {
        MatrixLayout layout;
        std::vector<QRgb> colours;
    };

    std::shared_ptr<const Model> model_;
    Structure structure_;
    StepEffect effect_;
    bool permuted_ = true;
    int selected_ = -1;
    PanZoom view_;
    QVariantAnimation animation_;
    double progress_ = 1;
    Look origin_;
    Look target_;
    Look shown_;
    /// Null when it must be drawn again. Hovering does not change it.
    QImage nonzeros_;
    QRectF nonzeros_picture_;
};

}  // namespace blockhub
