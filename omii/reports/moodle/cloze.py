"""A variant as the HTML of Moodle's questions, with the fields of its "Embedded answers (Cloze)" kind."""

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from fractions import Fraction
from html import escape

from django.utils.text import capfirst
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.answers.design import Design
from exercises.engine.answers.diagram import CONVENTIONS, Diagram
from exercises.engine.answers.options import Option, Options, ShownOption, filled
from exercises.engine.answers.text import ShortText
from exercises.engine.diagram_marking import SMALL_SHARE
from exercises.engine.html import line as html_line
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS
from exercises.engine.ordinates import sections_of_boxes
from exercises.engine.quantity import Step, Value
from exercises.engine.question import FIND, GIVEN, Field, Part, Question, equation, question
from exercises.engine.solving import Solution
from exercises.engine.table_views import TableView
from exercises.engine.worked import CONVERSIONS, WorkedPart, worked
from exercises.figures import Drawing
from omii.reports.moodle.plan import QuestionPlan
from omii.reports.moodle.tex import with_tex
from omii.site.templatetags.omii import maths, prose

FIGURE = "figure.svg"

# Moodle reads braces as answer fields, and its filters read \( and $$ as TeX.
_ACTIVE = re.compile(r"[{}\\$]")
_IN_A_FIELD = re.compile(r"[&#~{}=%\r\n]")
_IN_A_PLAIN_FIELD = re.compile(r"[&#~{}=%\r\n<>\\$]")
_WIDENER = "-9.99999e+99"
"""A wrong answer that nobody gives. Moodle sizes a box by its longest answer, which would hint at a round key."""
_CEDILLAS = str.maketrans("șțȘȚ", "şţŞŢ")


def question_html(solution: Solution, drawing: Drawing | None, plan: QuestionPlan) -> str:
    lang = get_language()
    asked, steps = question(solution, lang), solution.problem.steps
    # A diagram's points are shared among its ordinates.
    boxes = [len(sections_of_boxes(len(s.kind.labels))) if isinstance(s.kind, Diagram) else 1 for s in plan.fields]
    points = [step.points * math.lcm(*boxes) / count for step, count in zip(plan.fields, boxes, strict=True)]
    weights = dict(zip(plan.fields, whole_weights(points), strict=True))
    lines = _statement(solution, asked, drawing, plan)
    lines += [_inert(_title(FIND(lang)))] if asked.givens else []
    for part in asked.parts:
        wanted = [each for each in part.fields if steps[each.key] in weights]
        lines += map(_inert, _opening(part) if wanted else ())
        for each in wanted:
            lines += _answer_lines(each, steps[each.key], solution, weights[steps[each.key]], plan.tex)
    if any(":NUMERICAL:" in line for line in lines):
        hint = _("Type the number alone, in the unit shown, with a decimal point: 12.5. Moodle may misread a comma.")
        lines.append(f"<p><em>{escape(hint)}</em></p>")
    return "\n".join(lines)


def lone_question_html(solution: Solution, drawing: Drawing | None, step: Step, plan: QuestionPlan) -> str:
    """The text of a question with one answer, whose control Moodle adds."""
    lang = get_language()
    asked = question(solution, lang)
    heading = [line for part in asked.parts if part.letter == step.part for line in _opening(part)]
    asking = [*heading, _title(capfirst(step.name(lang)) or "")]
    return "\n".join([*_statement(solution, asked, drawing, plan), *map(_inert, asking)])


def _statement(solution: Solution, asked: Question, drawing: Drawing | None, plan: QuestionPlan) -> list[str]:
    lang = get_language()
    words = [f"<p>{prose(paragraph)}</p>" for paragraph in asked.paragraphs]
    if asked.conventions:
        words.append("<ul>" + "".join(f"<li>{prose(item)}</li>" for item in asked.conventions) + "</ul>")
    lines = [*_figure(drawing), *words] if asked.is_long else [*words, *_figure(drawing)]
    givens = [(given.name, given.maths) for given in asked.givens]
    givens += [(step.name(lang), equation(step, solution.value(step.key), lang, GIVEN_DIGITS)) for step in plan.stated]
    if givens:
        items = "".join(f"<li>{escape(name)}: {maths(box)}</li>" for name, box in givens)
        lines += [_title(GIVEN(lang)), f"<ul>{items}</ul>"]
    return [_inert(line) for line in (*lines, *map(_table, asked.tables))]


