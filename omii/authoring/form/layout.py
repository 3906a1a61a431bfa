"""The editor's form: one control for every field of the template format."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from django.utils.functional import lazy
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from exercises.engine.glossary import entries, topics
from exercises.engine.text import Text
from omii.authoring.form.answers import answer_kinds
from omii.authoring.form.controls import Control, Group, Line, Pick, Rows, Switch
from omii.authoring.form.drawings import drawing
from omii.authoring.form.numbers import write_number
from omii.authoring.form.parts import formula, number, wording, yes_or_no
from omii.authoring.form.tables import tables

_SERIES = {
    "motor_powers": _("motor powers, kW"),
    "motor_speeds": _("motor speeds, rpm"),
    "modules": _("gear modules, mm"),
    "ratios": _("preferred ratios"),
    "centre_distances": _("centre distances, mm"),
    "chain_pitches": _("chain pitches, mm"),
    "sprocket_teeth": _("sprocket teeth"),
    "shaft_stresses": _("allowable shaft stresses, MPa"),
    "cycle_factors": _("stress cycle factors"),
    "pinion_modules": _("pinion modules, mm"),
    "tapered_bearings": _("tapered roller bearings"),
    "angular_bearings": _("angular contact ball bearings"),
    "paired_bearings": _("bearings mounted in pairs"),
    "single_bearings": _("bearings of all kinds"),
    "lives": _("service lives, h"),
    "thrust_levels": _("axial load levels"),
    "worm_ratios": _("worm gear ratios"),
    "pulley_diameters": _("pulley diameters, mm"),
    "worm_modules": _("worm modules, mm"),
    "cutter_modules": _("cutter modules, mm"),
    "worm_axial_modules": _("worm axial modules, mm"),
}


def _in_this_language(text: Text) -> str:
    return text(get_language())


def _series_label(name: str, values: list[float]) -> str:
    low, high = (write_number(value, get_language()) for value in (min(values), max(values)))
    return f"{_SERIES.get(name, name)} ({low} … {high})"


def _choices_label(_name: str, choices: dict[str, dict[str, str]]) -> str:
    return " / ".join(Text(**label)(get_language()) for label in choices.values())


def _listed(section: str, topic: str) -> Iterator[tuple[str, StrOrPromise]]:
    """The glossary's series or sets of choices, each under the name by which this topic reaches it."""
    label = lazy(_series_label if section == "series" else _choices_label, str)
    own = entries(section, topic)
    yield from ((name, label(name, entry)) for name, entry in own.items())
    for other in topics():
        for name, entry in entries(section, other).items():
            if own.get(name) != entry:
                yield f"{other}.{name}", label(name, entry)


def _choices(topic: str, **more: Any) -> Switch:
    word = Line("key", _("Word in formulas"), css="code")
    return Switch(
        "choices",
        _("Choices"),
        cases=[
            Group("none", _("none: it is a number")),
            Pick("set", _("a standard set"), options=list(_listed("choices", topic))),
            Line("words", _("a list of words"), help=_("With a semicolon between them."), css="grow", many=True),
            Rows(
                "labelled",
                _("words in both languages"),
                keys=word,
                item=wording("value", _("Label")),
                noun=_("Choice"),
                add=_("Add a choice"),
            ),
        ],
        case_of=lambda value: "set" if isinstance(value, str) else "words" if isinstance(value, list) else "labelled",
        **more,
    )


def _origin_of(given: Any) -> str:
    options = given.get("from")
    if "formula" in given:
        return "formula"
    if isinstance(options, str):
        return "column" if "." in options and options.partition(".")[0] not in topics() else "series"
    if "choices" in given or (isinstance(options, list) and any(isinstance(option, str) for option in options)):
        return "choice"
    return "list" if "from" in given else "range" if "range" in given else "choice"


