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

from exercises.figures import kinds
from exercises.figures.drawing import Drawing, FigureError

__all__ = ["Drawing", "FigureError", "draw", "kind_names", "load_kinds"]


@cache
def kind_names() -> tuple[str, ...]:
    return tuple(sorted(module.name for module in pkgutil.iter_modules(kinds.__path__)))


def load_kinds() -> None:
    """For a process that is about to fork: otherwise each kind is loaded when it is first drawn."""
    for kind in kind_names():
        _module(kind)


def draw(kind: str, parameters: Mapping[str, object], lang: str) -> Drawing:
    return _draw(kind, json.dumps(parameters), lang)


@lru_cache(maxsize=256)
def _draw(kind: str, parameters: str, lang: str) -> Drawing:
    if kind not in kind_names():
        raise FigureError(f'unknown drawing "{kind}"; the drawings are {", ".join(kind_names())}')
    module = _module(kind)
    try:
        spec = module.Spec.model_validate(json.loads(parameters))
    except ValidationError as error:
        first = error.errors()[0]
        raise FigureError(f"{'.'.join(map(str, (kind, *first['loc'])))}: {first['msg']}") from None
    drawing: Drawing = module.draw(spec, lang)
    return drawing


def _module(kind: str) -> ModuleType:
    return importlib.import_module(f"{kinds.__name__}.{kind}")
