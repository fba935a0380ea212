#include "widgets/matrix/matrix_view.h"

#include <QEvent>
#include <QGuiApplication>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/matrix/matrix_raster.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {

MatrixView::MatrixView(QWidget* parent) : Canvas(parent) {
    setAccessibleName(tr("Matrix"));
    animation_.setStartValue(0.0);
    animation_.setEndValue(1.0);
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
    transition_ = {};
    selection_ = {};
    multipliers_.clear();
    marks_.clear();
    view_ = {};
    glide(0);
}

void MatrixView::show_structure(Structure structure, Transition transition) {
    structure_ = std::move(structure);
    transition_ = std::move(transition);
    multipliers_.clear();
    marks_.clear();
    old_nonzeros_ = nonzeros_;
    if (transition_.fades) {
        motion_.fade_to(look_of(structure_));
    } else {
        motion_.glide_to(look_of(structure_), transition_.before
                                                  ? std::optional(look_of(*transition_.before))
                                                  : std::nullopt);
    }
    play(transition_.milliseconds);
}

void MatrixView::show_reason(std::shared_ptr<const StepReason> reason, int milliseconds) {
    transition_.reason = std::move(reason);
    glide(milliseconds);
}

void MatrixView::set_permuted(bool permuted) {
    permuted_ = permuted;
    glide(700);
}

void MatrixView::select(Selection selection) {
    const bool same_blocks = selection.block_labels == selection_.block_labels;
    selection_ = std::move(selection);
    if (!same_blocks) {
        recolour();
    }
    update();
    emit selected(selection_);
}

void MatrixView::set_marks(std::vector<QString> marks) {
    marks_ = std::move(marks);
    update();
}

void MatrixView::set_multipliers(std::vector<double> multipliers) {
    if (multipliers != multipliers_) {
        multipliers_ = std::move(multipliers);
        largest_multiplier_ = 0;
        for (const double multiplier : multipliers_) {
            largest_multiplier_ = std::max(largest_multiplier_, std::abs(multiplier));
        }
        recolour();
    }
}

void MatrixView::hold_at(double progress) {
    animation_.stop();
    set_progress(progress);
}

void MatrixView::fit() {
    view_ = {};
    update();
}

bool MatrixView::animating() const {
    return animation_.state() == QAbstractAnimation::Running;
}

QPointF MatrixView::position_of(int row, int column) const {
    const MatrixLayout& places = motion_.shown().layout;
    return matrix_painter()
        .area_of({places.column_place[column], places.row_place[row], 1, 1})
        .center();
}

QRectF MatrixView::frame() const {
    // In a composed figure, the key is elsewhere and names the border.
    return LegendCollector::is_active()
               ? QRectF(rect()).adjusted(shows_marks() ? 32 : 18, 20, -8, -2)
               : QRectF(rect()).adjusted(40, 22, -56, -24);
}

MatrixPainter MatrixView::matrix_painter() const {
    return {*model_, motion_.shown().layout, frame(), view_.picture(frame())};
}

QString MatrixView::common_mark() const {
    const auto mark_of = [this](const Block& block) {
        return block.label < size_of(marks_) ? marks_[block.label] : QString();
    };
    const auto& blocks = structure_.blocks;
    const bool alike = std::ranges::all_of(
        blocks, [&](const Block& block) { return mark_of(block) == mark_of(blocks.front()); });
    return alike && !blocks.empty() ? mark_of(blocks.front()) : QString();
}

int MatrixView::label_of_row(int row) const {
    const int block = structure_.row_block[row];
    return block == no_block ? no_block : structure_.blocks[block].label;
}

