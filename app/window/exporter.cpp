#include "app/window/exporter.h"

#include <QBuffer>

#include "app/jobs/file_dialogs.h"
#include "app/structure/structure_workspace.h"
#include "core/io/dec_writer.h"
#include "core/io/file_error.h"
#include "core/io/write_file.h"
#include "widgets/canvas/canvas.h"
#include "widgets/controls/timeline.h"
#include "widgets/style/formats.h"

namespace blockhub {

void save_png(const QImage& image, const std::filesystem::path& path) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw FileError(path.string(), "cannot encode the picture");
    }
    write_file(path, buffer.data().toStdString());
}

Exporter::Exporter(QWidget* window) : window_(window) {
    connect(&runner_, &JobRunner::failed, this, &Exporter::failed);
}

void Exporter::export_structure(StructureWorkspace& workspace) {
    if (workspace.history().empty()) {
        return;
    }
    ask_and_save(workspace, tr("Save the Structure"), "dec",
                 [model = workspace.model(), structure = workspace.structure()](const auto& path) {
                     QString message =
                         tr("Saved %1 and %2 to %3.")
                             .arg(format_count(structure.quality.blocks, "block"),
                                  format_count(structure.quality.border_rows, "border row"),
                                  from_path(path));
                     for (const std::string& warning : save_dec(path, *model, structure)) {
                         message += " " + to_qt(warning);
                     }
                     return message;
                 });
}

void Exporter::export_picture(Workspace& workspace) {
    ask_and_save(workspace, tr("Save the Picture"), "png",
                 [image = workspace.picture().grab().toImage()](const auto& path) {
                     save_png(image, path);
                     return tr("Saved the picture to %1.").arg(from_path(path));
                 });
}

void Exporter::ask_and_save(Workspace& workspace, const QString& title, const QString& suffix,
                            const std::function<QString(const std::filesystem::path&)>& write) {
    workspace.timeline().set_playing(false);
    const QString stem = from_path(workspace.file().filename()).section('.', 0, 0).section(':', -1);
    ask_file_to_save(
        window_, {title, tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix), stem + "." + suffix},
        [this, write](const std::filesystem::path& path) {
            runner_.start([this, write, path](const std::stop_token&, const JobRunner::Publish&) {
                return [this, message = write(path)] { emit saved(message); };
            });
        });
}

}  // namespace blockhub
