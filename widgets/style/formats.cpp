#include "widgets/style/formats.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "core/support/amount_text.h"

namespace blockhub {
namespace {

QString with_decimals(double value, int decimals) {
    const bool shows_as_zero = std::abs(value) < 0.5 * std::pow(10, -decimals);
    return QLocale(QLocale::English).toString(shows_as_zero ? 0.0 : value, 'f', decimals);
}

}  // namespace

QString to_qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString format_count(long long count) {
    return QLocale(QLocale::English).toString(count);
}

QString format_count(long long count, const QString& noun) {
    return format_count(count) + " " + noun + (count == 1 ? "" : "s");
}

QString format_amount(double amount) {
    return to_qt(amount_text(amount));
}

QString format_percent(double share, int decimals) {
    return std::isfinite(share) ? with_decimals(100 * share, decimals) + "%" : format_amount(share);
}

int decimals_for(double spacing) {
    constexpr double most = 12;
    return spacing > 0
               ? static_cast<int>(std::clamp(std::ceil(-std::log10(spacing) - 1e-9), 0.0, most))
               : 0;
}

QString format_tick(double value, double spacing) {
    return std::abs(value) >= longest_plain ? format_amount(value)
                                            : with_decimals(value, decimals_for(spacing));
}

QString format_seconds(double seconds) {
    return QString::number(seconds, 'f', seconds < 1 ? 3 : seconds < 100 ? 1 : 0);
}

QString format_score(double score) {
    return QString::number(score, 'f', 4);
}

QString breakable(const QString& text) {
    constexpr int longest_piece = 16;
    constexpr QChar zero_width_space(0x200B);
    QString result;
    int piece = 0;
    for (const QChar character : text) {
        result += character;
        piece = character.isSpace() ? 0 : piece + 1;
        const bool natural = piece > 4 && QStringView(u"_:/").contains(character);
        if ((natural || piece >= longest_piece) && !character.isHighSurrogate()) {
            result += zero_width_space;
            piece = 0;
        }
    }
    return result;
}

}  // namespace blockhub
