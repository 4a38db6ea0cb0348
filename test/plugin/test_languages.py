"""The plugin follows QGIS's language, and nothing that a program reads changes with it."""

import json
import re

import numpy as np
import pytest
from survey import POINTS, VALUES

from scripts.layers import Raster
from scripts.private_qgis import PrivateQgis, command_for
from scripts.translations import FOLDER, translations

WORDS = {
    "pt_BR": ("Krigagem automática", "Foram ignorados 1 de 150"),
    "es": ("Kriging automático", "Se omitieron 1 de"),
}


@pytest.mark.parametrize(("code", "locale"), [("pt_BR", "pt_BR"), ("es", "es_AR")])
def test_a_run_speaks_the_language_and_stores_the_same(toolbox, tmp_path, code, locale):
    qgis = PrivateQgis(tmp_path / "qgis").enable()
    qgis.speak(locale)
    layer = toolbox.layer(POINTS, np.append(np.nan, np.exp(VALUES[1:] - 10)))
    job = {"INPUT": layer, "FIELD": "z", "PIXEL_SIZE": 62.5, "THRESHOLD": 1.5}
    english = toolbox.krige(layer, "autokriging", **job)
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_REPORT": tmp_path / "map.html"}
    done = qgis.call(command_for("fastkriging:autokriging", **job, **outputs))
    assert done.returncode == 0, done.stderr
    told = json.loads(done.stdout)
    assert told["algorithm_details"]["name"] == WORDS[code][0]
    assert WORDS[code][1] in json.dumps(told["log"], ensure_ascii=False)
    assert told["results"]["FITTED_VARIOGRAM"] == toolbox.results["FITTED_VARIOGRAM"]
    found = Raster(outputs["OUTPUT"])
    assert found.file.GetMetadata() == english.file.GetMetadata()
    np.testing.assert_allclose(found.values, english.values, rtol=1e-5)

    page = re.sub(r"base64,[^\"]*", "", outputs["OUTPUT_REPORT"].read_text(encoding="utf-8"))
    assert f'lang="{code.replace("_", "-")}"' in page
    known = translations(FOLDER / f"fast_kriging_{code}.ts")
    phrases = (phrase for text in known for phrase in re.split(r"{[^}]*}", text) if phrase not in known[text])
    assert [phrase for phrase in phrases if len(phrase.split()) > 2 and phrase in page.split("<ol")[0]] == []

    refused = qgis.call(command_for("fastkriging:autokriging", **job, **outputs, VARIOGRAM="nugget(-1)"))
    assert known["must be zero or more, up to 1e100"] in refused.stderr
