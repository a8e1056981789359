"""Runs a formula as machine code: one compiled loop over the cells for each of its operations.

The loops are the same for every formula, so a user's function is never compiled itself.
"""

import math
from typing import Any

import numpy as np
from numba.extending import overload

from seedwave.arrays import Array
from seedwave.solvers.compiled import inner
from seedwave.solvers.tracing import OPERATIONS, Formula

ADD, SUBTRACT, MULTIPLY, DIVIDE, MAXIMUM, MINIMUM, LESS, LESS_EQUAL = range(8)
EQUAL, WHERE, ABSOLUTE, SQRT, FLOOR, POWER, REMAINDER = range(8, 15)
EXP, EXPM1, LOG, LOG1P, SIN, COS, TANH, ARCTAN, TIME = range(15, 24)


def assemble(formula: Formula, clock: int) -> Any:
    """Translate a formula into a table of instructions. The input numbered `clock` is the time.

    An instruction holds its operation, the row for its result, three operands, and whether its
    result is the same in every cell.
    """
    instructions = []
    is_uniform = [row == clock for row in range(len(formula.steps))]
    for row, (operation, operands, value) in enumerate(formula.steps):
        if operation == "constant":
            is_uniform[row] = isinstance(value, float)
        elif operands:
            is_uniform[row] = all(is_uniform[each] for each in operands)
            padded = [*operands, 0, 0][:3]
            instructions.append([OPERATIONS.index(operation), row, *padded, is_uniform[row]])
    if clock in formula.results or any(clock in step.operands for step in formula.steps):
        instructions.insert(0, [TIME, clock, 0, 0, 0, True])
    return np.array(instructions, dtype=np.int64).reshape(-1, 6)


def registers_for(formula: Formula, cells: int) -> Array:
    """Return a row of working memory for each step of a formula, with the constants filled in."""
    registers = np.zeros((len(formula.steps), cells))
    for row, step in enumerate(formula.steps):
        if step.operation == "constant":
            registers[row] = step.value
    return registers


def evaluate(program: Any, registers: Array, time: float) -> None:
    """Compute the rates from the inputs in `registers`, and store them there.

    In Python the program is a function. In compiled code it is a table of instructions.
    """
    program(registers, time)


@overload(evaluate)
def _evaluate_table(program: Any, registers: Any, time: Any) -> Any:
    """Give numba the version of `evaluate` that runs a table of instructions."""

    def run(program: Any, registers: Any, time: Any) -> Any:
        _run(program, registers, time)

    return run


@inner
def _run(program: Any, registers: Array, time: float) -> None:
    """Carry out each instruction of the program, for all cells, in the rows of `registers`."""
    r = registers
    for line in range(len(program)):
        operation, out, is_uniform = program[line, 0], program[line, 1], program[line, 5]
        a, b, c = program[line, 2], program[line, 3], program[line, 4]
        count = 1 if is_uniform else r.shape[1]
        if operation == ADD:
            for i in range(count):
                r[out, i] = r[a, i] + r[b, i]
        elif operation == SUBTRACT:
            for i in range(count):
                r[out, i] = r[a, i] - r[b, i]
        elif operation == MULTIPLY:
            for i in range(count):
                r[out, i] = r[a, i] * r[b, i]
        elif operation == DIVIDE:
            for i in range(count):
                r[out, i] = r[a, i] / r[b, i]
        elif operation == MAXIMUM:
            for i in range(count):
                x, y = r[a, i], r[b, i]
                r[out, i] = x if (x > y) | (x != x) else y
        elif operation == MINIMUM:
            for i in range(count):
                x, y = r[a, i], r[b, i]
                r[out, i] = x if (x < y) | (x != x) else y
        elif operation == LESS:
            for i in range(count):
                r[out, i] = r[a, i] < r[b, i]
        elif operation == LESS_EQUAL:
            for i in range(count):
                r[out, i] = r[a, i] <= r[b, i]
        elif operation == EQUAL:
            for i in range(count):
                r[out, i] = r[a, i] == r[b, i]
        elif operation == WHERE:
            for i in range(count):
                yes, no = r[b, i], r[c, i]
                r[out, i] = yes if r[a, i] else no
        elif operation == ABSOLUTE:
            for i in range(count):
                r[out, i] = abs(r[a, i])
        elif operation == SQRT:
            for i in range(count):
                r[out, i] = np.sqrt(r[a, i])
        elif operation == TIME:
            r[out, 0] = time
        else:
            for i in range(count):
                r[out, i] = _elementary(operation, r[a, i], r[b, i])
        if is_uniform:
            value = r[out, 0]
            for i in range(r.shape[1]):
                r[out, i] = value


@inner
def _elementary(operation: int, a: float, b: float) -> float:
    """Apply one of the slower operations, such as exp or a power, to one cell's values."""
    if operation == EXP:
        return math.exp(a)
    if operation == POWER:
        return math.pow(a, b)
    if operation == LOG:
        return np.log(a)
    if operation == EXPM1:
        return math.expm1(a)
    if operation == LOG1P:
        return np.log1p(a)
    if operation == SIN:
        return math.sin(a)
    if operation == COS:
        return math.cos(a)
    if operation == TANH:
        return math.tanh(a)
    if operation == ARCTAN:
        return math.atan(a)
    if operation == FLOOR:
        return np.floor(a)
    return np.remainder(a, b)