def _table(table: TableView) -> str:
    heads = (f"{escape(h.name)} {maths(h.symbol)} {escape(h.unit and f'[{h.unit}]')}".strip() for h in table.heads)
    rows = ["".join(f'<th scope="col">{head}</th>' for head in heads)]
    rows += ["".join(f"<td>{escape(cell)}</td>" for cell in cells) for cells in table.rows]
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return f'<table class="table table-bordered w-auto"><caption>{escape(table.name)}</caption>{body}</table>'


def _answer_lines(asked: Field, step: Step, solution: Solution, weight: int, tex: bool) -> list[str]:
    name, kind = escape(capfirst(asked.name) or ""), step.kind
    if isinstance(kind, Options):
        shown = kind.content(step, solution, get_language()).options
        # Moodle keeps no files with the options of a cloze question, so pictures stand above them, numbered.
        pictures = [f"<p>({each.number}) {picture_html(each)}</p>" for each in shown if each.image]
        ticks = _options(kind, shown, solution, weight, tex)
        return [*map(_inert, [f"<p>{name}</p>", *pictures]), f"<div>{ticks}</div>"]
    if isinstance(kind, Diagram):
        convention = escape(CONVENTIONS[kind.of](get_language()))
        return [_inert(f"<p>{name}. {convention}</p>"), *_ordinates(kind, step, solution, weight)]
    if isinstance(kind, ShortText):
        texts = ("=" + _IN_A_PLAIN_FIELD.sub(_entity, text) for text in spellings(kind))
        return [f"<p>{_inert(name)} {{{weight}:SHORTANSWER:{'~'.join(texts)}}}</p>"]
    label = f"{name}: {maths(asked.symbol)}" + (" =" if asked.symbol and asked.sign == "=" else "")
    if isinstance(kind, Design):
        right, lang = kind.accepted_choices(step, solution), get_language()
        options = ("=" * (each in right) + option(step.written(each, lang)) for each in kind.listed)
        return [f"<p>{_inert(label)} {{{weight}:MULTICHOICE:{'~'.join(options)}}}</p>"]
    box = field(step, kind.right(step, solution), weight)
    return [f"<p>{_inert(label)} {box} {_inert(escape(asked.unit))}</p>"]


def _ordinates(kind: Diagram, step: Step, solution: Solution, weight: int) -> Iterator[str]:
    """The Cloze fields for a diagram's ordinates.

    Both sides of each inner section are asked, so that the fields do not tell where the diagram jumps.
    """
    values, unit = kind.ordinates(step, solution.values), step.unit.shown(get_language())
    least = SMALL_SHARE * max(map(abs, values))
    for box, (section, value) in enumerate(zip(sections_of_boxes(len(kind.labels)), values, strict=True)):
        side = _("Just left of %(label)s") if box % 2 else _("Just right of %(label)s")
        label = escape(side % {"label": kind.labels[section]})
        margin = step.tolerance.around(max(abs(value), least))
        yield f"<p>{_inert(label)}: {numerical(value, margin, weight)} {_inert(escape(unit))}</p>"


def _options(kind: Options, shown: Sequence[ShownOption], solution: Solution, weight: int, tex: bool) -> str:
    def written(each: ShownOption) -> str:
        share, message = share_of(kind, each.id), message_html(kind.options[each.id], solution)
        both = (with_tex(html) if tex else html for html in (option_html(each), message))
        text, feedback = (_IN_A_FIELD.sub(_entity, html) for html in both)
        return ("=" if share == 1 else f"%{100 * share:.5f}%") + text + (f"#{feedback}" if feedback else "")

    names = ("MULTIRESPONSE", "MULTIRESPONSE_S") if kind.several else ("MULTICHOICE_V", "MULTICHOICE_VS")
    return f"{{{weight}:{names[kind.shuffle]}:{'~'.join(map(written, shown))}}}"


def share_of(kind: Options, name: str) -> float:
    """The share of the mark that ticking an option adds in Moodle, which sums the ticks."""
    option = kind.options[name]
    if not kind.several:
        return kind.credit_for([name])
    return kind.weight(name) if kind.has_weights or option.right else -1.0


def option_html(shown: ShownOption) -> str:
    """An option's text as HTML. One with a picture also has its number, by which the worked solution names it."""
    return _inert((f"({shown.number}) " if shown.image else "") + prose(shown.text))


def picture_html(shown: ShownOption) -> str:
    alt = _("Picture of option %(number)s") % {"number": shown.number}
    return f'<img src="@@PLUGINFILE@@/{shown.image}" alt="{escape(alt)}" class="img-fluid">'


