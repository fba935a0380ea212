#include "app/window/exporter.h"

#include <QBuffer>

#include "app/jobs/file_dialogs.h"
#include "core/io/file_error.h"
#include "core/io/write_file.h"
#include "widgets/controls/timeline.h"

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

void Exporter::export_picture(Workspace& workspace) {
    export_data(workspace,
                {tr("Picture"), ".png", [&workspace] {
                     return [image = workspace.figure().grab().toImage()](const auto& path) {
                         save_png(image, path);
                         return tr("Saved the picture to %1.").arg(from_path(path));
                     };
                 }});
}

void Exporter::export_data(Workspace& workspace, const Workspace::Export& choice) {
    workspace.timeline().set_playing(false);
    const Workspace::Writer write = choice.prepare();
    if (!write) {
        emit failed(tr("%1: there is nothing to save yet.").arg(choice.name));
        return;
    }
    const QString stem = from_path(workspace.file().filename()).section('.', 0, 0).section(':', -1);
    ask_file_to_save(
        window_,
        {tr("Export %1").arg(choice.name),
         tr("%1 (*.%2)").arg(choice.name, choice.suffix.section('.', -1)), stem + choice.suffix},
        [this, write](const std::filesystem::path& path) {
            runner_.start([this, write, path](const std::stop_token&, const JobRunner::Publish&) {
                return [this, message = write(path)] { emit saved(message); };
            });
        });
}

}  // namespace blockhub
