#include "widgets/brain/brain_scene.h"

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkOpenGLSphereMapper.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTubeFilter.h>
#include <vtkUnsignedCharArray.h>

#include <span>

#include "widgets/brain/vtk_surface.h"

namespace blockhub {
namespace {

constexpr const char* colour_array = "colour";
constexpr const char* radius_array = "radius";

/// Collects cells whose points each have a colour and a radius.
class Mesh {
public:
    Mesh() {
        colours_->SetName(colour_array);
        colours_->SetNumberOfComponents(4);
        radii_->SetName(radius_array);
    }

    void add(std::span<const QVector3D> corners, const QColor& colour, double radius) {
        cells_->InsertNextCell(static_cast<int>(corners.size()));
        for (const QVector3D& corner : corners) {
            cells_->InsertCellPoint(points_->InsertNextPoint(corner.x(), corner.y(), corner.z()));
            colours_->InsertNextTuple4(colour.red(), colour.green(), colour.blue(), colour.alpha());
            radii_->InsertNextValue(static_cast<float>(radius));
        }
    }

    /// `set_cells` says what the cells are: vtkPolyData::SetVerts, SetLines or SetPolys.
    vtkSmartPointer<vtkPolyData> finish(void (vtkPolyData::*set_cells)(vtkCellArray*)) {
        auto data = vtkSmartPointer<vtkPolyData>::New();
        data->SetPoints(points_);
        (data.Get()->*set_cells)(cells_);
        data->GetPointData()->AddArray(colours_);
        data->GetPointData()->SetScalars(radii_);
        return data;
    }

private:
    vtkNew<vtkPoints> points_;
    vtkNew<vtkCellArray> cells_;
    vtkNew<vtkUnsignedCharArray> colours_;
    vtkNew<vtkFloatArray> radii_;
};

vtkSmartPointer<vtkPolyData> lines_of(const std::vector<SceneContent::Segment>& segments) {
    Mesh mesh;
    for (const SceneContent::Segment& segment : segments) {
        // The tube filter warns about a segment of no length.
        if (segment.ends[0] != segment.ends[1]) {
            mesh.add(segment.ends, segment.colour, segment.radius);
        }
    }
    return mesh.finish(&vtkPolyData::SetLines);
}

}  // namespace

struct BrainScene::Pipeline {
    vtkNew<vtkRenderer> renderer;
    /// Draws each sphere as one shaded quad, which keeps software rendering fast.
    vtkNew<vtkOpenGLSphereMapper> spheres;
    vtkNew<vtkTubeFilter> tube_filter;
    vtkNew<vtkPolyDataMapper> tubes;
    vtkNew<vtkPolyDataMapper> lines;
    vtkNew<vtkPolyDataMapper> triangles;
    /// Last, so that it frees the graphics resources while the mappers still live.
    VtkSurface surface{renderer};

    /// `ambient` is the share of the colour that does not depend on the light.
    void show(vtkPolyDataMapper* mapper, double ambient) const {
        mapper->SetScalarModeToUsePointFieldData();
        mapper->SelectColorArray(colour_array);
        mapper->SetColorModeToDirectScalars();
        const vtkNew<vtkActor> actor;
        actor->SetMapper(mapper);
        actor->GetProperty()->SetAmbient(ambient);
        actor->GetProperty()->SetDiffuse(1.05 - ambient);
        actor->GetProperty()->SetLighting(ambient < 1);
        renderer->AddActor(actor);
    }
};

BrainScene::BrainScene() : pipeline_(std::make_unique<Pipeline>()) {
    Pipeline& parts = *pipeline_;
    parts.spheres->SetScaleArray(radius_array);
    parts.tube_filter->SetNumberOfSides(10);
    parts.tube_filter->SetVaryRadiusToVaryRadiusByAbsoluteScalar();
    parts.tubes->SetInputConnection(parts.tube_filter->GetOutputPort());
    parts.show(parts.spheres, 0.45);
    parts.show(parts.tubes, 0.5);
    parts.show(parts.lines, 1);
    parts.show(parts.triangles, 0.65);
    parts.renderer->SetBackgroundAlpha(1);
    parts.renderer->GetActiveCamera()->ParallelProjectionOn();
    set_content({});
}

BrainScene::~BrainScene() = default;

void BrainScene::set_content(const SceneContent& content) {
    Mesh spheres;
    for (const SceneContent::Sphere& sphere : content.spheres) {
        spheres.add({&sphere.centre, 1}, sphere.colour, sphere.radius);
    }
    Mesh triangles;
    for (const SceneContent::Triangle& triangle : content.triangles) {
        triangles.add(triangle.corners, triangle.colour, 0);
    }
    Pipeline& parts = *pipeline_;
    parts.spheres->SetInputData(spheres.finish(&vtkPolyData::SetVerts));
    parts.tube_filter->SetInputData(lines_of(content.tubes));
    parts.lines->SetInputData(lines_of(content.lines));
    parts.triangles->SetInputData(triangles.finish(&vtkPolyData::SetPolys));
    parts.renderer->SetBackground(content.background.redF(), content.background.greenF(),
                                  content.background.blueF());
}

QImage BrainScene::render(const OrbitCamera& camera, const QSize& pixels) {
    constexpr float distance = 4;
    const QVector3D focus = camera.focus();
    const QVector3D eye = focus + distance * camera.towards_viewer();
    const QVector3D up = camera.up();
    vtkCamera& lens = *pipeline_->renderer->GetActiveCamera();
    lens.SetFocalPoint(focus.x(), focus.y(), focus.z());
    lens.SetPosition(eye.x(), eye.y(), eye.z());
    lens.SetViewUp(up.x(), up.y(), up.z());
    lens.SetParallelScale(pixels.height() / 2.0 / camera.pixels_per_unit(pixels));
    lens.SetClippingRange(distance - 2, distance + 2);
    return pipeline_->surface.render(pixels);
}

}  // namespace blockhub
