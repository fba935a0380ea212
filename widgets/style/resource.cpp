#include "widgets/style/resource.h"

#include <QResource>

/// A static library must register its resources itself, and Qt's macro allows no namespace.
static void register_resources() {
    Q_INIT_RESOURCE(resources);
}

namespace blockhub {

QByteArray resource(const QString& name) {
    register_resources();
    return QResource(":/" + name).uncompressedData();
}

}  // namespace blockhub
