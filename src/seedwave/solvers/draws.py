"""Random draws that a compiled loop can inline, which spares it a call to NumPy for each."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic
from numpy import int64, uint64
from numpy.random import SFC64

from seedwave.solvers.compiled import inner

STATE = types.UniTuple(types.uint64, 4)


def first_state(seed: Any) -> tuple[uint64, ...]:
    """Return the state in which NumPy's generator SFC64 starts from this seed."""
    return tuple(SFC64(seed).state["state"]["state"])


@inner
def next_draw(state: Any) -> Any:
    """Return 64 random bits and the next state, by Doty-Humphrey's SFC64 as NumPy has it."""
    a, b, c, counter = state
    draw = a + b + counter
    rotated = c << uint64(24) | c >> uint64(40)
    return draw, (b ^ b >> uint64(11), c + (c << uint64(3)), rotated + draw, counter + uint64(1))


@inner
def uniform(draw: Any) -> Any:
    """Turn 64 random bits into a number in [0, 1)."""
    return int64(draw >> uint64(11)) * 2.0**-53


def _choice(_: Any, draw: Any, count: Any) -> Any:
    """Turn 64 random bits into a whole number below `count`, and bits left for a further choice.

    These are the upper and the lower half of the 128-bit product of the bits and the count.
    """
    halves = types.UniTuple(types.uint64, 2)

    def multiply(context: Any, builder: Any, _: Any, factors: Any) -> Any:
        wide, narrow = ir.IntType(128), ir.IntType(64)
        product = builder.mul(*(builder.zext(each, wide) for each in factors))
        parts = builder.lshr(product, wide(64)), product
        return context.make_tuple(builder, halves, [builder.trunc(each, narrow) for each in parts])

    return halves(types.uint64, types.uint64), multiply


choice: Any = intrinsic(_choice)
