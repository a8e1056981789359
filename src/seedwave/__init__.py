"""Models of Allee effects and seed dispersal. docs/api.md describes each name.

The names in `__all__` are the public API, and keep working in every later release. All submodules
are private. Each name is imported on first use, so that a job loads only what it needs.
Editors and type checkers read the same names from __init__.pyi.
"""

from importlib import import_module
from typing import Any

from seedwave.version import VERSION as __version__

_PUBLIC = {
    "checks": ["AccuracyWarning"],
    "config.loading": ["load_config"],
    "lookup": ["compute_quantity"],
    "errors": ["ConfigError"],
    "kernels.family_kernel": ["line_kernel"],
    "kernels.kernel": ["Kernel", "exponential_power_kernel"],
    "models.seed_origins": ["seed_origins"],
    "models.viable_seeds": ["viable_seeds_per_plant"],
    "models.landscapes": ["chequered_landscape", "line_landscape", "ring_landscape"],
    "quantity": ["NoAnswer", "Quantity"],
    "solvers.delay": ["solve_delay"],
    "solvers.delay_cells": ["Field"],
    "solvers.dispersal": ["diffusive_dispersal", "exponential_dispersal", "kernel_dispersal"],
    "solvers.front_speeds": ["front_speed"],
    "solvers.fronts": ["front_position"],
    "solvers.integrodifference": ["solve_integrodifference"],
    "solvers.kernel_equation": ["solve_kernel_equation"],
    "solvers.lattice": ["Lattice", "simulate_lattice"],
    "solvers.meaning": ["per_cell", "whole_grid"],
    "solvers.reaction_diffusion": ["Species", "solve_reaction_diffusion"],
    "solvers.spread": ["Spread", "simulate_spread"],
    "solvers.tails": ["linear_spreading_speed"],
    "species.api": ["fit_kernels", "forecast_spread"],
}
_MODULE_OF = {name: module for module, names in _PUBLIC.items() for name in names}
__all__ = ["__version__"]
__all__ += sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module 'seedwave' has no attribute {name!r}")
    return getattr(import_module(f"seedwave.{_MODULE_OF[name]}"), name)


def __dir__() -> list[str]:
    return __all__
