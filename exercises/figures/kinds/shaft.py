"""A shaft on two bearings with its gears and loads, and for a solution its reactions and diagrams."""

from collections.abc import Iterable
from functools import lru_cache
from math import copysign

from exercises.figures import marks
from exercises.figures.canvas import SMALL_TEXT, Canvas
from exercises.figures.drawing import Drawing
from exercises.figures.shafts import statics
from exercises.figures.shafts.diagrams import draw_diagram
from exercises.figures.shafts.parameters import Load, Shaft
from exercises.figures.shafts.scheme import LENGTH, Layout, View, lay_out
from exercises.figures.shafts.wording import describe, plane_title

Spec = Shaft


def draw(spec: Spec, lang: str) -> Drawing:
    return _draw(spec if spec.diagrams else _without_sizes(spec), lay_out(spec), lang)


def _without_sizes(spec: Spec) -> Spec:
    """The shaft without what does not show, so that variants share a drawing. An arrow shows only its load's sense."""

    def signs(loads: Iterable[Load]) -> tuple[Load, ...]:
        return tuple(load.model_copy(update={"value": load.value and copysign(1, load.value)}) for load in loads)

    stations = tuple(each.model_copy(update={"diameter": None, "loads": signs(each.loads)}) for each in spec.stations)
    return spec.model_copy(update={"unit": 1, "stations": stations, "reactions": signs(spec.reactions)})


@lru_cache(maxsize=128)
def _draw(spec: Spec, layout: Layout, lang: str) -> Drawing:
    canvas, top, unit = Canvas(), 0.0, "Nm" if lang == "ro" else "N·m"
    diagrams: dict[str, statics.Ordinates] = {}
    for index, plane in enumerate(spec.planes):
        if len(spec.planes) > 1:
            canvas.text(plane_title(plane, index == 0, lang), (LENGTH / 2, top + 20), SMALL_TEXT + 1, plain=True)
            marks.triad(canvas, (-36, top + 36), {"x": 0, plane[1]: 90}, 22)
            top += 40
        top = View(canvas, spec, layout, plane[1], top).draw(lang, first=index == 0)
        if spec.diagrams:
            title = f"M_i ({plane}) [{unit}]" if len(spec.planes) > 1 else f"M_i [{unit}]"
            diagrams[title] = statics.bending(spec, plane[1])
            top = draw_diagram(canvas, layout.xs, diagrams[title], title, top, 56, lang)
    if spec.diagrams and len(spec.planes) > 1 and not spec.diagram_to:
        title = f"M_t [{unit}]"
        diagrams[title] = [(-abs(left), -abs(right)) for left, right in statics.torque(spec)]
        draw_diagram(canvas, layout.xs, diagrams[title], title, top, 26, lang)
    return canvas.finish(describe(spec, diagrams, lang))
