#include "core/io/tvb_reader.h"

#include "core/io/encoding.h"
#include "core/io/file_error.h"
#include "core/io/table_reader.h"

namespace blockhub {
namespace {

/// Archives spell the name of the centres in two ways.
FileContent member(const FileContent& zip, std::string_view name, std::string_view other_spelling,
                   const std::stop_token& stop) {
    std::vector<FileContent> found = read_zip_members(
        zip, [&](std::string_view file) { return file == name || file == other_spelling; }, stop);
    if (found.size() != 1) {
        throw FileError(zip.name, "a connectivity archive needs one " + std::string(name) +
                                      ", and this one has " + std::to_string(found.size()));
    }
    return decode_text(std::move(found.front()));
}

}  // namespace

NetworkData read_tvb(const FileContent& zip, NetworkPart part, const std::stop_token& stop) {
    NetworkData data = read_coordinate_table(member(zip, "centres.txt", "centers.txt", stop), stop);
    data.file = zip.name;
    if (part != NetworkPart::Coordinates) {
        data.matrix_name = "weights.txt";
        data.matrix = read_matrix_table(member(zip, "weights.txt", "weights.txt", stop), stop);
    }
    return data;
}

}  // namespace blockhub
