#pragma once

#include <QWidget>

#include "core/structure/history.h"
#include "widgets/controls/item_table.h"

namespace blockhub {

class Plot;

/// Every step of a history as a candidate: a plot of border share against Q, and a table.
class CandidatesPage : public QWidget {
    Q_OBJECT
public:
    explicit CandidatesPage(QWidget* parent = nullptr);

    /// `more` are further fields for the table, whose items are steps.
    void show_history(const History& history, double lambda,
                      std::vector<ItemTable::Field> more = {});
    void set_current(int step);

signals:
    void step_chosen(int step);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fill_plot();
    void fill_table();

    Plot* plot_;
    ItemTable* table_;
    History history_;
    double lambda_ = auto_lambda;
    std::vector<ItemTable::Field> more_;
    int current_ = -1;
};

}  // namespace blockhub
