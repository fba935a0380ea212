#pragma once

#include "app/hubs/network_workspace.h"

namespace blockhub {

class BrainView;

/// Hub location on a connectome, seen in 3D.
class BrainWorkspace : public NetworkWorkspace {
    Q_OBJECT
public:
    explicit BrainWorkspace(QWidget* parent = nullptr);

    [[nodiscard]] BrainView& brain() const;
};

}  // namespace blockhub
