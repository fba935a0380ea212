#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <cmath>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <vector>

#include "app/jobs/paths.h"

// Turns values into JSON and back. A struct takes part by a function `fields(visit, value)` that
// calls `visit(key, member)` for each member, and an enum by `names_of(value)`.
namespace blockhub::archive {

template <class Value>
struct Format;

template <class Value>
QJsonValue write(Value& value) {
    return Format<Value>::write(value);
}

/// Throws std::runtime_error for a value of the wrong kind. A missing key keeps its default.
template <class Value>
void read(const QJsonValue& json, Value& value) {
    if (!json.isUndefined()) {
        Format<Value>::read(json, value);
    }
}

inline void require(bool holds, const char* expected) {
    if (!holds) {
        throw std::runtime_error(std::string("expected ") + expected);
    }
}

struct Writer {
    QJsonObject json;
    template <class Value>
    void operator()(const char* key, Value& value) {
        json[key] = write(value);
    }
};

struct Reader {
    QJsonObject json;
    template <class Value>
    void operator()(const char* key, Value& value) const {
        try {
            read(json.value(key), value);
        } catch (const std::runtime_error& error) {
            throw std::runtime_error(key + std::string(": ") + error.what());
        }
    }
};

template <class Value>
struct Format {
    static QJsonValue write(Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            return names_of(Writer(), value).at(static_cast<std::size_t>(value));
        } else {
            Writer writer;
            fields(writer, value);
            return writer.json;
        }
    }
    static void read(const QJsonValue& json, Value& value) {
        if constexpr (std::is_enum_v<Value>) {
            const auto names = names_of(Writer(), value);
            const auto found = std::ranges::find_if(
                names, [&](const char* name) { return json.toString() == name; });
            require(found != names.end(), "a known name");
            value = static_cast<Value>(found - names.begin());
        } else {
            require(json.isObject(), "an object");
            Reader reader{json.toObject()};
            fields(reader, value);
        }
    }
};

template <>
struct Format<bool> {
    static QJsonValue write(bool value) { return value; }
    static void read(const QJsonValue& json, bool& value) {
        require(json.isBool(), "true or false");
        value = json.toBool();
    }
};

template <>
struct Format<int> {
    static QJsonValue write(int value) { return value; }
    static void read(const QJsonValue& json, int& value) {
        require(json.isDouble() && std::abs(json.toDouble()) < 2e9, "a whole number");
        value = json.toInt();
    }
};

/// JSON's numbers hold neither 64 bits nor infinity.
template <>
struct Format<std::uint64_t> {
    static QJsonValue write(std::uint64_t value) { return QString::number(value); }
    static void read(const QJsonValue& json, std::uint64_t& value) {
        value = json.toString().toULongLong();
    }
};

template <>
struct Format<double> {
    static QJsonValue write(double value) {
        return std::isinf(value) ? QJsonValue(QString::number(value)) : value;
    }
    static void read(const QJsonValue& json, double& value) {
        require(json.isDouble() || json == "inf" || json == "-inf", "a number");
        value = json.isDouble() ? json.toDouble() : json.toString().toDouble();
    }
};

template <>
struct Format<std::string> {
    static QJsonValue write(const std::string& value) { return QString::fromStdString(value); }
    static void read(const QJsonValue& json, std::string& value) {
        require(json.isString(), "text");
        value = json.toString().toStdString();
    }
};

template <>
struct Format<std::filesystem::path> {
    static QJsonValue write(const std::filesystem::path& value) { return from_path(value); }
    static void read(const QJsonValue& json, std::filesystem::path& value) {
        value = to_path(json.toString());
    }
};

template <class Value>
struct Format<std::optional<Value>> {
    static QJsonValue write(std::optional<Value>& value) {
        return value ? archive::write(*value) : QJsonValue();
    }
    static void read(const QJsonValue& json, std::optional<Value>& value) {
        value.reset();
        if (!json.isNull()) {
            archive::read(json, value.emplace());
        }
    }
};

template <class Value>
struct Format<std::vector<Value>> {
    static QJsonValue write(std::vector<Value>& values) {
        QJsonArray array;
        for (Value& value : values) {
            array.append(archive::write(value));
        }
        return array;
    }
    static void read(const QJsonValue& json, std::vector<Value>& values) {
        require(json.isArray(), "a list");
        values.clear();
        for (const auto& item : json.toArray()) {
            archive::read(item, values.emplace_back());
        }
    }
};

}  // namespace blockhub::archive
