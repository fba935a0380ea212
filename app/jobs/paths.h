#pragma once

#include <QFile>
#include <filesystem>

namespace blockhub {

inline std::filesystem::path to_path(const QString& file) {
    return QFile::encodeName(file).toStdString();
}

inline QString from_path(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

}  // namespace blockhub
