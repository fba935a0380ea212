#pragma once

#include "app/brain/connectome_study.h"
#include "app/hubs/network_workspace.h"

class QComboBox;
class QLabel;
class QSpinBox;

namespace blockhub {

class AnalysisPage;
class BrainView;
class ConnectionView;
class DisplayPage;
class ItemTable;

/// Hub location on a network in 3D, with the analyses of the thesis's chapter 4.
class BrainWorkspace : public NetworkWorkspace {
    Q_OBJECT
public:
    explicit BrainWorkspace(QWidget* parent = nullptr);

    bool open(const Opening& opening) override;
    /// Replaces the cortical surface.
    void open_surfaces(const std::vector<std::filesystem::path>& files);
    [[nodiscard]] std::vector<Export> exports() const override;
    [[nodiscard]] bool is_spatial() const override { return true; }
    Figure make_figure(FigureKind kind, bool transparent) override;
    Animation animation(bool turning) override;

    [[nodiscard]] BrainView& brain() const;
    /// Null until the measures are computed.
    [[nodiscard]] const ConnectomeStudy* study() const { return study_.get(); }

protected:
    void add_to(SavedWork& work) const override;

private:
    void add_views();
    void add_measures_page();
    void add_modules_page();
    void add_regions_page();
    void add_distances_page();
    void add_lesion_page();

    void start_study(const std::filesystem::path& modules);
    void apply_display();
    void show_measures();
    void show_top_regions();
    void compare_modules();
    void show_modules();
    void find_regions();
    void show_regions();
    void show_distances();
    void change_distances(bool fiber_paths);
    void remove_region();
    void show_lesion(bool in_picture);

    DisplayPage* display_;
    ConnectionView* connections_;
    /// The clusters and the modules, side by side.
    std::array<BrainView*, 2> compared_{};
    std::array<QLabel*, 2> captions_{};
    QAction* side_by_side_ = nullptr;
    QSpinBox* top_count_ = nullptr;
    QSpinBox* region_count_ = nullptr;
    QSpinBox* area_count_ = nullptr;
    QComboBox* distance_kind_ = nullptr;
    ItemTable* measures_table_ = nullptr;
    ItemTable* modules_table_ = nullptr;
    ItemTable* regions_table_ = nullptr;
    ItemTable* lesion_table_ = nullptr;
    Plot* distances_plot_ = nullptr;
    AnalysisPage* modules_page_ = nullptr;
    AnalysisPage* regions_page_ = nullptr;
    AnalysisPage* distances_page_ = nullptr;
    AnalysisPage* lesion_page_ = nullptr;
    QList<QAction*> analyses_;

    JobRunner& student_;
    JobRunner& surface_reader_;
    JobRunner& analyst_;
    std::shared_ptr<const ConnectomeStudy> study_;
    std::shared_ptr<const Cortex> cortex_;
    std::optional<ModuleHubs> module_hubs_;
    std::optional<HubRegions> hub_regions_;
    std::optional<Lesion> lesion_;
    /// Those with which the three were computed.
    CostFactors analysed_factors_;
};

}  // namespace blockhub
