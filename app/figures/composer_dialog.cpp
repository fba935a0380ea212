#include "app/figures/composer_dialog.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/figures/panel_list.h"
#include "app/figures/typed_settings.h"
#include "app/figures/workspace_panels.h"
#include "app/workspace/window_wording.h"
#include "core/documents/options/figure_options.h"
#include "widgets/figures/figure_preview.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {
namespace {

struct JournalWidth {
    const char* name;
    double millimetres;
};

constexpr std::array<JournalWidth, 8> journal_widths{{{"Nature, one column", 89},
                                                      {"Nature, two columns", 183},
                                                      {"Elsevier, one column", 90},
                                                      {"Elsevier, 1.5 columns", 140},
                                                      {"Elsevier, two columns", 190},
                                                      {"IEEE, one column", 88.9},
                                                      {"IEEE, two columns", 182},
                                                      {"A wide slide", 338.7}}};

/// The document's, and for a brain that has none yet its standard views one by one.
std::vector<PanelPlan> first_plans(Workspace& workspace) {
    const Options& options = workspace.document().options();
    std::vector<PanelPlan> plans;
    for (const NamedPanel& named : panels_of(workspace)) {
        if (named.is_view && !options.has(option::panels)) {
            plans.push_back({named.key.toStdString()});
        }
    }
    try {
        return plans.empty() ? plans_of(options) : plans;
    } catch (const UsageError&) {
        return {{}};
    }
}

}  // namespace

ComposerDialog::ComposerDialog(Workspace& workspace, QWidget* window)
    : QDialog(window),
      workspace_(workspace),
      form_(workspace),
      maker_(workspace),
      preview_(new FigurePreview),
      status_(make_label({}, "caption")) {
    setWindowTitle(tr("Export a Figure"));
    resize(QSize(1120, 780).boundedTo(window->size() - QSize(40, 40)));
    auto* beside = new QVBoxLayout;
    beside->addWidget(preview_, 1);
    beside->addWidget(status_);
    auto* row = new QHBoxLayout;
    row->addWidget(make_settings());
    row->addLayout(beside, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row, 1);
    column->addLayout(make_buttons());

    constexpr int delay_milliseconds = 120;
    delay_.setSingleShot(true);
    delay_.setInterval(delay_milliseconds);
    connect(&delay_, &QTimer::timeout, this,
            [this] { maker_.make(workspace_.document().options()); });
    connect(&workspace, &Workspace::changed, this, &ComposerDialog::follow_document);
    connect(&workspace, &Workspace::failed, status_, &QLabel::setText);
    connect(&maker_, &FigureMaker::made, this, &ComposerDialog::show_figure);
    connect(&maker_, &FigureMaker::failed, this, &ComposerDialog::show_fault);
    connect(&maker_, &FigureMaker::progressed, this, [this](int done, int count) {
        status_->setText(tr("Preparing run %1 of %2…").arg(done + 1).arg(count));
    });
    preview_->show_message(tr("Drawing…"));
    follow_document();
}

QString ComposerDialog::suffix() const {
    return "." + format_->currentText().toLower();
}

QWidget* ComposerDialog::make_settings() {
    QVBoxLayout* column = make_column("", 0, 4);
    auto* panels = new PanelList(workspace_, first_plans(workspace_));
    const auto store_panels = [this, panels] {
        Document& document = workspace_.document();
        document.adjust(document.options().with(option::panels, spell_panels(panels->plans())));
    };
    store_panels();
    connect(panels, &PanelList::changed, this, store_panels);
    connect(panels, &PanelList::failed, status_, &QLabel::setText);
    column->addWidget(make_label(tr("PANELS"), "section"));
    column->addWidget(panels);
    column->addWidget(make_label(tr("PAGE"), "section"));
    const OptionBinding quietly{.undoable = false};
    column->addLayout(make_field(form_.add(option::figure_title, quietly)));
    add_size_fields(*column);
    for (const OptionInfo* option : option_list(option::font_family, option::figure_colours)) {
        column->addLayout(make_field(form_.add(*option, quietly)));
    }
    column->addLayout(
        make_row({form_.add(option::no_letters, quietly), form_.add(option::no_captions, quietly),
                  form_.add(option::no_key, quietly)}));
    column->addWidget(form_.add(option::figure_marks, quietly));
    column->addWidget(form_.add(option::transparent, quietly));
    column->addStretch();
    QWidget* scrolling = make_scrolling(column->parentWidget());
    scrolling->setFixedWidth(320);
    return scrolling;
}

