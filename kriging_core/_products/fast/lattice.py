"""One level of the fast product: a smooth kernel, applied by FFT on the tiles that hold sources."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from scipy import fft

from ..._compiled.jit import LANES
from ..._geometry.regions import Region
from ..._runtime.arrays import Floats, Integers, zeros
from ..._runtime.monitor import Monitor
from ..._runtime.resources import cores
from ..._runtime.threads import run_all, spans
from ..._runtime.vectors import in_pieces, taken
from .splitting import margin, spline_basis, spline_response
from .stencils import gather, spread
from .tiling import Tiling

_NODES_PER_TASK = 100_000  # a strip of the FFT then stays in the second-level cache
_POINTS_PER_TASK = 200_000


@dataclass(frozen=True)
class Layout:
    """A lattice's ``step``, the ``reach`` of its kernel, and the ``side`` of a tile, infinite for a single tile.

    With a column of sides, `geometry` gives a row for each.
    """

    step: float
    order: int
    reach: float
    side: Any

    def geometry(self, sources: Region, targets: Region) -> tuple[Floats, Floats, Floats, Floats]:
        """Return by axis the origin, and in steps a tile's side, its halo and the least period of its FFT.

        An axis that is no longer than a tile with its halo is left whole.
        """
        low = np.minimum(sources.low, np.maximum(targets.low, sources.low - self.reach))
        high = np.maximum(sources.high, np.minimum(targets.high, sources.high + self.reach))
        whole = high - low <= self.side + 2.0 * self.reach
        reach = self.reach / self.step
        # Half a step at each end keeps rounding from putting a point outside.
        origin = np.where(whole, low, sources.low) - 0.5 * self.step
        side = np.where(whole, (high - low) / self.step + 1.0, self.side / self.step)
        halo = np.where(whole, 0.0, reach)
        lag = side + halo
        period = np.where(reach <= lag, lag + reach, 2.0 * np.minimum(lag + margin(self.order), reach))
        return origin, side, halo, np.maximum(period, side + 2.0 * halo) + self.order + 1.0


class Lattice:
    """Sums over fixed sources of weights times a ``kernel`` of the squared distance, by FFTs in a ``precision``.

    Its arrays have a first axis of layers, of which it has one. A `LayeredLattice` has more.
    """

    def __init__(
        self, sources: Floats, targets: Region, layout: Layout, kernel: Callable[[Floats], Floats], precision: Any
    ) -> None:
        box = Region.around(sources)
        origin, side, halo, period = layout.geometry(box, targets)
        self._nodes = (side + 2.0 * halo).astype(np.int64) + layout.order + 1
        padding = -layout.order % LANES
        self._used = int(self._nodes[-1])
        self._nodes[-1] += padding
        self._period = [2 * fft.next_fast_len(math.ceil(length / 2.0), real=True) for length in period]
        self._order = (0,) * layout.order
        self._spectra = self._kernel_spectra(kernel, layout, precision)

        places = np.empty_like(sources)
        keys = np.empty(len(sources), np.int64)
        tiles = ((box.high - origin) * (1.0 / layout.step) / side).astype(np.int64) + 1

        def locate(piece: slice) -> None:
            steps = (sources[piece] - origin) * (1.0 / layout.step)
            tile = (steps / side).astype(np.int64)
            keys[piece] = np.ravel_multi_index(tuple(tile.T), tiles.tolist())
            places[piece] = steps + (halo - tile * side)

        in_pieces(locate, len(sources))
        distinct, slot = _distinct(keys)
        places[:, 0] = np.maximum(places[:, 0], 0.0) + slot * self._nodes[0]
        self._sorting = _by_row(places[:, 0])
        self._places = taken(places, self._sorting)
        strides = np.cumprod(self._nodes[:0:-1])[::-1]
        lines = np.array(
            [np.dot(line, strides[1:]) for line in np.ndindex(*[layout.order] * len(strides[1:]))], np.int64
        )
        self._tiling = Tiling(
            tuple(origin.tolist()),
            1.0 / layout.step,
            tuple(side.tolist()),
            tuple(halo.tolist()),
            tuple(tiles.tolist()),
            tuple(self._nodes.tolist()),
            distinct,
            lines,
            int(strides[0]),
            np.pad(spline_basis(layout.order), ((0, 0), (0, padding))),
        )
        self._slabs = self._cut_into_slabs()

    def field(self, weights: Floats, monitor: Monitor) -> Floats:
        """Return the spline coefficients of the sums, for `add_values`."""
        layers = self._in_layers(weights)
        lattice = zeros((len(layers), len(self._tiling.keys), *self._nodes))
        flat = lattice.reshape(len(layers), -1)
        lattice = lattice[..., : self._used]

        def spread_slab(slab: tuple[int, int, slice]) -> None:
            first, last, touching = slab
            for own, out in zip(layers.take(self._sorting[touching], axis=1), flat):
                spread(self._tiling, self._order, self._places[touching], own, first, last, out)

        run_all(spread_slab, self._slabs, monitor.part(0.0, 0.3))
        tile_size = len(layers) * math.prod(self._period)
        tiles = lattice.shape[1]
        if tile_size > 4 * _NODES_PER_TASK or tiles < cores():
            for tile in range(tiles):
                self._convolve_in_strips(lattice[:, tile], monitor.part(0.3, 0.3))
        else:
            batches = spans(tiles, _NODES_PER_TASK // tile_size)
            run_all(lambda batch: self._convolve(lattice[:, batch]), batches, monitor.part(0.3, 1.0))
        return flat

    def add_values(self, field: Floats, points: Floats, out: Floats) -> None:
        """Add the sums at some points to ``out``."""
        gather(self._tiling, self._order, field[0], points, out)

    def _in_layers(self, weights: Floats) -> Floats:
        return weights[None]

    def _multiplied(self, layers: Floats, spectra: Floats) -> Floats:
        layers *= spectra[0]
        return layers

    def _cut_into_slabs(self) -> list[tuple[int, int, slice]]:
        """Return ranges of rows with about as many sources each, and the sources that touch them."""
        rows = self._places[:, 0].astype(np.int64)
        starts = rows[[span.start for span in spans(len(rows), _POINTS_PER_TASK, 5000)]]
        edges = np.unique(np.append(starts, rows[-1] + len(self._order))).tolist()
        return [
            (first, last, slice(*np.searchsorted(rows, [first - len(self._order) + 1, last])))
            for first, last in zip(edges, edges[1:])
        ]

    def _kernel_spectra(self, kernel: Callable[[Floats], Floats], layout: Layout, precision: Any) -> Floats:
        """Return the transform of each kernel over the splines', twice. A kernel is even, so a quadrant gives all."""
        halves = [np.arange(period // 2 + 1) for period in self._period]
        first, *others = np.meshgrid(*((half * layout.step) ** 2 for half in halves), indexing="ij", sparse=True)
        values = np.empty((kernel(np.zeros(1)).size, *map(len, halves)))
        rest = sum(others)
        strips = spans(len(first), _NODES_PER_TASK // values[:, 0].size, len(first))
        run_all(lambda strip: np.copyto(values[:, strip], kernel(first[strip] + rest)), strips)
        spectra = fft.dctn(values, type=1, axes=range(1, values.ndim), overwrite_x=True, workers=cores())
        responses = (spline_response(layout.order, np.pi * half / half[-1]) ** -2.0 for half in halves)
        for response in np.meshgrid(*responses, indexing="ij", sparse=True):
            spectra *= response
        spectra = spectra.astype(precision, copy=False)
        for axis, half in enumerate(halves[:-1], 1):
            spectra = spectra.take(np.concatenate([half, half[-2:0:-1]]), axis=axis)
        return np.asarray(spectra)

    def _convolve(self, tiles: Floats) -> None:
        transformed = self._filter(self._along_last(tiles), self._spectra)
        tiles[...] = fft.irfft(transformed, self._period[-1])[..., : self._used]

    def _convolve_in_strips(self, tile: Floats, monitor: Monitor) -> None:
        """Do as `_convolve` for one large tile, on all cores and without ever holding its padding."""
        period, frequencies = self._period[-1], self._spectra.shape[-1]
        transformed = np.empty((*tile.shape[:-1], frequencies), np.result_type(self._spectra, np.complex64))
        rows = spans(tile.shape[1], _NODES_PER_TASK // transformed[:, 0].size // 2, 64)
        columns = spans(frequencies, max(_NODES_PER_TASK // self._spectra[..., 0].size // 2, 16), 64)

        def forward(strip: slice) -> None:
            transformed[:, strip] = self._along_last(tile[:, strip])

        def across(strip: slice) -> None:
            transformed[..., strip] = self._filter(transformed[..., strip], self._spectra[..., strip])

        def back(strip: slice) -> None:
            tile[:, strip] = fft.irfft(transformed[:, strip], period)[..., : tile.shape[-1]]

        for task, strips in ((forward, rows), (across, columns), (back, rows)):
            run_all(task, strips, monitor)

    def _along_last(self, values: Floats) -> Floats:
        return fft.rfft(values.astype(self._spectra.dtype, copy=False), self._period[-1])

    def _filter(self, data: Floats, spectra: Floats) -> Floats:
        """Transform the axes before the last, multiply and transform back. Padding is added late and dropped early."""
        axes = range(-len(self._period), -1)
        for axis in reversed(axes):
            data = fft.fft(data, self._period[axis], axis)
        data = self._multiplied(data, spectra)
        for axis in axes:
            kept = (..., slice(self._nodes[axis]), *[slice(None)] * (-1 - axis))
            data = fft.ifft(data, axis=axis, overwrite_x=True)[kept]
        return data


def _by_row(places: Floats) -> Integers:
    """Return the stable order of the whole parts. numpy sorts 16-bit numbers by radix, in linear time."""
    return np.argsort(places.astype(np.uint16 if places.max() < 2**16 else np.int64), kind="stable")


def _distinct(keys: Integers) -> tuple[Integers, Integers]:
    """Return what ``np.unique`` with its inverse does, more quickly for keys that come in long runs."""
    distinct = np.unique(keys[np.diff(keys, prepend=-1) != 0])
    return distinct, np.searchsorted(distinct, keys)
