#include <QComboBox>
#include <QDir>
#include <QLabel>

#include "app/brain/brain_workspace.h"
#include "app/jobs/paths.h"
#include "app/structure/bound_tool.h"
#include "app/structure/structure_workspace.h"
#include "tests/support/catch_qt.h"
#include "tests/support/models.h"
#include "tests/support/window_driver.h"
#include "widgets/brain/brain_view.h"
#include "widgets/controls/timeline.h"

namespace blockhub {
namespace {

namespace fs = std::filesystem;

/// The window with the bin packing model, detected and then edited.
struct EditedWindow : test::WindowDriver {
    EditedWindow() {
        drop({folder.write("bins.lp", test::three_bins)});
        finish();
        choose_tab("Rows and columns");
        choose(find<QComboBox>("Class of rows"), "3 rows named pack*");
        click_button("To Border");
        edited = window->structure().structure().row_block;
    }

    void save() const {
        trigger("Save Work");
        choose_file(folder / "work.blockhub");
        settle();
    }

    std::vector<int> edited;
};

TEST_CASE_METHOD(EditedWindow, "Saved work: reopens as it was, without solving") {
    trigger("Compute the Bound");
    settle();
    type_into(find("Lambda"), "7");
    click_button("Last Step");
    window->structure().picture().zoom(2);
    settle();
    CHECK(window->isWindowModified());
    save();
    CHECK_FALSE(window->isWindowModified());

    test::WindowDriver later;
    later.drop({folder / "work.blockhub"});
    const StructureWorkspace& reopened = later.window->structure();
    CHECK_FALSE(reopened.runner().running());
    CHECK(reopened.history().size() == window->structure().history().size());
    CHECK(reopened.structure().row_block == edited);
    CHECK(reopened.bounds().bounds().size() == 1);
    CHECK(reopened.picture().viewpoint() == window->structure().picture().viewpoint());
    CHECK(later.figure("Goodness Γ") == figure("Goodness Γ"));
}

TEST_CASE_METHOD(EditedWindow, "Saved work: a moved or changed input is noticed and located") {
    save();
    fs::rename(folder / "bins.lp", folder / "moved.lp");
    if (GENERATE(false, true)) {
        REQUIRE(exists(folder.write("bins.lp", "min\n x\nst\n x > 1\nend\n")));
    }
    test::WindowDriver later;
    later.drop({folder / "work.blockhub"});
    CHECK(later.window->current_workspace() == nullptr);
    later.answer("Locate…");
    later.choose_file(folder / "moved.lp");
    later.settle();
    CHECK(later.window->structure().structure().row_block == edited);
}

TEST_CASE_METHOD(EditedWindow, "Saved work: a newer or damaged file gets a message") {
    save();
    const QString saved = test::content_of(folder / "work.blockhub").c_str();
    const auto message_for = [&](const QString& text) {
        drop({folder.write("other.blockhub", text.toStdString())});
        return notice();
    };
    CHECK(message_for(QString(saved).replace("\"version\":1", "\"version\":2"))
              .contains("newer Blockhub"));
    CHECK(message_for(saved.left(200)).contains("cut short"));
    CHECK(message_for(QString(saved).replace("\"rows\":[", "\"rows\":[99,")).contains("damaged"));
    CHECK(window->structure().structure().row_block == edited);
}

TEST_CASE_METHOD(EditedWindow, "Saved work: edits are not discarded unasked") {
    CHECK_FALSE(window->close());
    answer("Cancel");
    open({{"sample:blocks"}});
    CHECK(window->structure().structure().row_block == edited);
    answer("Save");
    choose_file(folder / "work.blockhub");
    settle();
    CHECK(exists(folder / "work.blockhub"));
    CHECK(window->structure().file() == "sample:blocks");
    CHECK(window->close());
}

TEST_CASE_METHOD(EditedWindow, "Saved work: edits are recovered after a crash") {
    const auto copies = [&] {
        return QDir(from_path(folder / "recovery"), "*.blockhub").entryInfoList();
    };
    test::wait_until([&] { return !copies().isEmpty(); });
    // A crash leaves the copy behind, and no process that holds its lock.
    test::WindowDriver later;
    fs::create_directory(later.folder / "recovery");
    fs::copy(to_path(copies().front().filePath()), later.folder / "recovery");
    later.window->keeper().offer_recovery();
    later.answer("Recover");
    later.settle();
    CHECK(later.window->structure().structure().row_block == edited);
    CHECK(later.window->structure().has_unsaved_edits());
}

TEST_CASE_METHOD(test::WindowDriver, "Saved work: the files of format version 1 open whole") {
    const fs::path saved = TEST_FOLDER "/saved/version1";
    drop({saved / "structure.blockhub"});
    const StructureWorkspace& structure = window->structure();
    CHECK(structure.history().step(structure.timeline().current()).kind == StepKind::Import);
    CHECK(structure.structure().row_block == std::vector{0, 1, 2, -1, -1, -1});
    CHECK(structure.bounds().bounds().at(structure.timeline().current()).bound == Approx(2));

    drop({saved / "brain.blockhub"});
    const BrainWorkspace& brain = window->brain();
    CHECK_FALSE(brain.runner().running());
    const SavedWork work = brain.work();
    CHECK(work.job.hubs == 2);
    CHECK(work.job.solve.restrictions.pinned == std::vector{0});
    CHECK(work.run.proven_optimal);
    CHECK(work.sweep.cells.size() == 21);
    CHECK(work.module_hubs.has_value());
    CHECK(work.hub_regions.has_value());
    CHECK(work.lesion.has_value());
    CHECK(brain.brain().scenery().opacity == 0.5);
    OrbitCamera from_left;
    from_left.look_from(Viewpoint::Left);
    CHECK(brain.brain().camera() == from_left);
    CHECK(notice() == "");
}

}  // namespace
}  // namespace blockhub
