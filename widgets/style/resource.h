#pragma once

#include <QByteArray>
#include <QString>

namespace blockhub {

/// A file of resources/resources.qrc, which is compiled into the program. Empty if there is none.
QByteArray resource(const QString& name);

}  // namespace blockhub
