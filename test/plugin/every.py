"""Every algorithm that takes points, as one function from a layer to numbers, with its slow twin."""

import json

import numpy as np
import oracle
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import pdist
from survey import CORNER, MODEL, memory_layer

from scripts.layers import Raster
from scripts.private_qgis import CHECKOUT, SYSTEM_PYTHON

RASTERS = ("ordinarykriging", "simplekriging", "universalkriging", "indicatorkriging", "spacetimekriging", "kriging3d")
RASTERS += ("spline", "multigrid")
ALGORITHMS = (*RASTERS, "krigetopoints", "crossvalidate", "fitvariogram")
WITH_MODELS = tuple(name for name in ALGORITHMS if name not in ("spline", "multigrid"))
TARGETS = CORNER + np.stack(np.meshgrid(np.arange(250, 800, 100), np.arange(750, 200, -100)), axis=-1).reshape(-1, 2)
SMOOTHING, CUTOFF = 3e4, 200.0


def times_for(count):
    return np.arange(count) % 3.0


def model_for(name, model):
    last = {"spacetimekriging": "time_range", "kriging3d": "z_range"}.get(name)
    return f"{model[:-1]}, {last}=5)" if last and model else model


def job(name, layer, values, model=MODEL, crs="EPSG:32633"):
    """Return an algorithm's id and its parameters, but for OUTPUT. The layer has the fields z and t."""
    (west, south), (east, north) = CORNER + 200, CORNER + 800
    parameters = {"INPUT": layer, "FIELD": "z"}
    if name in RASTERS:
        parameters.update(EXTENT=f"{west},{east},{south},{north}", PIXEL_SIZE=100)
    if name in WITH_MODELS and model:
        parameters["VARIOGRAM"] = model_for(name, model)
    if name == "krigetopoints":
        parameters["TARGETS"] = memory_layer(f"Point?crs={crs}", [(f"POINT({x} {y})", 0) for x, y in TARGETS])
    own = {
        "simplekriging": {"MEAN": float(np.median(values))},
        "indicatorkriging": {"THRESHOLD": float(np.median(values))},
        "spacetimekriging": {"TIME_FIELD": "t", "TIME_START": "1", "TIME_END": "1"},
        "kriging3d": {"Z_FIELD": "t", "Z_START": 1, "Z_END": 1},
        "spline": {"SMOOTHING": SMOOTHING},
        "multigrid": {"SMOOTHING": SMOOTHING, "METHOD": "multigrid"},
        "fitvariogram": {"CUTOFF": CUTOFF, "LAG": CUTOFF},
    }
    return name.replace("multigrid", "spline"), {**parameters, **own.get(name, {})}


def numbers_in(name, output):
    """Return what `expected` gives. The variogram's one bin is given as a root, to be in the values' unit."""
    if name in RASTERS:
        return Raster(output).values.ravel().astype(float)
    from qgis.core import QgsVectorLayer

    layer = QgsVectorLayer(output) if isinstance(output, str) else output
    if name == "fitvariogram":
        return np.sqrt([row["semivariance"] for row in layer.getFeatures()])
    found = [row["prediction"] for row in layer.getFeatures()]
    return np.array(found[:3] if name == "crossvalidate" else found)


def run(toolbox, name, layer, values, model=MODEL, crs="EPSG:32633", **changes):
    algorithm, parameters = job(name, layer, values, model, crs)
    output = str(toolbox.path(".tif" if name in RASTERS else ".gpkg"))
    return numbers_in(name, toolbox.run(algorithm, **{"OUTPUT": output, **parameters, **changes})["OUTPUT"])


def expected(name, points, values, model=MODEL, times=None):
    points, targets, level, model = points - CORNER, TARGETS - CORNER, np.median(values), model_for(name, model)
    values = values - level
    if name in ("spacetimekriging", "kriging3d"):
        points = np.column_stack([points, times_for(len(values)) if times is None else times])
        targets = np.column_stack([targets, np.ones(len(targets))])
    if name == "indicatorkriging":
        return np.clip(oracle.krige(model, points, 1.0 * (values > 0), targets), 0, 1)
    if name == "fitvariogram":
        sites, site_of = np.unique(points, axis=0, return_inverse=True)
        means = np.bincount(site_of.ravel(), values) / np.bincount(site_of.ravel())
        return np.sqrt([0.5 * np.mean(pdist(means[:, None])[pdist(sites) <= CUTOFF] ** 2)])
    if name in ("spline", "multigrid"):
        return level + RBFInterpolator(points, values, smoothing=SMOOTHING)(targets)
    if name == "crossvalidate":
        others = [(points != point).any(axis=1) for point in points[:3]]
        return level + np.concatenate([oracle.krige(model, points[k], values[k], points[~k][:1]) for k in others])
    if name in ("simplekriging", "universalkriging"):
        terms = 3 * (name == "universalkriging")
        drift = [np.column_stack([np.ones(len(at)), at / 1e3])[:, :terms] for at in (points, targets)]
        return level + oracle.primal(model, points, values, targets, drift)[0]
    return level + oracle.krige(model, points, values, targets)


def assert_close(name, found, wanted, values):
    spread = 0.5 if name == "indicatorkriging" else np.std(values - values[0])
    np.testing.assert_allclose(found, wanted, rtol=0, atol=(0.02 if name == "multigrid" else 1e-3) * spread)


def check(toolbox, name, layer, points, values, model=MODEL, times=None, **changes):
    """Assert that a layer gives what a dense solve makes of some points."""
    found = run(toolbox, name, layer, values, model, **changes)
    assert_close(name, found, expected(name, points, values, model, times), values)


def in_qgis(qgis, steps):
    """Return the results of algorithms that run one after another in one QGIS."""
    finished = qgis.call(
        [
            "timeout",
            "400",
            str(SYSTEM_PYTHON),
            "-Xfaulthandler",
            str(CHECKOUT / "test/plugin/one_qgis.py"),
            json.dumps(steps),
        ]
    )
    assert finished.returncode == 0, (finished.returncode, finished.stderr)
    return json.loads(finished.stdout)


def large_survey(toolbox, count):
    rng = np.random.default_rng(count)
    points = rng.uniform(0, 1000, (count, 2))
    points, values = CORNER + points, oracle.landscape(points, rng)
    return toolbox.layer(points, values, t=times_for(count)), values
