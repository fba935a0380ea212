#pragma once

#include <QWidget>
#include <vector>

class QGridLayout;
class QLabel;

namespace blockhub {

struct Fact {
    QString name;
    QString value;
};

/// Names on the left and their values on the right, as plain text.
class FactList : public QWidget {
    Q_OBJECT
public:
    explicit FactList(QWidget* parent = nullptr);

    void set_facts(std::vector<Fact> facts);
    /// Empty if no fact has that name.
    [[nodiscard]] QString value(const QString& name) const;

private:
    QGridLayout* grid_;
    std::vector<Fact> facts_;
    std::vector<std::pair<QLabel*, QLabel*>> lines_;
};

}  // namespace blockhub