void ComposerDialog::add_size_fields(QVBoxLayout& column) {
    journal_ = make_choice(tr("Made for"), tr("Sets the width to that of a journal's column."),
                           {tr("Any width")});
    for (const JournalWidth& journal : journal_widths) {
        journal_->addItem(journal.name, journal.millimetres);
    }
    connect(journal_, &QComboBox::activated, this, [this](int index) {
        if (Document& document = workspace_.document(); index > 0) {
            document.adjust(
                document.options().with(option::figure_width, journal_->currentData().toDouble()));
        }
    });
    column.addLayout(make_field(journal_));
    const auto add = [&](const OptionInfo& option, const QString& unit, bool may_be_automatic) {
        QWidget* box = form_.add(option, {.undoable = false});
        box->setProperty("suffix", unit);
        box->setProperty("specialValueText", may_be_automatic ? tr("automatic") : QString());
        column.addLayout(make_field(box));
    };
    add(option::figure_width, tr(" mm"), false);
    add(option::figure_height, tr(" mm"), true);
    add(option::figure_columns, {}, true);
    add(option::dpi, tr(" dpi"), false);
    add(option::font_size, tr(" pt"), false);
}

QLayout* ComposerDialog::make_buttons() {
    command_ = new QLineEdit;
    command_->setReadOnly(true);
    explain(command_, tr("Command"),
            tr("Makes this figure in a script. After edits by hand, save the work and name that "
               "file instead."));
    auto* copy = new QPushButton(tr("Copy Command"));
    format_ = make_choice(tr("Format"), tr("PDF and SVG keep text and shapes as vectors."),
                          {"PDF", "SVG", "PNG"});
    format_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    format_->setFixedWidth(80);
    save_ = new QPushButton(tr("Save"));
    set_role(save_, "primary");
    auto* close = new QPushButton(tr("Close"));
    auto* row = new QHBoxLayout;
    row->addWidget(command_, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{copy, format_, save_, close}) {
        // Enter ends the typing in a field, and must do no more.
        control->setProperty("autoDefault", false);
        row->addWidget(control);
    }
    connect(copy, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(command_->text()); });
    connect(format_, &QComboBox::currentIndexChanged, this, &ComposerDialog::show_command);
    connect(save_, &QPushButton::clicked, this, [this] {
        // What was just typed is still on its way into the figure.
        saving_ = busy();
        if (!saving_) {
            emit save_wanted();
        }
    });
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    return row;
}

void ComposerDialog::follow_document() {
    const Options& options = workspace_.document().options();
    if (std::exchange(previewed_, options) == options && workspace_.running_job() == nullptr) {
        return;
    }
    form_.refresh();
    journal_->setCurrentIndex(std::max(0, journal_->findData(options[option::figure_width])));
    save_->setEnabled(true);
    show_command();
    delay_.start();
}

void ComposerDialog::show_command() {
    command_->setText(figure_command(workspace_, workspace_.file_stem() + suffix()));
    command_->setCursorPosition(0);
}

void ComposerDialog::show_figure(const Figure& figure) {
    const double width = workspace_.document().options()[option::figure_width];
    figure_ = figure;
    preview_->show_figure(figure, width);
    status_->setText(tr("%1 × %2 mm, shown at that size")
                         .arg(width)
                         .arg(qRound(width * figure.size.height() / figure.size.width())));
    if (!busy() && std::exchange(saving_, false)) {
        emit save_wanted();
    }
}

void ComposerDialog::show_fault(const QString& message) {
    preview_->show_message(tr("This figure cannot be made: %1").arg(in_window_words(message)));
    status_->clear();
    save_->setEnabled(false);
    saving_ = false;
}

}  // namespace blockhub
