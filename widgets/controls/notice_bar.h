#pragma once

#include <QWidget>

class QLabel;

namespace blockhub {

/// A message across the window that stays until it is dismissed, and blocks nothing.
class NoticeBar : public QWidget {
    Q_OBJECT
public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void show_error(const QString& message);
    void show_notice(const QString& message);
    /// Empty while the bar is hidden.
    [[nodiscard]] QString message() const;

private:
    QLabel* message_;
};

}  // namespace blockhub
