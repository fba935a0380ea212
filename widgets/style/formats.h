#pragma once

#include <QString>
#include <string_view>

namespace blockhub {

/// From UTF-8.
QString to_qt(std::string_view text);

/// With thousands separators: "12,150".
QString format_count(long long count);
/// "1 row", "12,150 rows".
QString format_count(long long count, const QString& noun);
/// A cost or flow of any size, to about six digits but at least two decimals below a million.
QString format_amount(double amount);
/// To about three digits.
QString format_seconds(double seconds);
/// Q, P or Γ, to four decimals.
QString format_score(double score);

/// `text` with invisible break points, so that a label can wrap file names and other long words.
QString breakable(const QString& text);

}  // namespace blockhub