def _origin(topic: str) -> Switch:
    def span(**more: Any) -> Group:
        return Group("range", fields=[number("low", _("Lowest")), number("high", _("Highest"))], as_list=True, **more)

    def case(key: str, label: StrOrPromise, *fields: Control) -> Group:
        # The format allows these in any case, though few templates have a use for them there.
        others = [span(rare=True), number("step", _("Step size"), rare=True), number("digits", _("Digits"), rare=True)]
        return Group(key, label, fields=[*fields, *(o for o in others if all(o.key != f.key for f in fields))])

    values = Line("from", _("Values"), css="grow", holds="number", many=True, placeholder="8; 10; 12")
    only = Line("from", _("Draw only from"), help=_("Leave blank to draw any of the choices."), css="grow", many=True)
    series = Pick("from", _("Series"), options=list(_listed("series", topic)))
    rounding = [number("step", _("Round to")), number("digits", _("or to digits"), placeholder="6")]
    return Switch(
        "origin",
        _("Value"),
        inline=True,
        css="line",
        cases=[
            case("range", _("from a range"), span(), number("step", _("Step size"), placeholder="1")),
            case("list", _("from a list"), values),
            case("series", _("from a standard series"), series, span()),
            case("column", _("from a table's column"), Line("from", _("Column"), css="code grow"), span()),
            case("choice", _("a choice of words"), _choices(topic), only),
            case("formula", _("derived from other givens"), formula(), *rounding, _choices(topic, rare=True)),
        ],
        case_of=_origin_of,
    )


def _meaning(*, rare: bool = False) -> list[Control]:
    roles = [("ratio", _("a ratio")), ("efficiency", _("an efficiency")), ("helix", _("a helix angle"))]
    return [
        Line("symbol", _("Shown as"), help=_('Such as tau_af. Type "" for no symbol.'), css="code", rare=rare),
        Line("as", _("Glossary entry"), help=_("Lends its name and unit."), css="code", suggest="glossary", rare=rare),
        Line("limits", _("Possible values"), help=_("Such as (0, 1]."), css="code", suggest="limits", rare=rare),
        yes_or_no("integer", _("Whole number"), rare=rare),
        Pick("role", _("For finding slips, it is"), options=[*roles, ("none", _("none of these"))], rare=rare),
    ]


def _margin(**more: Any) -> Line:
    return number("margin", _("Margin"), help=_("In the answer's unit."), **more)


def _units_options(*, rare: bool = False) -> list[Control]:
    return [
        yes_or_no("handbook", _("Handbook formula"), help=_("It works in the units shown."), rare=rare),
        yes_or_no("check_units", _("Unit check"), help=_("Choose no if a warning is mistaken."), rare=rare),
    ]


def _more(*fields: Control, label: StrOrPromise = "") -> Group:
    return Group("more", label or _("More options"), inline=True, folded=True, fields=fields)


_KEY = Line("key", _("Symbol"), css="code key", suggest="glossary")
_UNIT = Line("unit", _("Unit"), css="small", suggest="units")


def _givens(topic: str) -> Rows:
    unused = [number("tolerance", _("Tolerance, %"), rare=True), _margin(rare=True)]
    fields = [
        _UNIT,
        wording("name", _("Quantity name")),
        _origin(topic),
        _more(*_meaning(), *_units_options(), *unused),
    ]
    return Rows(
        "givens", css="cards", keys=_KEY, item=Group("value", fields=fields), noun=_("Given"), add=_("Add a given")
    )


def _hidden(topic: str) -> Rows:
    unused = [number("tolerance", _("Tolerance, %"), rare=True), _margin(rare=True), *_meaning(rare=True)]
    unused += _units_options(rare=True)
    name = Group("name", fields=wording("name", _("Quantity name")).fields, rare=True)
    return Rows(
        "hidden",
        _("Hidden values"),
        help=_("They help to draw givens that suit each other. The student does not see them."),
        css="cards",
        keys=_KEY,
        item=Group("value", fields=[_UNIT, name, _origin(topic), *unused]),
        noun=_("Hidden value"),
        add=_("Add a hidden value"),
    )


def _steps(topic: str) -> Rows:
    slip = [
        Line("id", _("Short name"), css="code", rare=True),
        formula(label=_("Wrong formula")),
        wording("message", _("Message")),
    ]
    asked = [(True, _("yes")), ("optional", _("no, but it can be marked"))]
    fields = [
        formula(),
        _UNIT,
        wording("name", _("Quantity name")),
        Pick("ask", _("Asked"), css="brief", options=asked, blank=_("no")),
        number("tolerance", _("Tolerance, %")),
        number("points", _("Points"), placeholder="1"),
        answer_kinds(),
        Rows("slips", item=Group("value", fields=slip), noun=_("Known mistake"), add=_("Add a known mistake")),
        _more(
            *_units_options(),
            wording("note", _("Note in the solution"), rows=2),
            Line("part", _("Part"), css="small"),
            _choices(topic, css="line"),
            *_meaning(),
            _margin(),
            yes_or_no("show", _("Shown in the solution")),
        ),
    ]
    item = Group("value", fields=fields)
    return Rows("steps", css="cards", keys=_KEY, item=item, noun=_("Step"), add=_("Add a step"), start={"ask": True})


