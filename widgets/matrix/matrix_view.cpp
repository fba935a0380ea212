#include "widgets/matrix/matrix_view.h"

#include <QEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {

MatrixView::MatrixView(QWidget* parent) : Canvas(parent) {
    setAccessibleName(tr("Matrix"));
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
    animation_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&animation_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (animating()) {
            set_progress(value.toDouble());
        }
    });
}

void MatrixView::set_model(std::shared_ptr<const Model> model) {
    model_ = std::move(model);
    structure_ = {.row_block = std::vector<int>(model_->rows.size(), no_block),
                  .column_block = std::vector<int>(model_->columns.size(), no_block)};
    effect_ = {};
    selected_ = -1;
    view_ = {};
    glide(0);
}

void MatrixView::show_structure(Structure structure, StepEffect effect, int milliseconds) {
    structure_ = std::move(structure);
    effect_ = std::move(effect);
    glide(milliseconds);
}

void MatrixView::set_permuted(bool permuted) {
    permuted_ = permuted;
    glide(700);
}

void MatrixView::select_block(int label) {
    if (label != selected_) {
        selected_ = label;
        target_.colours = resting_colours();
        set_progress(progress_);
    }
}

void MatrixView::fit() {
    view_ = {};
    update();
}

bool MatrixView::animating() const {
    return animation_.state() == QAbstractAnimation::Running;
}

QPointF MatrixView::position_of(int row, int column) const {
    const MatrixLayout& places = shown_.layout;
    return matrix_painter()
        .area_of({places.column_place[column], places.row_place[row], 1, 1})
        .center();
}

QRectF MatrixView::frame() const {
    return QRectF(rect()).adjusted(40, 22, -56, -16);
}

MatrixPainter MatrixView::matrix_painter() const {
    return {*model_, shown_.layout, frame(), view_.picture(frame())};
}

int MatrixView::label_of_row(int row) const {
    const int block = structure_.row_block[row];
    return block == no_block ? no_block : structure_.blocks[block].label;
}

std::vector<QRgb> MatrixView::resting_colours() const {
    const Theme& colours = theme();
    std::vector<QRgb> of_row(structure_.row_block.size());
    for (int row = 0; row < size_of(of_row); ++row) {
        const int label = label_of_row(row);
        const bool faded = selected_ >= 0 && label != selected_;
        of_row[row] = mix(colours.category(label), colours.canvas, faded ? 0.65 : 0).rgb();
    }
    return of_row;
}

void MatrixView::glide(int milliseconds) {
    animation_.stop();
    origin_ = shown_;
    target_ = {MatrixLayout::of(structure_, permuted_), resting_colours()};
    set_progress(milliseconds > 0 ? 0 : 1);
    if (milliseconds > 0) {
        animation_.setDuration(milliseconds);
        animation_.start();
    }
}

void MatrixView::set_progress(double progress) {
    progress_ = progress;
    if (progress >= 1) {
        shown_ = target_;
    } else {
        shown_.layout = MatrixLayout::between(origin_.layout, target_.layout, progress);
        std::ranges::transform(origin_.colours, target_.colours, shown_.colours.begin(),
                               [progress](QRgb from, QRgb to) {
                                   return from == to ? to : mix(from, to, progress).rgb();
                               });
    }
    nonzeros_ = {};
    update();
}

void MatrixView::paint(QPainter& painter) {
    if (!model_) {
        return;
    }
    const MatrixPainter matrix = matrix_painter();
    if (nonzeros_.isNull() || nonzeros_picture_ != matrix.picture ||
        nonzeros_.devicePixelRatio() != devicePixelRatio()) {
        nonzeros_ = matrix.nonzeros(shown_.colours, devicePixelRatio());
        nonzeros_picture_ = matrix.picture;
    }
    painter.setFont(font_of_size(11));
    painter.setClipRect(matrix.frame);
    matrix.paint_patches(painter);
    painter.drawImage(matrix.frame.topLeft(), nonzeros_);
    matrix.paint_coefficients(painter, shown_.colours);
    // Full strength while the rows travel, fading as they arrive.
    matrix.paint_effect(painter, effect_, 1 - std::pow(progress_, 12));
    if (selected_ >= 0) {
        matrix.outline_block(painter, selected_, QPen(theme().text, 2));
    }
    if (const auto cell = pointer() ? cell_at(*pointer()) : std::nullopt) {
        const QPointF centre = position_of(cell->row, cell->column);
        painter.setPen(with_alpha(theme().text, 0.3));
        painter.drawLine(QPointF(0, centre.y()), QPointF(width(), centre.y()));
        painter.drawLine(QPointF(centre.x(), 0), QPointF(centre.x(), height()));
    }
    painter.setClipping(false);
    matrix.paint_margins(painter, effect_);
}

void MatrixView::zoom_at(const QPointF& position, double factor) {
    if (model_) {
        constexpr QSizeF largest_cell(64, 30);
        view_.zoom_at(frame(), position, factor,
                      {model_->matrix.columns() * largest_cell.width() / frame().width(),
                       model_->matrix.rows() * largest_cell.height() / frame().height()});
    }
}

void MatrixView::drag(const QPointF& distance, bool /*alternate*/) {
    view_.pan(frame(), distance);
}

void MatrixView::click(const QPointF& position) {
    const auto cell = cell_at(position);
    const bool on_block = cell && (!permuted_ || structure_.row_block[cell->row] ==
                                                     structure_.column_block[cell->column]);
    emit block_chosen(on_block ? label_of_row(cell->row) : -1);
}

std::optional<SparseMatrix::Triplet> MatrixView::cell_at(const QPointF& position) const {
    if (!model_ || !frame().contains(position)) {
        return std::nullopt;
    }
    const MatrixPainter matrix = matrix_painter();
    const MatrixLayout& places = shown_.layout;
    const QSizeF size = matrix.cell();
    const double x = (position.x() - matrix.picture.left()) / size.width();
    const double y = (position.y() - matrix.picture.top()) / size.height();
    SparseMatrix::Triplet found{index_at(places.row_place, y), index_at(places.column_place, x)};
    // In pixels, from the pointer to the edge of a cell.
    const auto gap = [](double pointed, double place, double pixels) {
        return std::max(0.0, std::abs(pointed - place - 0.5) - 0.5) * pixels;
    };
    double nearest = std::min(size.width(), size.height()) < 4 ? 3 : 1e-9;
    for (int row = 0; row < model_->matrix.rows(); ++row) {
        const double rise = gap(y, places.row_place[row], size.height());
        if (rise >= nearest) {
            continue;
        }
        for (const auto& [column, value] : model_->matrix.row(row)) {
            const double distance = rise + gap(x, places.column_place[column], size.width());
            if (distance < nearest) {
                nearest = distance;
                found = {row, column, value};
            }
        }
    }
    return found.row >= 0 && found.column >= 0 ? std::optional(found) : std::nullopt;
}

QStringList MatrixView::describe(const QPointF& position) const {
    const auto cell = cell_at(position);
    if (!cell) {
        return {};
    }
    const int block = structure_.row_block[cell->row];
    return {tr("Row: %1").arg(to_qt(model_->rows[cell->row].name)),
            tr("Column: %1").arg(to_qt(model_->columns[cell->column].name)),
            tr("Coefficient: %1").arg(cell->value, 0, 'g', 12),
            block == no_block ? tr("Border row") : tr("Row of block %1").arg(block + 1)};
}

void MatrixView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        glide(0);
    }
    Canvas::changeEvent(event);
}

}  // namespace blockhub
