"""How much of a worker's memory a part takes."""

from __future__ import annotations

from collections.abc import Sequence

from .._runtime.errors import KrigingError
from .._runtime.resources import memory
from .workers import Member

_PROCESS = 0.35e9  # bytes of a worker that has loaded the kernels
_PER_SITE = 560.0  # bytes, without the pairs and the lattices
_LEAST_PAIRS = 120.0  # bytes a site, for those
_USABLE = 0.75  # of its limit; Dask pauses a worker at 0.8
_OF_THE_PRODUCT = 0.5  # the share of `resources.memory` that a product may take


def check_room(count: int, members: Sequence[Member]) -> None:
    """Refuse a job whose equal parts would not fit on the smallest worker."""
    limit = min((member.memory for member in members if member.memory), default=0.0)
    needed = (_PROCESS + (_PER_SITE + _LEAST_PAIRS) * count / max(len(members), 1)) / _USABLE
    if limit and needed > limit:
        raise KrigingError(
            "METHOD=distributed on {count:,} points needs about {needed:,.1f} GB on each of the {total} workers, and "
            "the smallest has {limit:,.1f} GB. Start more workers, or raise their --memory-limit.",
            count=count,
            needed=needed / 1000000000.0,
            total=len(members),
            limit=limit / 1000000000.0,
        )


def share_of(sites: int, member: Member) -> tuple[int, float]:
    """Return the cores and the memory that a part's solve may count on. A product that has less keeps fewer pairs."""
    spare = _USABLE * (member.memory or memory()) - _PROCESS - _PER_SITE * sites
    return member.threads, max(spare, _LEAST_PAIRS * sites) / _OF_THE_PRODUCT
