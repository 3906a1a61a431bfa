"""Reads Moodle XML, with the defaults that Moodle gives to what a file leaves out."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from exercises.importing.questions import (
    Answer,
    Dataset,
    Markup,
    Question,
    UnusableError,
    category_path,
    limit_answers,
    number,
)
from exercises.messages import Wording

MAX_TAGS = 2_000_000
MAX_ITEMS = 100
"""The most values in one dataset, as in Moodle."""

_FORMATS = {"moodle_auto_format": "moodle", "plain_text": "plain", "markdown": "markdown"}
_TOLERANCES = {"1": "relative", "2": "nominal", "3": "geometric"}

NOT_XML = Wording(
    "import.not_xml",
    en="the XML is damaged or cut short at line {line}",
    ro="fișierul XML este deteriorat sau trunchiat la linia {line}",
)
ENTITIES = Wording(
    "import.entities",
    en="the XML declares entities, which Moodle never writes and which are not read",
    ro="fișierul XML declară entități, pe care Moodle nu le scrie și care nu sunt citite",
)
NOT_A_QUIZ = Wording(
    "import.not_a_quiz",
    en='this XML is not an export of questions; in Moodle\'s question bank, export as "Moodle XML format"',
    ro="acest XML nu este un export de întrebări; în banca de întrebări Moodle, exportați în formatul Moodle XML",
)
TOO_MANY_TAGS = Wording(
    "import.too_many_tags",
    en="the XML has more than {limit} million tags; export one category at a time",
    ro="fișierul XML are peste {limit} milioane de etichete; exportați categoriile pe rând",
)
UNKNOWN_TOLERANCE = Wording(
    "import.unknown_tolerance",
    en='the tolerance type "{name}" is not known',
    ro="tipul de toleranță „{name}” nu este cunoscut",
)
BARE_HTML = Wording(
    "import.bare_html",
    en="a text holds the tag <{name}> outside a CDATA section",
    ro="un text conține eticheta <{name}> în afara unei secțiuni CDATA",
)
HINTS = Wording("import.hints", en="its hints are not kept", ro="indiciile nu se păstrează")
OUTCOME_FEEDBACK = Wording(
    "import.outcome_feedback",
    en="the feedback for any right, partly right or wrong response is not kept",
    ro="comentariile generale pentru răspuns corect, parțial corect sau greșit nu se păstrează",
)
ESSAY_SETTINGS = Wording(
    "import.essay_settings",
    en="its response template and word limits are not kept",
    ro="șablonul de răspuns și limitele de cuvinte nu se păstrează",
)
UNIT_PENALTY = Wording(
    "import.unit_penalty",
    en="the unit is shown beside the field, and leaving it out costs nothing",
    ro="unitatea apare lângă câmp, iar omiterea ei nu se penalizează",
)
NOT_SYNCHRONISED = Wording(
    "import.not_synchronised",
    en="its values are no longer drawn in step with those of other questions",
    ro="valorile nu se mai extrag împreună cu cele ale altor întrebări",
)
# Moodle puts these into every question, and the mark itself says as much.
_STOCK_FEEDBACK = re.compile(r"(<p>)?(Your answer is|Răspunsul (dumneavoastră|dvs\.?|tău) este) [\w ]{6,20}\.?(</p>)?|")


def read(text: str) -> Iterator[Question]:
    category = ""
    for element in _quiz(text).iterfind("question"):
        kind = element.get("type", "")[:40]
        if kind == "category":
            category = category_path(element.findtext("category/text", ""))
            continue
        question = Question(element.findtext("name/text", ""), category, kind)
        try:
            _fill(question, element)
        except UnusableError as error:
            question.fault = error.cause
        yield question


def _quiz(text: str) -> Element:
    if text.count("<") > MAX_TAGS:
        raise UnusableError(TOO_MANY_TAGS(limit=MAX_TAGS // 10**6))
    try:
        root: Element = fromstring(text.lstrip())
    except DefusedXmlException:
        raise UnusableError(ENTITIES()) from None
    except ParseError as error:
        raise UnusableError(NOT_XML(line=error.position[0])) from None
    if root.tag != "quiz":
        raise UnusableError(NOT_A_QUIZ())
    return root


def _fill(question: Question, element: Element) -> None:
    question.text = _markup(element.find("questiontext"), "html")
    if image := _text(element, "image_base64"):
        # Moodle 1.9 kept a question's one picture outside its text.
        question.text = replace(question.text, files={**question.text.files, "": image})
    form = question.text.format
    question.feedback = _markup(element.find("generalfeedback"), form)
    question.guidance = _markup(element.find("graderinfo"), form)
    question.points = number(_text(element, "defaultgrade") or "1")
    question.several = not _is_set(element, "single", default=True)
    question.shuffle = _is_set(element, "shuffleanswers")
    question.match_case = _is_set(element, "usecase")
    question.takes_text = _text(element, "responseformat") != "noinline"
    question.takes_files = _is_set(element, "attachments")
    question.needs_files = _is_set(element, "attachmentsrequired")
    usual = "relative" if question.kind.startswith("calculated") else "nominal"
    limit_answers(len(element.findall("answer")))
    question.answers = [_answer(each, form, usual) for each in element.iterfind("answer")]
    if question.kind == "truefalse" and [each.text.text.lower() for each in question.answers] == ["false", "true"]:
        question.answers.reverse()
    for unit in element.iterfind("units/unit"):
        if name := _text(unit, "unit_name"):
            question.units[name] = number(_text(unit, "multiplier") or "1")
    for dataset in element.iterfind("dataset_definitions/dataset_definition"):
        question.datasets[_text(dataset, "name/text")] = _dataset(dataset)
    outcomes = [_text(element, f"{name}correctfeedback/text") for name in ("", "partially", "in")]
    dropped = {
        HINTS: any(_text(hint, "text") for hint in element.iterfind("hint")),
        OUTCOME_FEEDBACK: not all(map(_STOCK_FEEDBACK.fullmatch, outcomes)),
        ESSAY_SETTINGS: any(_text(element, path) for path in ("responsetemplate/text", "minwordlimit", "maxwordlimit")),
        UNIT_PENALTY: bool(question.units) and _is_set(element, "unitgradingtype"),
        NOT_SYNCHRONISED: _is_set(element, "synchronize"),
    }
    question.changes += [wording() for wording, applies in dropped.items() if applies]


def _answer(element: Element, form: str, usual_tolerance: str) -> Answer:
    old_style = _text(element, "fraction")
    credit = number(old_style) if old_style else number(element.get("fraction") or "0") / 100
    stated = _text(element, "tolerancetype") or usual_tolerance
    if (tolerance_type := _TOLERANCES.get(stated, stated)) not in _TOLERANCES.values():
        raise UnusableError(UNKNOWN_TOLERANCE(name=stated[:40]))
    tolerance = abs(number(_text(element, "tolerance") or "0"))
    return Answer(_markup(element, form), credit, _markup(element.find("feedback"), form), tolerance, tolerance_type)


def _dataset(element: Element) -> Dataset:
    items = element.findall("dataset_items/dataset_item")
    numbered = {number(_text(item, "number") or str(n)): item for n, item in enumerate(items, 1)}
    if values := tuple(number(_text(numbered[n], "value")) for n in sorted(numbered)[:MAX_ITEMS]):
        return Dataset(values)
    low, high, decimals = (number(_text(element, f"{name}/text")) for name in ("minimum", "maximum", "decimals"))
    return Dataset((), low, high, int(min(max(decimals, 0), 10)), _text(element, "distribution/text") == "loguniform")


def _markup(element: Element | None, form: str) -> Markup:
    if element is None:
        return Markup()
    if stated := element.get("format", "").strip():
        form = _FORMATS.get(stated, "html")
    files = {file.get("path", "/") + file.get("name", ""): file.text or "" for file in element.iterfind("file")}
    return Markup(_text(element, "text"), form, files)


def _text(element: Element, path: str) -> str:
    found = element.find(path)
    if found is not None and len(found):
        raise UnusableError(BARE_HTML(name=found[0].tag[:40]))
    return "" if found is None else (found.text or "").strip()


def _is_set(element: Element, path: str, *, default: bool = False) -> bool:
    text = _text(element, path).lower()
    return text not in ("false", "0") if text else default
