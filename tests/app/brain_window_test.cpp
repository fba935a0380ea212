#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTest>

#include "app/brain/brain_workspace.h"
#include "tests/support/catch_qt.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"
#include "widgets/brain/brain_view.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// The window with the synthetic connectome, solved and measured.
struct BrainWindow : test::WindowDriver {
    BrainWindow() {
        open({{"sample:connectome"}, {.hubs = 4}});
        finish();
    }

    BrainWorkspace& workspace = window->brain();
    BrainView& brain = workspace.brain();
};

TEST_CASE_METHOD(BrainWindow,
                 "Window: surface, sides, fibers and colours of the brain can be set") {
    const auto background = [&] {
        return test::count_pixels(test::pixels_of(brain), theme().canvas);
    };
    choose_tab("Display");
    const int with_surface = background();
    find<QSlider>("Surface opacity").setValue(0);
    const int both_sides = background();
    CHECK(both_sides > with_surface + 2000);

    choose(find<QComboBox>("Show"), "Left side");
    CHECK(background() > both_sides + 2000);
    CHECK(brain.is_shown(220));
    CHECK_FALSE(brain.is_shown(0));

    find<QSlider>("Fibers").setValue(30);
    CHECK(static_cast<double>(brain.node_style().fibers.size()) ==
          Approx(0.09 * size_of(workspace.study()->fibers)).margin(1));
    choose(find<QComboBox>("Colour by"), "Module");
    CHECK(brain.node_style().categories == workspace.study()->module_of);

    drop({folder.write("far.obj", "v 500 0 0\nv 600 0 0\nv 500 90 9\nf 1 2 3\n")});
    settle();
    CHECK(notice().contains("do not seem to be in the same space"));
}

TEST_CASE_METHOD(BrainWindow, "Window: the analyses of the brain show in tables and picture") {
    choose_tab("Measures");
    click_row("Agreement of the measures", 1);
    CHECK(brain.marks().ringed == workspace.study()->measures.top(Measure::Strength, 20));
    CHECK(cell("Agreement of the measures", 1, 2) == "1.00");

    trigger("Find Hub Regions");
    settle();
    click_row("Hub regions", 2);
    CHECK(brain.drawing().hulls.size() == 10);
    CHECK(figure("Objective") == cell("Hub regions", 2, 1));

    click_button("Result");
    const HubSolution intact = workspace.hub_run().best().solution;
    click_row("Table of hubs", 0);
    trigger("Remove Selected Region");
    settle();
    CHECK(brain.marks().ringed.size() + 1 >= intact.clusters()[0].size());
    CHECK(find<QLabel>("Lesion in words").text().contains("not a clinical tool"));

    choose_tab("Regions");
    QTest::keyClicks(&find<QLineEdit>("Find a node"), "333");
    click_row("Table of nodes", 0);
    CHECK(brain.selected_node() == 332);

    trigger("Compare Modules");
    settle();
    CHECK(cell("Clusters and modules", 0, 1) ==
          format_amount(workspace.hub_run().best().objective));
    auto& clusters = find<BrainView>("Clusters");
    drag(clusters, {60, 60}, {120, 70});
    CHECK(clusters.camera() != OrbitCamera());
    CHECK(find<BrainView>("Modules").camera() == clusters.camera());
}

TEST_CASE_METHOD(BrainWindow, "Window: the brain exports its regions and its scene") {
    trigger("Regions and Measures");
    choose_file(folder / "regions.csv");
    settle();
    CHECK(std::ranges::count(test::content_of(folder / "regions.csv"), '\n') == 441);
    trigger("Scene for ParaView");
    choose_file(folder / "scene.vtp");
    settle();
    CHECK_THAT(test::content_of(folder / "scene.vtp"), Catch::Contains("<PolyData>"));
}

TEST_CASE("Window: without OpenGL the brain says why, and the map still works") {
    const test::ScratchFolder folder;
    const std::string start =
        "QT_XCB_GL_INTEGRATION=none QT_QPA_PLATFORM=minimal blockhub --screenshot a.png ";
    const test::ProgramResult brain = run_in(folder, start + "sample:connectome");
    CHECK(brain.status == 1);
    CHECK_THAT(brain.errors, Catch::Contains("no OpenGL 3.2"));
    CHECK(run_in(folder, start + "sample:postal").status == 0);
}

}  // namespace
}  // namespace blockhub
