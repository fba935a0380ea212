#pragma once

class QWidget;

namespace blockhub {

void show_controls(QWidget* window);
void show_about(QWidget* window);

}  // namespace blockhub
