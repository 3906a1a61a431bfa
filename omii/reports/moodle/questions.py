"""One variant as questions of Moodle XML: cloze, multiple choice, short answer or essay."""

import base64
from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement

from django.utils.translation import get_language

from exercises.engine.answers.file import File
from exercises.engine.answers.options import Options
from exercises.engine.answers.text import ShortText
from exercises.engine.quantity import Step
from exercises.engine.solving import Solution
from exercises.figures import Drawing
from exercises.figures.portable import portable
from exercises.illustration import illustrate
from exercises.pictures import content_of
from omii.reports.moodle import cloze
from omii.reports.moodle.plan import QuestionPlan

# Moodle refuses a multiple-choice question with any other share than these and their negatives.
_SHARES = (0, 1, 0.9, 5 / 6, 0.8, 0.75, 0.7, 2 / 3, 0.6, 0.4, 0.3, 0.05, *(1 / n for n in range(2, 11)))
_SAME_SHARE = 1e-5
_MOST_ATTACHMENTS = 3


def marked_question(name: str, solution: Solution, plan: QuestionPlan) -> Element:
    """The answers that Moodle marks. One that stands alone gets Moodle's own kind of question, where there is one."""
    step, is_alone = plan.fields[0], len(plan.fields) == 1
    if is_alone and isinstance(step.kind, Options) and _fits_multichoice(step.kind):
        return _multichoice(_lone("multichoice", name, solution, step, plan), step.kind, step, solution)
    if is_alone and isinstance(step.kind, ShortText):
        return _short_answer(_lone("shortanswer", name, solution, step, plan), step.kind)
    drawing = illustrate(solution, get_language())
    files = _drawn(drawing) | {picture: content_of(picture) for each in plan.fields for picture in each.kind.pictures()}
    return _question("cloze", name, cloze.question_html(solution, drawing, plan), files, solution, plan)


def essay_question(name: str, solution: Solution, step: Step) -> Element:
    """A step that a person marks, as a Moodle essay question.

    Its solution is its own step's alone, so that it does not give away the problem's other questions.
    """
    element = _lone("essay", name, solution, step, QuestionPlan(essays=[step]))
    is_upload = isinstance(step.kind, File)
    _values(
        element,
        responseformat="noinline" if is_upload else "editor",
        responserequired=int(not is_upload),
        responsefieldlines=min(40, 5 * (1 + step.kind.box(step, get_language()).lines // 5)),
        attachments=_attachments(step.kind.max_files) if isinstance(step.kind, File) else 0,
        attachmentsrequired=int(is_upload),
    )
    _html(element, "graderinfo", cloze.explanation_html(solution, step))
    return element


def _attachments(most: int) -> int:
    """The number of attachments as Moodle takes it, which is a small count or -1 for any number."""
    return most if most <= _MOST_ATTACHMENTS else -1


def category(name: str, description: str = "") -> Element:
    element = Element("question", type="category")
    # A single slash would start a subcategory.
    _text(element, "category", f"$course$/top/OMII/{name.replace('/', '//')}")
    if description:
        _html(element, "info", description)
    return element


def _fits_multichoice(kind: Options) -> bool:
    """Whether a multiple-choice question of Moodle allows these options' shares. A Cloze question allows any."""
    shares = [cloze.share_of(kind, name) for name in kind.options]
    adds_up = not kind.several or abs(sum(share for share in shares if share > 0) - 1) < 0.005
    return adds_up and all(any(abs(abs(share) - known) < _SAME_SHARE for known in _SHARES) for share in shares)


def _multichoice(element: Element, kind: Options, step: Step, solution: Solution) -> Element:
    single, shuffled = str(not kind.several).lower(), str(kind.shuffle).lower()
    _values(element, single=single, shuffleanswers=shuffled, answernumbering="none")
    for shown in kind.content(step, solution, get_language()).options:
        html = cloze.option_html(shown) + (cloze.picture_html(shown) if shown.image else "")
        answer = _html(element, "answer", html, {shown.image: content_of(shown.image)} if shown.image else None)
        answer.set("fraction", f"{100 * cloze.share_of(kind, shown.id):.7g}")
        _html(answer, "feedback", cloze.message_html(kind.options[shown.id], solution))
    return element


def _short_answer(element: Element, kind: ShortText) -> Element:
    _values(element, usecase=0)
    for text in cloze.spellings(kind):
        _text(element, "answer", text).set("fraction", "100")
    return element


def _lone(moodle_type: str, name: str, solution: Solution, step: Step, plan: QuestionPlan) -> Element:
    drawing = illustrate(solution, get_language())
    html = cloze.lone_question_html(solution, drawing, step, plan)
    element = _question(moodle_type, name, html, _drawn(drawing), solution, plan)
    _values(element, defaultgrade=f"{step.points:g}")
    return element


def _question(
    moodle_type: str, name: str, html: str, files: Mapping[str, bytes], solution: Solution, plan: QuestionPlan
) -> Element:
    lang, element = get_language(), Element("question", type=moodle_type)
    _text(element, "name", name)
    _html(element, "questiontext", html, files)
    if plan.fields:
        solved = illustrate(solution, lang, solved=True)
        solved = solved if solved != illustrate(solution, lang) else None
        _html(element, "generalfeedback", cloze.solution_html(solution, solved, plan), _drawn(solved))
    else:
        _html(element, "generalfeedback", cloze.explanation_html(solution, plan.essays[0]))
    _values(element, penalty="0.3333333", hidden=0)
    return element


def _drawn(drawing: Drawing | None) -> dict[str, bytes]:
    return {cloze.FIGURE: portable(drawing.svg).encode()} if drawing else {}


def _values(parent: Element, **values: object) -> None:
    for tag, value in values.items():
        SubElement(parent, tag).text = str(value)


def _text(parent: Element, tag: str, text: str) -> Element:
    element = SubElement(parent, tag)
    SubElement(element, "text").text = text
    return element


def _html(parent: Element, tag: str, html: str, files: Mapping[str, bytes] | None = None) -> Element:
    element = _text(parent, tag, html)
    element.set("format", "html")
    for name, content in (files or {}).items():
        SubElement(element, "file", name=name, path="/", encoding="base64").text = base64.b64encode(content).decode()
    return element
