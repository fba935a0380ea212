#pragma once

#include <QWidget>
#include <array>
#include <memory>

#include "core/mip/model.h"
#include "core/structure/structure.h"

class QLabel;

namespace blockhub {

class MatrixView;

/// Two structures of one model, side by side.
class MatrixComparison : public QWidget {
    Q_OBJECT
public:
    explicit MatrixComparison(QWidget* parent = nullptr);

    /// `side` is 0 or 1.
    void show_structure(int side, std::shared_ptr<const Model> model, Structure structure);
    void set_caption(int side, const QString& title, const QString& scores);
    [[nodiscard]] MatrixView& view(int side) const { return *sides_.at(side).view; }

private:
    struct Side {
        QLabel* title = nullptr;
        QLabel* scores = nullptr;
        MatrixView* view = nullptr;
    };
    std::array<Side, 2> sides_;
};

}  // namespace blockhub
