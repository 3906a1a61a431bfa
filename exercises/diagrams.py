"""Draws the diagrams of diagram answers. It joins the engine to the drawing, which do not know each other."""

from functools import lru_cache

from exercises.engine.answers.diagram import Diagram
from exercises.engine.numerals import written
from exercises.engine.ordinates import Axis, Ordinates, as_text
from exercises.engine.quantity import Step
from exercises.engine.solving import Solution
from exercises.engine.text import Text
from exercises.figures import Drawing
from exercises.figures.ordinate_plot import plot, section_xs

DIGITS = 4

EMPTY = Text(ro="Axa diagramei, cu secțiunile {labels}.", en="The diagram's axis, with the sections {labels}.")
FILLED = Text(ro="Diagramă cu ordonatele {values}", en="A diagram with the ordinates {values}")


@lru_cache(maxsize=512)
def draw_diagram(axis: Axis, values: Ordinates, lang: str, *, is_right: bool = False) -> Drawing:
    """Draw a diagram, or with no values its empty axis. The right one is red, like all that a solution adds."""
    if any(value is not None for value in values):
        alt = FILLED.fill(values=as_text(values, axis.labels, lang, DIGITS))
    else:
        alt = EMPTY.fill(labels=", ".join(axis.labels))
    texts = [written(value or 0, lang, DIGITS) for value in values]
    return plot(
        axis.labels,
        section_xs(axis.places),
        alt(lang),
        downward=axis.is_bending,
        values=values,
        texts=texts,
        parabolas=axis.parabolas,
        accent=is_right,
    )


def right_diagram(step: Step, solution: Solution, lang: str) -> Drawing | None:
    """The right diagram of a step, or None where its answer is of another kind."""
    if not isinstance(kind := step.kind, Diagram):
        return None
    return draw_diagram(kind.axis(step, solution, lang), kind.ordinates(step, solution.values), lang, is_right=True)
