"""A bending or torque diagram under a view of the shaft."""

from collections.abc import Sequence
from itertools import pairwise

from exercises.figures.canvas import SMALL_TEXT, Canvas
from exercises.figures.shafts.statics import Ordinates
from exercises.figures.shafts.wording import newton_metres


def draw_diagram(
    canvas: Canvas, xs: Sequence[float], ordinates: Ordinates, title: str, top: float, height: float, lang: str
) -> float:
    """Draw a diagram and return the y at which it ends. Positive values hang below, and all are written unsigned."""
    xs, rest = xs[: len(ordinates)], xs[len(ordinates) - 1 :]
    values = [value for pair in ordinates for value in pair]
    scale = height / (max(values) - min(values) or 1)
    base = top + 44 - min(values) * scale
    canvas.text(title, (xs[0] + 14, top + 10), SMALL_TEXT + 1)
    for (start, (_, leaving)), (end, (arriving, _)) in pairwise(zip(xs, ordinates, strict=True)):
        if leaving or arriving:
            outline = [(start, base), (start, base + leaving * scale), (end, base + arriving * scale), (end, base)]
            canvas.polygon(outline, "none", "shade")
            canvas.line(*outline, pen="accent_thin")
            canvas.line(*outline[1:3], pen="accent")
    canvas.line((xs[0], base), (xs[-1], base))
    if len(rest) > 1:
        # The loads past the last ordinate are not known, so the diagram stops at its jump.
        canvas.line(*((xs[-1], base + value * scale) for value in ordinates[-1]), pen="accent")
        canvas.line((rest[0], base), (rest[-1], base), pen="hidden")

    def write(value: float, x: float, lean: int) -> None:
        side = -90 + 45 * lean if value > 0 else 90 - 45 * lean
        canvas.label(newton_metres(value, lang), (x, base + value * scale), side=side, size=SMALL_TEXT, accent=True)

    for index, (x, (left, right)) in enumerate(zip(xs, ordinates, strict=True)):
        canvas.line((x, base - 3), (x, base + 3), pen="thin")
        # A level stretch has its value written once, at its middle.
        level_before = index > 0 and left == ordinates[index - 1][1]
        level_after = index + 1 < len(xs) and right == ordinates[index + 1][0]
        if left and left == right and not (level_before or level_after):
            write(left, x, 0)
        elif left != right:
            if left and not level_before:
                write(left, x, -1)
            if right and not level_after:
                write(right, x, 1)
        if right and level_after and not (level_before and left == right):
            write(right, (x + xs[index + 1]) / 2, 0)
    return base + max(values) * scale + 24