def _examples() -> Rows:
    def values(key: str, label: StrOrPromise) -> Rows:
        value = Line("value", _("Value"), holds="loose", css="code")
        symbol = Line("key", _("Symbol"), css="code")
        return Rows(key, label, css="pairs", keys=symbol, item=value, noun=label, add=_("Add a value"), skip_blank=True)

    item = Group("value", fields=[values("givens", _("Givens")), values("answers", _("Answers"))])
    return Rows("examples", item=item, noun=_("Example"), add=_("Add an example"))


def _section(key: str, label: StrOrPromise, help: StrOrPromise, *fields: Control) -> Group:
    return Group(key, label, help=help, inline=True, fields=fields)


@cache
def layout(topic: str) -> Group:
    """The whole form, for a known topic. The topic decides only the names under which the glossary's series stand."""
    said = lazy(_in_this_language, str)
    statement_help = _("Put a symbol or a formula between dollar signs, as in $2*T/d$. {d} shows the value of d.")
    own_topic_help = _("Problems that name the same topic here are listed together, apart from the topic above.")
    rule = Group("value", fields=[formula(label=_("Condition")), wording("message", _("Message"))])
    sections = [
        _section(
            "text",
            _("Statement"),
            _("One language is enough. The givens and the answer fields are listed under the text for you."),
            Pick("topic", _("Topic"), options=[(key, said(title)) for key, title in topics().items()]),
            wording("title", _("Title")),
            wording("statement", _("Statement"), rows=5, help=statement_help),
            _more(wording("own_topic", _("Topic of your own"), help=own_topic_help), label=_("Topic of your own")),
        ),
        _section(
            "data",
            _("Givens"),
            _("Both tau_af and τ_af are shown as τ with af below. Suggested symbols need no name."),
            _givens(topic),
            tables(),
        ),
        _section(
            "conditions",
            _("Conditions"),
            _("Values that break a condition are drawn again. Compare givens and steps, as in l <= 1.5*d."),
            Rows("require", item=formula("value", _("Condition")), noun=_("Condition"), add=_("Add a condition")),
            _more(
                _hidden(topic),
                Rows(
                    "possible",
                    _("Physical limits"),
                    help=_("Unlike conditions, these also hold for examples and for values entered by hand."),
                    item=rule,
                    noun=_("Physical limit"),
                    add=_("Add a physical limit"),
                ),
                label=_("Hidden values and physical limits"),
            ),
        ),
        _section(
            "solution",
            _("Steps"),
            _("Formulas work in N, mm, N·mm, MPa, kW, rpm, degrees and hours. Other units are converted for you."),
            _steps(topic),
            _more(
                Rows(
                    "parts",
                    _("Lettered parts"),
                    help=_("Write a part's letter in its first step, under More options."),
                    keys=Line("key", _("Letter"), css="small"),
                    item=wording("value", _("Title")),
                    noun=_("Part"),
                    add=_("Add a part"),
                ),
                Rows(
                    "instructions",
                    _("Instructions of a part"),
                    help=_("They stand under the part's title, and only where that part is set."),
                    keys=Line("key", _("Letter"), css="small"),
                    item=wording("value", _("Instructions"), rows=4),
                    noun=_("Instructions"),
                    add=_("Add instructions"),
                ),
                Line("digits", _("Significant digits that a student must keep"), holds="number", placeholder="4"),
                label=_("Lettered parts and precision"),
            ),
        ),
        _section("picture", _("Drawing"), "", drawing()),
        _section(
            "proof",
            _("Examples"),
            _("Figures that you worked out yourself. The problem is published only if it gives the same answers."),
            _examples(),
        ),
    ]
    return Group("", fields=sections)
