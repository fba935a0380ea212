#include "app/jobs/file_opener.h"

#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>

#include "app/jobs/file_dialogs.h"
#include "core/io/mat_reader.h"
#include "core/io/structure_file.h"
#include "widgets/style/formats.h"

namespace blockhub {

struct FileOpener::Reading {
    JobArguments job;
    std::vector<std::shared_ptr<const OpenedFile>> files;
    std::shared_ptr<const Model> model;
    std::vector<std::pair<Structure, QString>> structures;
};

FileOpener::Reading FileOpener::read_all(OpenRequest request, std::shared_ptr<const Model> model,
                                         const std::stop_token& stop) {
    Reading reading{.job = request.job, .model = std::move(model)};
    std::vector<std::filesystem::path> structures;
    std::ranges::copy_if(request.files, std::back_inserter(structures), is_structure_file);
    std::erase_if(request.files, is_structure_file);
    if (!request.job.structure.empty()) {
        structures.push_back(request.job.structure);
    }
    for (OpenedFile& file : open_instances(request.files, request.job.network, stop)) {
        // Distances alone are enough to solve, but not to draw.
        const auto* instance = std::get_if<NetworkInstance>(&file.instance);
        if (instance != nullptr && instance->network.dimensions == 0) {
            throw MissingCoordinates(file.path.string(), instance->network.size());
        }
        const auto& kept =
            reading.files.emplace_back(std::make_shared<const OpenedFile>(std::move(file)));
        if (instance == nullptr) {
            reading.model = {kept, &std::get<Model>(kept->instance)};
        }
    }
    for (const std::filesystem::path& path : structures) {
        if (!reading.model) {
            throw FileError(path.string(),
                            "a structure needs its model; open that first, or both together");
        }
        reading.structures.emplace_back(open_structure(path, *reading.model, stop),
                                        from_path(path.filename()));
        reading.job.structure = path;
    }
    return reading;
}

void FileOpener::deliver(const Reading& reading) {
    model_ = reading.model;
    for (const auto& file : reading.files) {
        emit opened(file, reading.job);
    }
    for (const auto& [structure, source] : reading.structures) {
        emit structure_read(structure, source);
    }
}

FileOpener::FileOpener(QWidget* window) : window_(window) {}

void FileOpener::open(const OpenRequest& request) {
    if (!request.files.empty() && request.files.front().has_parent_path()) {
        folder_ = from_path(request.files.front().parent_path());
    }
    runner_.start([this, request, model = model_, may_ask = interactive_](
                      const std::stop_token& stop, const JobRunner::Publish&) -> JobRunner::Update {
        try {
            return [this, reading = read_all(request, model, stop)] { deliver(reading); };
        } catch (const MissingCoordinates& missing) {
            if (!may_ask) {
                throw;
            }
            return [this, request, missing] {
                ask_for_coordinates(request, missing.file(), missing.nodes());
            };
        } catch (const AmbiguousMatrix& ambiguity) {
            if (!may_ask) {
                throw;
            }
            return [this, request, ambiguity] { ask_for_matrix(request, ambiguity.choices()); };
        } catch (const ReadingStopped&) {
            return nullptr;
        }
    });
}

void FileOpener::choose_and_open() {
    ask_files_to_open(
        window_,
        {tr("Open a Model or Network"),
         tr("All files (*);;Models (*.mps *.lp *.gz);;Structures (*.dec *.block);;Connectomes "
            "(*.mat *.zip)"),
         folder_, true},
        [this](std::vector<std::filesystem::path> files) { open({std::move(files)}); });
}

void FileOpener::ask_for_coordinates(const OpenRequest& request, const std::filesystem::path& file,
                                     int nodes) {
    auto* question = new QMessageBox(window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setWindowTitle(tr("Coordinates Needed"));
    question->setTextFormat(Qt::PlainText);
    question->setText(tr("%1 has flows between %2, but no coordinates.")
                          .arg(from_path(file.filename()), format_count(nodes, "node")));
    question->setInformativeText(
        tr("Choose a file with their positions: a connectivity zip of The Virtual Brain, a MATLAB "
           "file, or a text file with x, y and z on each line."));
    QPushButton* choose = question->addButton(tr("Choose Coordinates…"), QMessageBox::AcceptRole);
    question->addButton(QMessageBox::Cancel);
    question->setDefaultButton(choose);
    connect(choose, &QPushButton::clicked, this, [this, request] {
        ask_files_to_open(window_, {tr("Choose Coordinates"), tr("All files (*)"), folder_},
                          [this, completed = request](const auto& files) mutable {
                              completed.job.network.coordinates = files.front();
                              open(completed);
                          });
    });
    question->open();
}

void FileOpener::ask_for_matrix(const OpenRequest& request,
                                const std::vector<std::string>& choices) {
    QStringList names;
    for (const std::string& choice : choices) {
        names << to_qt(choice);
    }
    auto* question = new QInputDialog(window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setWindowTitle(tr("Choose a Matrix"));
    question->setLabelText(tr("The file holds several square matrices. Which has the flows?"));
    question->setComboBoxItems(names);
    connect(question, &QInputDialog::textValueSelected, this,
            [this, completed = request](const QString& name) mutable {
                completed.job.network.variable = name.toStdString();
                open(completed);
            });
    question->open();
}

}  // namespace blockhub
