"""A QGIS of its own, which runs steps on its worker threads as the desktop does, and prints their results.

A step is an algorithm, its parameters, and perhaps a word in the log at which to cancel. A list of steps runs at once.
"""

import gc
import json
import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QEvent, QEventLoop


class Step(QgsProcessingFeedback):
    def __init__(self, algorithm, parameters, cancel_at=None):
        super().__init__()
        self.results, self.done, self._cancel_at = {"log": []}, False, cancel_at
        self._context = QgsProcessingContext()
        self._algorithm = app.processingRegistry().createAlgorithmById(f"fastkriging:{algorithm}")
        self._task = QgsProcessingAlgRunnerTask(self._algorithm, parameters, self._context, self)
        self._task.executed.connect(self._finish)
        app.taskManager().addTask(self._task)

    def _finish(self, _, results):
        self.results.update(results)
        self.done = True

    def pushDebugInfo(self, text):
        self.pushInfo(text)

    def pushInfo(self, text):
        self.results["log"].append(text)
        if self._cancel_at and self._cancel_at in text:
            self.cancel()

    def reportError(self, text, fatalError=False):
        self.results["error"] = text


app = QgsApplication([], False, str(Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"], "profiles", "default")))
app.initQgis()
sys.path += [os.environ.get("QGIS_PLUGINPATH") or str(Path(app.qgisSettingsDirPath(), "python", "plugins"))]
plugin = __import__("fast_kriging").classFactory(None)
plugin.initProcessing()
finished = []
for given in json.loads(sys.argv[1]):
    running = [Step(*step) for step in (given if isinstance(given[0], list) else [given])]
    while not all(step.done for step in running):
        app.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    for step in running:
        if len(step.results) > 1:
            step.results["megabytes"] = int(Path("/proc/self/statm").read_text().split()[1]) * 4096 / 1e6
        finished.append(step.results)
sys.stdout.write(json.dumps(finished))
sys.stdout.flush()
os._exit(0)
