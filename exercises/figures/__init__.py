"""Parametric drawings as SVG. Each module of `kinds` is one drawing that templates can name.

A kind has a pydantic model `Spec` of its parameters and a function `draw(spec, lang) -> Drawing`.
"""

import importlib
import json
import pkgutil
from collections.abc import Mapping
from functools import cache, lru_cache
from types import ModuleType

from pydantic import ValidationError

from exercises.field_faults import field_fault
from exercises.figures import kinds
from exercises.figures.drawing import Drawing, FigureError
from exercises.messages import Wording

__all__ = ["Drawing", "FigureError", "draw", "kind_names", "load_kinds"]

UNKNOWN_KIND = Wording(
    "drawing.unknown_kind",
    en='unknown drawing "{kind}"; the drawings are {kinds}',
    ro="desen necunoscut „{kind}”; desenele sunt {kinds}",
)
BAD_PARAMETER = Wording("drawing.bad_parameter", en="{cause}", ro="{cause}", printed="{original}")


@cache
def kind_names() -> tuple[str, ...]:
    return tuple(sorted(module.name for module in pkgutil.iter_modules(kinds.__path__)))


def load_kinds() -> None:
    """Import every kind, for a process that is about to fork. Otherwise each is imported when it is first drawn."""
    for kind in kind_names():
        _module(kind)


def draw(kind: str, parameters: Mapping[str, object], lang: str) -> Drawing:
    return _draw(kind, json.dumps(parameters), lang)


@lru_cache(maxsize=256)
def _draw(kind: str, parameters: str, lang: str) -> Drawing:
    if kind not in kind_names():
        raise FigureError(UNKNOWN_KIND(kind=kind, kinds=", ".join(kind_names())))
    module = _module(kind)
    try:
        spec = module.Spec.model_validate(json.loads(parameters))
    except ValidationError as error:
        first = error.errors()[0]
        cause = BAD_PARAMETER(cause=field_fault(first), original=first["msg"])
        raise FigureError(cause, first["loc"], source=kind) from None
    drawing: Drawing = module.draw(spec, lang)
    return drawing


def _module(kind: str) -> ModuleType:
    return importlib.import_module(f"{kinds.__name__}.{kind}")
