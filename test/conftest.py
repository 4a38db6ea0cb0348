import math
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from scripts.private_qgis import CHECKOUT, PrivateQgis

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of real data and of gstat's results, which is not part of the project."""
    folder = CHECKOUT.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the folder ../shared, with the real data sets, is absent")
    return folder


@pytest.fixture(scope="session")
def command_line(tmp_path_factory):
    """The real qgis_process, in a new profile."""
    return PrivateQgis(tmp_path_factory.mktemp("qgis")).enable()


@pytest.fixture(scope="session")
def qgis_app(command_line):
    """Real QGIS in this process, with Processing and the plugin started as qgis_process starts them."""
    for name in ("HOME", "XDG_RUNTIME_DIR", "QGIS_CUSTOM_CONFIG_PATH", "QT_QPA_PLATFORM"):
        os.environ[name] = command_line.environment[name]
    from qgis.core import QgsApplication

    QgsApplication.setPrefixPath(sys.base_prefix, True)
    app = QgsApplication([], False)
    app.initQgis()
    sys.path += [str(Path(app.pkgDataPath()) / "python" / "plugins"), str(command_line.plugins)]
    import fast_kriging
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = fast_kriging.classFactory(None)
    plugin.initProcessing()
    # Whether the kernels are put off would otherwise depend on which tests ran before.
    from fast_kriging.kriging_core._compiled import tree

    tree.take_up_kernels(math.inf, fast_kriging.kriging_core.Monitor())
    tree.build_tree([[0.0, 0.0]])
    yield app
    plugin.unload()


@pytest.fixture
def toolbox(qgis_app, tmp_path):
    from toolbox import Toolbox

    return Toolbox(tmp_path)
