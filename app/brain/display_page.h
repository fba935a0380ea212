#pragma once

#include <QWidget>

#include "app/brain/connectome_study.h"
#include "widgets/brain/brain_view.h"

class QComboBox;
class QLabel;
class QSlider;

namespace blockhub {

/// How the brain is shown: colours, sizes, fibers, surface and cuts.
class DisplayPage : public QWidget {
    Q_OBJECT
public:
    explicit DisplayPage(QWidget* parent = nullptr);

    /// `study` may be null.
    [[nodiscard]] NodeStyle node_style(const Network& network, const ConnectomeStudy* study,
                                       const NetworkDrawing& drawing, int selected) const;
    /// Without its cortex.
    [[nodiscard]] BrainView::Scenery scenery(const Network& network, double midline) const;
    void colour_by(Measure measure);
    void set_surface_source(const QString& source);

signals:
    void changed();

private:
    void add_colours(NodeStyle& style, const Network& network, const ConnectomeStudy* study) const;
    void add_fibers(NodeStyle& style, const ConnectomeStudy& study) const;

    QComboBox* colour_;
    QComboBox* size_;
    QComboBox* part_;
    QSlider* fibers_;
    QSlider* opacity_;
    QComboBox* cut_;
    QSlider* cut_place_;
    QLabel* source_;
};

}  // namespace blockhub
