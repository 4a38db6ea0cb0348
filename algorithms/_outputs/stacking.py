"""The order of results on the canvas: the newest on top, and the points still in sight."""

from __future__ import annotations

from typing import Any

import qgis.utils
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

# From the top down. The probability is only made when it is asked for, and then it is the answer.
_ORDER = ("OUTPUT_PROBABILITY", "OUTPUT_CHANGE", "OUTPUT", "OUTPUT_PERCENTILES", "OUTPUT_ERROR")


def stack(results: dict[str, str], points_id: str | None) -> None:
    """Move the layers that a run has loaded, which are given as the names of their outputs by their ids.

    Rasters and polygons go directly under the points, and the points above every raster.
    """
    from processing.core.ProcessingConfig import ProcessingConfig

    project = QgsProject.instance()
    root = project.layerTreeRoot()
    layers = {key: project.mapLayer(key) for key in results if root.findLayer(key)}
    ids = [key for key, layer in layers.items() if _covers(layer)]
    if not ids:
        return
    ids.sort(key=lambda key: (isinstance(layers[key], QgsRasterLayer), (*_ORDER, results[key]).index(results[key])))
    has_points = bool(points_id and root.findLayer(points_id))
    if has_points and not ProcessingConfig.getSetting(ProcessingConfig.RESULTS_GROUP_NAME):
        _lift_over_rasters(root, str(points_id), ids)
        for above, below in zip([points_id, *ids], ids):
            _move(root.findLayer(below), root.findLayer(above), 1)
    else:
        for key in reversed(ids):
            _move(root.findLayer(key), root.findLayer(key).parent().children()[0], 0)
    if qgis.utils.iface is not None:  # the next dialog opens with the active layer
        qgis.utils.iface.setActiveLayer(project.mapLayer(points_id if has_points else ids[0]))


def _covers(layer: Any) -> bool:
    is_polygons = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    return is_polygons or isinstance(layer, QgsRasterLayer)


def _lift_over_rasters(root: Any, points_id: str, results: list[str]) -> None:
    for node in root.findLayers():
        if node.layerId() == points_id:
            return
        if isinstance(node.layer(), QgsRasterLayer) and node.isVisible() and node.layerId() not in results:
            _move(root.findLayer(points_id), node, 0)
            return


def _move(node: Any, beside: Any, offset: int) -> None:
    """Put a node at another's place, or with an offset of 1 under it."""
    if node is beside:
        return
    group, moved = beside.parent(), node.clone()
    group.insertChildNode(group.children().index(beside) + offset, moved)
    node.parent().removeChildNode(node)
    moved.setExpanded(False)
    moved.setExpanded(True)  # only a change reaches the panel
