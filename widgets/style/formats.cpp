#include "widgets/style/formats.h"

#include <QLocale>
#include <cmath>

namespace blockhub {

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
    const double size = std::abs(amount);
    if (size < 10 || size >= 1e10) {
        return QString::number(amount, 'g', size < 10 ? 4 : 6);
    }
    return QLocale(QLocale::English).toString(amount, 'f', size < 1e6 ? 2 : 0);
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
