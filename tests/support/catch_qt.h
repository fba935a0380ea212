#pragma once

#include <QColor>
#include <QString>
#include <catch2/catch.hpp>

template <>
struct Catch::StringMaker<QString> {
    static std::string convert(const QString& text) { return '"' + text.toStdString() + '"'; }
};

template <>
struct Catch::StringMaker<QColor> {
    static std::string convert(const QColor& colour) { return colour.name().toStdString(); }
};
