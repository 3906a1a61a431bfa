"""Makes solver functions callable from templates."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Mistake:
    """A classic wrong version of a formula, over the same arguments, and what to tell the student who used it."""

    id: str
    formula: str
    ro: str
    en: str


@dataclass(frozen=True)
class SolverFunction:
    call: Callable[..., Any]
    ro: str
    en: str
    closed_form: bool
    mistakes: tuple[Mistake, ...] = ()
    label: str = ""


_FUNCTIONS: dict[str, SolverFunction] = {}


def formula(*, ro: str, en: str, mistakes: Sequence[Mistake] = ()) -> Callable[[F], F]:
    """Register a closed formula, with its title.

    The body is assignments and one `return`, in the formula language of templates: the engine reads
    it into a SymPy tree, so a worked solution shows the formula exactly as it is written here.
    """

    def register(call: F) -> F:
        _add(SolverFunction(call, ro, en, closed_form=True, mistakes=tuple(mistakes)))
        return call

    return register


def named(*, ro: str, en: str, label: str = "") -> Callable[[F], F]:
    """Register a function with no closed form, with the one line that explains it to a student.

    The body is any Python, and raises ValueError for impossible arguments. A worked solution writes
    it as `label(arguments)`.
    """

    def register(call: F) -> F:
        _add(SolverFunction(call, ro, en, closed_form=False, label=label))
        return call

    return register


def _add(function: SolverFunction) -> None:
    name = function.call.__name__
    if name in _FUNCTIONS and _FUNCTIONS[name].call.__module__ != function.call.__module__:
        raise ValueError(f"two solver functions are named {name}")
    _FUNCTIONS[name] = function


@cache
def functions() -> Mapping[str, SolverFunction]:
    package = importlib.import_module("exercises.solver")
    for module in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{package.__name__}.{module.name}")
    return _FUNCTIONS
