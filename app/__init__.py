"""Workings: worked problems, papers and marks from one set of equations.

The names in `__all__` are the public API. Each loads on first use, so that commands start quickly.
"""

import importlib
from typing import TYPE_CHECKING

from workings._version import VERSION

if TYPE_CHECKING:
    from workings.generator.errors import Fault as Fault
    from workings.generator.errors import WorkingsError as WorkingsError

_HOMES = {
    "Fault": "generator.errors",
    "WorkingsError": "generator.errors",
}
__all__ = list(_HOMES)
__version__ = VERSION


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'workings' has no attribute '{name}'")
    return getattr(importlib.import_module(f"workings.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