std::vector<QRgb> MatrixView::colours_of(const Structure& structure) const {
    const Theme& colours = theme();
    const std::vector<int>& chosen = selection_.block_labels;
    const auto colour_of = [&](int label) {
        const bool faded =
            shows_marks() && !chosen.empty() && !std::ranges::binary_search(chosen, label);
        return mix(colours.category(label), colours.canvas, faded ? 0.65 : 0).rgb();
    };
    std::vector<QRgb> of_block{colour_of(no_block)};
    for (const Block& block : structure.blocks) {
        of_block.push_back(colour_of(block.label));
    }
    std::vector<QRgb> of_row(structure.row_block.size());
    std::ranges::transform(structure.row_block, of_row.begin(),
                           [&](int block) { return of_block[block + 1]; });
    for (int row = 0; row < size_of(multipliers_); ++row) {
        if (structure.row_block[row] == no_block) {
            of_row[row] = shade_colour(largest_multiplier_ > 0
                                           ? std::abs(multipliers_[row]) / largest_multiplier_
                                           : 0)
                              .rgb();
        }
    }
    return of_row;
}

MatrixMotion::Look MatrixView::look_of(const Structure& structure) const {
    MatrixMotion::Look look{MatrixLayout::of(structure, permuted_), colours_of(structure)};
    if (const StepReason* reason = transition_.reason.get(); reason != nullptr && permuted_) {
        look.layout.sort_by_group(structure, reason->row_group, reason->column_group);
    }
    return look;
}

void MatrixView::glide(int milliseconds) {
    motion_.glide_to(look_of(structure_));
    play(milliseconds);
}

void MatrixView::play(int milliseconds) {
    animation_.stop();
    nonzeros_ = {};
    set_progress(milliseconds > 0 ? 0 : 1);
    if (milliseconds > 0) {
        animation_.setDuration(milliseconds);
        animation_.start();
    } else {
        // The next change sets out from what was last shown.
        static_cast<void>(motion_.shown());
    }
}

void MatrixView::set_progress(double progress) {
    motion_.set_progress(progress);
    if (!motion_.fades()) {
        nonzeros_ = {};
    }
    update();
}

void MatrixView::recolour() {
    motion_.recolour(colours_of(structure_));
    nonzeros_ = {};
    update();
}

void MatrixView::paint_fading(QPainter& painter) const {
    if (const MatrixMotion::Look* old = motion_.fading()) {
        const MatrixPainter matrix{*model_, old->layout, frame(), view_.picture(frame())};
        painter.setOpacity(motion_.fading_share());
        matrix.paint_patches(painter);
        is_painting_figure() ? paint_nonzeros_for_figure(painter, matrix, old->colours)
                             : painter.drawImage(matrix.frame.topLeft(), old_nonzeros_);
    }
    painter.setOpacity(1 - motion_.fading_share());
}

void MatrixView::paint_step(QPainter& painter, const MatrixPainter& matrix) const {
    if (transition_.reason) {
        matrix.paint_reason(
            painter, *transition_.reason,
            transition_.effect.rows_to_border.empty() ? theme().good : theme().warning);
    }
    // Full strength while the rows travel, fading as they arrive.
    matrix.paint_effect(painter, transition_.effect, 1 - std::pow(motion_.arrival(), 12));
    for (const int label : selection_.block_labels) {
        matrix.outline_block(painter, label, QPen(theme().text, 2));
    }
}

void MatrixView::paint_nonzeros(QPainter& painter, const MatrixPainter& matrix) {
    if (is_painting_figure()) {
        paint_nonzeros_for_figure(painter, matrix, motion_.shown().colours);
        return;
    }
    if (nonzeros_.isNull() || nonzeros_picture_ != matrix.picture ||
        nonzeros_.devicePixelRatio() != devicePixelRatio()) {
        nonzeros_ = rasterise(matrix, motion_.shown().colours, devicePixelRatio());
        nonzeros_picture_ = matrix.picture;
    }
    painter.drawImage(matrix.frame.topLeft(), nonzeros_);
}

