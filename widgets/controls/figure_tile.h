#pragma once

#include <QWidget>

class QLabel;

namespace blockhub {

/// One result in large type, under its name.
class FigureTile : public QWidget {
    Q_OBJECT
public:
    FigureTile(const QString& name, const QString& explanation, QWidget* parent = nullptr);

    void set_value(const QString& value);
    [[nodiscard]] QString value() const;

private:
    QLabel* value_;
};

}  // namespace blockhub
