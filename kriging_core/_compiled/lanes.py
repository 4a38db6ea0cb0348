"""Eight numbers that a kernel holds in vector registers.

The compiler vectorises a sum along its loop, and then pays to add up the lanes, and it leaves short unrolled
loops scalar. So triangular solves and stencils spell their lanes out. LLVM fits the width to any processor.
"""

from __future__ import annotations

from typing import Any, Callable

from llvmlite import ir
from numba import extending, types

from .jit import LANES

_VECTOR = ir.VectorType(ir.DoubleType(), LANES)


class _Lanes(types.Type):
    pass


_intrinsic: Callable[[Any], Callable[..., Any]] = extending.intrinsic
_TYPE = _Lanes("kriging_lanes")
extending.register_model(_Lanes)(lambda manager, kind: extending.models.PrimitiveModel(manager, kind, _VECTOR))


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    step = arguments[1].type(LANES if signature.args[0].ndim == 2 else 1)
    return builder.bitcast(
        builder.gep(data, [builder.mul(arguments[1], step)]), ir.VectorType(data.type.pointee, LANES).as_pointer()
    )


@_intrinsic
def load(_: Any, block: Any, row: Any) -> Any:
    """Return as doubles a row of a contiguous array that is `LANES` wide, or a flat array's from an index on."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        lanes = builder.load(_address(context, builder, signature, arguments), align=4)
        return lanes if lanes.type == _VECTOR else builder.fpext(lanes, _VECTOR)

    return _TYPE(block, types.intp), emit


@_intrinsic
def store(_: Any, block: Any, row: Any, lanes: Any) -> Any:
    """Set what `load` would return."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[2], _address(context, builder, signature, arguments), align=8)

    return types.void(block, types.intp, lanes), emit


@_intrinsic
def repeated(_: Any, number: Any) -> Any:
    """Return a number in every lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        lanes = ir.Constant(_VECTOR, None)
        for lane in range(LANES):
            lanes = builder.insert_element(lanes, arguments[0], ir.IntType(32)(lane))
        return lanes

    return _TYPE(types.float64), emit


@_intrinsic
def plus_product(_: Any, total: Any, left: Any, right: Any) -> Any:
    """Return total + left × right, lane by lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.fadd(arguments[0], builder.fmul(*arguments[1:], flags=["contract"]), flags=["contract"])

    return _TYPE(total, left, right), emit
