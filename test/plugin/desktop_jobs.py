"""Runs inside the QGIS desktop: does the guides' jobs, and tells how their results look."""

import processing
from qgis.core import Qgis, QgsDateTimeRange, QgsExpression, QgsProject, QgsVectorLayerTemporalContext
from qgis.core import QgsExpressionContextUtils as Contexts
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

SECOND_DAY = QgsDateTimeRange(*(QDateTime(QDate(2025, 5, day), QTime(0, 0)) for day in (2, 3)), True, False)


def run(desktop, algorithm, **parameters):
    project = QgsProject.instance()
    before = set(project.mapLayers())
    processing.runAndLoadResults(f"fastkriging:{algorithm}", parameters)
    desktop.wait(0.2)
    layers = [layer for layer in project.layerTreeRoot().layerOrder() if layer.id() not in before]
    desktop.iface.setActiveLayer(layers[0])
    desktop.iface.zoomToActiveLayer()
    desktop.wait(0.7)
    desktop.shoot(desktop.iface.mainWindow(), algorithm)
    return layers


def label_of(layer):
    context = Contexts.createFeatureBasedContext(next(layer.getFeatures()), layer.fields())
    return QgsExpression(layer.labeling().settings().fieldName).evaluate(context)


def main(desktop):
    desktop.start_plugin().actions.load_guide_data()
    from fast_kriging.gui.sample_data import sample_folder

    def named(title):
        return QgsProject.instance().mapLayersByName(f"Sample {title}")[0]

    seen, temporary = {}, "TEMPORARY_OUTPUT"
    soil = {"INPUT": named("soil survey"), "FIELD": "lead", "THRESHOLD": 100}
    (parcels,) = run(desktop, "krigeareas", **soil, ZONES=named("parcels"), OUTPUT=temporary)
    seen["parcels"] = label_of(parcels), parcels.renderer().classAttribute()

    (plan,) = run(desktop, "plansamples", **soil, GOAL="limit", OUTPUT=str(desktop.folder / "plan.gpx"))
    seen["plan"] = label_of(plan), label_of(*run(desktop, "plansamples", MASK=named("parcels"), OUTPUT=temporary))

    rain = {"INPUT": named("rain gauges"), "FIELD": "rain", "OUTPUT": temporary}
    (catchments,) = run(desktop, "krigeareas", **rain, GROUP_FIELD="date", ZONES=named("catchments"))
    context = QgsVectorLayerTemporalContext()
    context.setLayer(catchments)
    shown = catchments.getFeatures(catchments.temporalProperties().createFilterString(context, SECOND_DAY))
    seen["days"] = [feature["map"] for feature in shown]
    for algorithm, field in (("krigeseries", "GROUP_FIELD"), ("spacetimekriging", "TIME_FIELD")):
        (bands,) = run(desktop, algorithm, **rain, **{field: "date"}, PIXEL_SIZE=500)
        if Qgis.versionInt() >= 33800:
            assert bands.temporalProperties().bandForTemporalRange(bands, SECOND_DAY) == 2

    outputs = {"krige:map": temporary, "outline:zones": temporary}
    harvest = {"file": str(sample_folder() / "harvest.csv"), "column": "Yield", "crs": "EPSG:32633"}
    zones, _ = run(desktop, "Yield file to zones", **harvest, **outputs)
    seen["zones"] = [category.label() for category in zones.renderer().categories()]

    levels = {"Z_FIELD": "level", "Z_START": -200, "Z_END": 0, "Z_STEP": 20, "AREA": "sampled", "PIXEL_SIZE": 10}
    (ore,) = run(desktop, "kriging3d", INPUT=named("boreholes"), FIELD="copper", **levels, OUTPUT=temporary)
    return {**seen, "level": ore.bandName(ore.renderer().band())}