def message_html(option: Option, solution: Solution) -> str:
    return _inert(prose(filled(option.message, solution, get_language()))) if option.message else ""


def spellings(kind: ShortText) -> list[str]:
    """The accepted texts, each also without diacritics and with the older ş and ţ, since Moodle tells these apart."""

    def forms(text: str) -> tuple[str, ...]:
        bare = "".join(unicodedata.normalize("NFD", c)[0] if c.isalpha() else c for c in text)
        return text, text.translate(_CEDILLAS), bare

    return list(dict.fromkeys(form for text in kind.accept for form in forms(text)))


def explanation_html(solution: Solution, step: Step) -> str:
    said = step.kind.explain(step, solution, get_language()) or ()
    return _inert("\n".join(f"<p>{prose(paragraph)}</p>" for paragraph in said))


def solution_html(solution: Solution, drawing: Drawing | None, plan: QuestionPlan) -> str:
    """The worked solution, less the essays, which are questions of their own."""
    lang, essays = get_language(), {step.key for step in plan.essays}
    steps, lines = worked(solution, lang), _figure(drawing)
    if steps.conversions:
        lines += [_title(CONVERSIONS(lang)), *(f"<p>{html_line(line, styled=False)}</p>" for line in steps.conversions)]
    for part in steps.parts:
        lines += _heading(part)
        for step in (step for step in part.steps if step.key not in essays):
            lines += [_title(capfirst(step.name) or ""), *(f"<p>{prose(note)}</p>" for note in step.notes)]
            lines += [f"<p>{html_line(line, styled=False)}</p>" for line in step.lines]
    return _inert("\n".join(lines))


def field(step: Step, key: Value, weight: int) -> str:
    lang = get_language()
    if step.kind.sort == "number":
        return numerical(float(key), step.kind.margin(key, step.tolerance), weight)
    options = ("=" * (word == key) + option(label) for word, label in step.kind.choices(step, lang))
    return f"{{{weight}:MULTICHOICE:{'~'.join(options)}}}"


def numerical(key: float, margin: float, weight: int) -> str:
    """A Cloze field for a number, with an absolute margin and a decimal point, as Moodle needs in every language.

    Moodle's review shows the key as written, so that is rounded, and the margin grows by what the rounding moved.

    >>> numerical(514269.4099, 5142.694099, 1)
    '{1:NUMERICAL:=514269:5143.103999~%0%-9.99999e+99:0}'
    """
    rounded = (float(f"{key:.{digits}g}") for digits in range(RESULT_DIGITS, 18))
    shown = next(each for each in rounded if abs(each - key) <= margin / 100 + abs(key) * 1e-12)
    moved = abs(shown - key) if margin else 0
    return f"{{{weight}:NUMERICAL:={shown:.12g}:{margin + moved:.10g}~%0%{_WIDENER}:0}}"


def option(label: str) -> str:
    """A label as a Cloze option. It is escaped twice, since Moodle decodes it on import and then shows it as HTML."""
    return _IN_A_FIELD.sub(_entity, _inert(escape(label, quote=False)))


def whole_weights(points: Sequence[float]) -> list[int]:
    """Whole weights in the same proportions as these points, since a Cloze field takes no fraction.

    >>> whole_weights([1, 0.5, 2]), whole_weights([3, 3])
    ([2, 1, 4], [3, 3])
    """
    exact = [Fraction(max(1, round(100 * each)), 100) for each in points]
    scale = math.lcm(*(each.denominator for each in exact))
    return [int(each * scale) for each in exact]


def _figure(drawing: Drawing | None) -> list[str]:
    if drawing is None:
        return []
    return [f'<p><img src="@@PLUGINFILE@@/{FIGURE}" alt="{escape(drawing.alt)}" class="img-fluid"></p>']


def _opening(part: Part) -> list[str]:
    return [*_heading(part), *(f"<p>{prose(each)}</p>" for each in part.paragraphs), *map(_table, part.tables)]


def _heading(part: Part | WorkedPart) -> Iterator[str]:
    if part.letter:
        yield f"<h5>{escape(part.letter)}) {prose(part.title)}</h5>"


def _title(text: str) -> str:
    return f"<p><strong>{escape(text)}</strong></p>"


def _inert(html: str) -> str:
    """The HTML with entities for the characters that Moodle would read as a field or as TeX."""
    return _ACTIVE.sub(_entity, html)


def _entity(match: re.Match[str]) -> str:
    return f"&#{ord(match[0])};"