std::vector<LegendEntry> MatrixView::legend() const {
    using Symbol = LegendEntry::Symbol;
    const Quality& quality = structure_.quality;
    std::vector<LegendEntry> entries{
        {Symbol::Square, format_count(quality.blocks, "block") + tr(", each in a colour"),
         theme().category(structure_.blocks.empty() ? 0 : structure_.blocks[0].label)},
        {Symbol::Square, format_count(quality.border_rows, "border row"),
         theme().category(no_block)}};
    if (LegendCollector::is_active()) {
        // The key is shared, so the counts stand in the panel's caption.
        entries = {{Symbol::Square, tr("Blocks, each in a colour"), theme().category(0)},
                   {Symbol::Square, tr("Border rows"), theme().category(no_block)}};
    }
    if (!multipliers_.empty()) {
        entries.back() = {Symbol::Bar,
                          format_amount(largest_multiplier_),
                          {},
                          entries.back().name + tr(", by |multiplier|: 0")};
    }
    if (transition_.reason && shows_marks()) {
        const bool removing = !transition_.effect.rows_to_border.empty();
        entries = {
            {Symbol::Line, removing ? tr("Dashed: communities") : tr("Dashed: former blocks"),
             theme().text},
            {Symbol::Square,
             removing ? tr("Nonzeros that cross; ▼ leaving rows") : tr("▲ Returning rows"),
             removing ? theme().warning : theme().good},
            entries.back()};
    } else if (const QString mark = common_mark(); !mark.isEmpty()) {
        entries.push_back({Symbol::None, mark.back().isDigit()
                                             ? tr("All blocks have the same coefficients")
                                             : tr("All blocks have the same pattern")});
    } else if (!std::ranges::all_of(marks_, &QString::isEmpty)) {
        entries.push_back({Symbol::None, tr("A: same pattern; A1: same coefficients")});
    }
    return entries;
}

void MatrixView::paint(QPainter& painter) {
    if (!model_) {
        return;
    }
    const MatrixPainter matrix = matrix_painter();
    paint_legend(painter, {frame().left(), height() - 20.0, frame().width() + 50, 17}, legend());
    painter.setFont(font_of_size(11));
    painter.setClipRect(matrix.frame);
    paint_fading(painter);
    matrix.paint_patches(painter);
    if (shows_marks()) {
        matrix.paint_rows(painter, selection_.rows, with_alpha(theme().accent, 0.3));
        matrix.paint_columns(painter, selection_.columns, with_alpha(theme().accent, 0.3));
    }
    paint_nonzeros(painter, matrix);
    if (shows_marks()) {
        paint_step(painter, matrix);
    }
    matrix.paint_coefficients(painter, motion_.shown().colours);
    painter.setOpacity(1);
    if (common_mark().isEmpty()) {
        matrix.paint_marks(painter, marks_);
    }
    if (const auto cell = pointer() ? cell_at(*pointer()) : std::nullopt) {
        const QPointF centre = position_of(cell->row, cell->column);
        painter.setPen(with_alpha(theme().text, 0.3));
        painter.drawLine(QPointF(0, centre.y()), QPointF(width(), centre.y()));
        painter.drawLine(QPointF(centre.x(), 0), QPointF(centre.x(), height()));
    }
    painter.setClipping(false);
    matrix.paint_margins(painter, shows_marks() ? transition_.effect : StepEffect());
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
    const bool on_row =
        cell && (on_block || cell->value != 0 || label_of_row(cell->row) == no_block);
    emit picked(on_row ? std::vector{cell->row} : std::vector<int>(),
                on_block ? label_of_row(cell->row) : -1,
                QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier));
}

std::optional<SparseMatrix::Triplet> MatrixView::cell_at(const QPointF& position) const {
    if (!model_ || !frame().contains(position)) {
        return std::nullopt;
    }
    const MatrixPainter matrix = matrix_painter();
    const MatrixLayout& places = motion_.shown().layout;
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
            block == no_block
                ? tr("Border row") + (multipliers_.empty()
                                          ? QString()
                                          : tr(", multiplier %1").arg(multipliers_[cell->row]))
                : tr("Row of block %1").arg(block + 1)};
}

void MatrixView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        glide(0);
    }
    Canvas::changeEvent(event);
}

}  // namespace blockhub
