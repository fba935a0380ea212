#pragma once

#include <QImage>
#include <string>
#include <vector>

namespace blockhub {

struct AnimationFrame {
    QImage image;
    int milliseconds = 0;
};

/// An endless GIF of frames of one size, of which there must be one. Throws std::runtime_error.
std::string to_gif(const std::vector<AnimationFrame>& frames);

}  // namespace blockhub
