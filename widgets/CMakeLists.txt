set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)

add_library(blockhub_widgets STATIC
    brain/brain_figure.cpp
    brain/brain_scene.cpp
    brain/brain_view.cpp
    brain/connection_view.cpp
    brain/orbit_camera.cpp
    brain/render_thread.cpp
    brain/scene_meshes.cpp
    brain/vtk_surface.cpp
    canvas/canvas.cpp
    canvas/legend.cpp
    canvas/pan_zoom.cpp
    charts/chart_view.cpp
    charts/plot.cpp
    charts/step_chart.cpp
    controls/fact_list.cpp
    controls/figure_tile.cpp
    controls/item_table.cpp
    controls/lambda_control.cpp
    controls/notice_bar.cpp
    controls/timeline.cpp
    figures/figure.cpp
    figures/gif.cpp
    matrix/matrix_comparison.cpp
    matrix/matrix_layout.cpp
    matrix/matrix_painter.cpp
    matrix/matrix_raster.cpp
    matrix/matrix_view.cpp
    network/annotations.cpp
    network/map_grid.cpp
    network/map_view.cpp
    network/network_drawing.cpp
    network/network_view.cpp
    style/formats.cpp
    style/parts.cpp
    style/resource.cpp
    style/theme.cpp
    ${PROJECT_SOURCE_DIR}/resources/resources.qrc
)
target_link_libraries(blockhub_widgets
    PUBLIC Blockhub::core Qt6::Widgets Qt6::Charts
    PRIVATE GIF::GIF Qt6::Svg ${VTK_LIBRARIES})
vtk_module_autoinit(TARGETS blockhub_widgets MODULES ${VTK_LIBRARIES})
