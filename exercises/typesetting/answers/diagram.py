"""The printed box of a diagram answer: an empty axis with its sections, and beside it a box for each ordinate."""

from typing import cast

from exercises.diagrams import draw_diagram
from exercises.engine.ordinates import Axis
from exercises.engine.question import Field
from exercises.engine.text import Text
from exercises.typesetting.labels import picture
from exercises.typesetting.places import address
from exercises.typesetting.source import string

SIDES = (Text(ro="la stânga", en="just left"), Text(ro="la dreapta", en="just right"))
ONE_BOX = Text(
    ro="Unde diagrama nu are salt, este de ajuns o singură casetă.",
    en="Where the diagram does not jump, one box is enough.",
)
_NO_BOX = "block(width:32mm)"


def markup(field: Field) -> str:
    axis = cast(Axis, field.content)
    left, right = (_cell(side(axis.lang), 32, "center", faint=True) for side in SIDES)
    rows = [_row("", left, right, "")]
    box = f"block(answer-box({address(field.key)},32mm,9mm))"
    for n, label in enumerate(axis.labels):
        rows.append(_row(label, box if n else _NO_BOX, box if n < len(axis.labels) - 1 else _NO_BOX, field.unit))
    drawing = picture(draw_diagram(axis, (), axis.lang).svg)[0]
    legend = f"text(size:0.88em,fill:faint,{string(f'{ONE_BOX(axis.lang)} {axis.convention}')})"
    # Inline boxes, so that the table drops below the axis where a drawing leaves the answers a narrow column.
    both = f"{{box({drawing}.body);h(3mm,weak:true);sym.zws;box(stack(spacing:2.4mm,{','.join(rows)}))}}"
    return f"stack(spacing:2mm,{legend},block(width:100%,inset:(bottom:2mm),par(justify:false,{both})))"


def _row(label: str, left: str, right: str, unit: str) -> str:
    return f"stack(dir:ltr,spacing:2.4mm,{_cell(label, 9, 'right')},{left},{right},{_cell(unit, 11, 'left')})"


def _cell(words: str, width: int, side: str, *, faint: bool = False) -> str:
    text = f"text(size:0.88em,fill:faint,{string(words)})" if faint else string(words)
    return f"block(width:{width}mm,height:{4 if faint or not words else 9}mm,align({side}+horizon,{text}))"
