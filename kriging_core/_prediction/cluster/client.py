"""The client's side: connecting, shipping the surface, and handing out tiles."""

from __future__ import annotations

import contextlib
import platform
import sysconfig
import uuid
import warnings
from collections.abc import Iterator
from concurrent.futures import CancelledError, Future
from typing import Any, Callable

import numpy as np

from ..._runtime.errors import KrigingError
from ..._runtime.messages import Message
from ..._runtime.monitor import Monitor
from ..job import Result, Workers
from .parcel import fingerprint, pack

_PATIENCE = 3.0  # seconds for a scheduler to answer
_HERE = "Or leave SCHEDULER blank, to work on this machine."


@contextlib.contextmanager
def connect(address: str) -> Iterator[Any]:
    """Yield a client of a Dask scheduler, having checked that its workers can compute tiles."""
    try:
        from distributed import Client
    except ImportError:
        raise KrigingError("SCHEDULER needs the package distributed. Install it with pip. {cure}", cure=_HERE) from None
    try:
        client = Client(address, timeout=_PATIENCE, set_as_default=False)
    except Exception as error:  # a bad address or a stranger at the port raises all sorts
        raise KrigingError(
            "No Dask scheduler answers at {address!r} ({error}). Start one with 'dask scheduler', and give the "
            "address that it prints. {cure}",
            address=address[:100],
            error=str(error)[:200],
            cure=_HERE,
        ) from None
    try:
        check_cluster(client)
        yield client
    finally:
        client.close(_PATIENCE)


@contextlib.contextmanager
def on_cluster(client: Any, task: str, request: tuple[Any, Any], monitor: Monitor) -> Iterator[Workers]:
    """Yield the cluster's workers, for a ``task`` of `worker` on a surface and what is asked of it.

    The surface is the result of a task, not scattered data. So each worker fetches it once, and the scheduler can make
    it again if all who held it die.
    """
    threads = check_cluster(client)
    run = uuid.uuid4().hex
    logged = set[str]()
    monitor.report(
        0.0, Message("The {task} are computed on the cluster's {threads} threads.", task=task, threads=threads)
    )
    parcel = pack(request)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph|Large object")
        shipped = client.submit(lambda: parcel, key=f"kriging-surface-{run}")
    executor = client.get_executor(pure=False)
    tile = remote(task)

    def submit(job: tuple[Any, ...]) -> Future[Any]:
        return executor.submit(tile, run, shipped, *job)

    def result(answer: tuple[tuple[Any, ...] | None, list[str]]) -> Result:
        fields, log = answer
        if fields is None:
            raise KrigingError(log[0])
        for line in set(log) - logged:
            monitor.report(1.0, line)
        logged.update(log)
        return Result(*fields)

    from distributed import KilledWorker

    try:
        yield Workers(submit, threads, result)
    except (CancelledError, KilledWorker, OSError, RuntimeError) as error:
        raise KrigingError(
            "The cluster failed ({error!r:.300}). Check its log and its memory. {cure}", error=error, cure=_HERE
        ) from None
    finally:
        with contextlib.suppress(Exception):
            if client.status == "running":
                shipped.release()
                client.run(remote("forget"), run, on_error="ignore")


def check_cluster(client: Any) -> int:
    """Return the number of the workers' threads, having checked that they can run this core."""
    if not hasattr(client, "get_executor"):
        raise KrigingError("client must be a distributed.Client.")
    if not (threads := sum(client.nthreads().values())):
        raise KrigingError("The Dask cluster has no workers. Start some with 'dask worker'. {cure}", cure=_HERE)
    _check_versions(client)
    if set(client.run(remote("fingerprint"), on_error="return").values()) != {fingerprint()}:
        raise KrigingError(
            "Not every worker has this version of kriging_core. Install the wheel of this release on each of them."
        )
    return int(threads)


def _check_versions(client: Any) -> None:
    """Refuse a cluster that could not read what we send. The first calls travel by name, which any version can read.

    Bytecode crashes another minor version of Python. numpy 1 cannot load the arrays of numpy 2, and Dask then hangs.
    """
    pythons = {client.run_on_scheduler(platform.python_version), *client.run(platform.python_version).values()}
    if others := sorted(one for one in pythons if one.split(".")[:2] != platform.python_version().split(".")[:2]):
        raise KrigingError(
            "The Dask cluster runs Python {names}, and this is Python {python_version}. Start its scheduler and its "
            "workers with Python {get_python_version}. {cure}",
            names=", ".join(others),
            python_version=platform.python_version(),
            get_python_version=sysconfig.get_python_version(),
            cure=_HERE,
        )

    def numpy_version() -> str:
        return str(__import__("numpy").__version__)

    numpys = {client.get_versions()["scheduler"]["packages"].get("numpy"), *client.run(numpy_version).values()}
    if others := sorted(one for one in numpys if one and one.split(".")[0] != np.__version__.split(".")[0]):
        raise KrigingError(
            "The Dask cluster has numpy {names}, and this program has numpy {version}. For its scheduler and its "
            "workers, run: pip install numpy=={version}. {cure}",
            names=", ".join(others),
            version=np.__version__,
            cure=_HERE,
        )


def remote(name: str, module: str = "_prediction.cluster.worker") -> Callable[..., Any]:
    """Return a function of a module, as a closure. That travels by value, so it needs no name that a worker knows."""

    def kriging(*arguments: Any) -> Any:
        import importlib.util

        core = "kriging_core" if importlib.util.find_spec("kriging_core") else "fast_kriging.kriging_core"
        return getattr(importlib.import_module(f"{core}.{module}"), name)(*arguments)

    return kriging
