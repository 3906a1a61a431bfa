"""A reducer of one or two stages: a flat scheme, or an axonometric view once a direction is given."""

from functools import lru_cache

from exercises.figures.canvas import Canvas
from exercises.figures.drawing import Drawing
from exercises.figures.reducers.assembly import draw_assembly
from exercises.figures.reducers.camera import Camera, best_view
from exercises.figures.reducers.layout import Layout, pairs_of, spins
from exercises.figures.reducers.loads import draw_loads
from exercises.figures.reducers.parameters import Reducer, shown_ratio
from exercises.figures.reducers.scheme import draw_scheme
from exercises.figures.reducers.wording import describe

Spec = Reducer


def draw(spec: Spec, lang: str) -> Drawing:
    # Ratios that look the same on paper share one cached drawing.
    stages = tuple(stage.model_copy(update={"ratio": shown_ratio(stage.ratio)}) for stage in spec.stages)
    return _draw(spec.model_copy(update={"stages": stages}), lang)


@lru_cache(maxsize=256)
def _draw(spec: Spec, lang: str) -> Drawing:
    canvas, pairs = Canvas(), pairs_of(spec)
    if spec.oriented:
        assembly, layout, camera, bottom = _assembly(spec.model_copy(update={"vectors": ()}), lang)
        canvas = assembly.copy()
        draw_loads(canvas, spec, layout, camera, spins(spec, pairs), lang, bottom)
    else:
        draw_scheme(canvas, spec)
    return canvas.finish(describe(spec, pairs, lang))


@lru_cache(maxsize=128)
def _assembly(spec: Spec, lang: str) -> tuple[Canvas, Layout, Camera, float]:
    """What a question's drawing and its solution's have in common."""
    canvas = Canvas()
    layout, camera = best_view(pairs_of(spec), spec.coaxial)
    bottom = draw_assembly(canvas, spec, layout, camera, lang)
    canvas.close_off()
    return canvas, layout, camera, bottom
