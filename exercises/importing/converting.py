"""Makes a checked template of each question, or says why it is left out."""

import hashlib
import json
import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from exercises import checking, pictures
from exercises.engine.glossary import topics
from exercises.engine.loading import load_template
from exercises.importing import worded_answers
from exercises.importing.images import Images
from exercises.importing.markup import Rewriter
from exercises.importing.numeric_answers import numeric
from exercises.importing.questions import Markup, Question, UnusableError
from exercises.importing.wildcards import wildcards_of
from exercises.messages import CodedError, Message, Wording

MAX_TITLE = 200
SHORT_TITLE = 80
"""The length of a title that is made of a question's first words."""
MAX_POINTS = 100

_WORDED = {
    "multichoice": worded_answers.multiple_choice,
    "truefalse": worded_answers.true_or_false,
    "shortanswer": worded_answers.short_answer,
    "essay": worded_answers.essay,
}
_NUMERIC = ("numerical", "calculated", "calculatedsimple")
_ROMANIAN = re.compile(r"[ăâîșțşţ]|\b(este|sunt|care|ce|cu|de|la|pentru|unui|unei|din|si|se)\b", re.IGNORECASE)
_ENGLISH = re.compile(r"\b(the|is|of|what|which|and|with|for|to|how)\b", re.IGNORECASE)

OTHER_KIND = Wording(
    "import.other_kind",
    en='questions of the type "{kind}" are not imported',
    ro="întrebările de tipul „{kind}” nu se importă",
)
DESCRIPTION = Wording(
    "import.description", en="it is a description, with no answer", ro="este o descriere, fără răspuns"
)
NO_TEXT = Wording("import.no_text", en="it has no text", ro="nu are enunț")
REPEATED = Wording("import.repeated", en="it repeats an earlier question", ro="repetă o întrebare anterioară")
FAILS_CHECK = Wording("import.fails_check", en="it fails the check: {cause}", ro="nu trece verificarea: {cause}")
DEFAULT_MARK = Wording(
    "import.default_mark",
    en="its default mark is {points:g}; give it these points when you add it to a test",
    ro="punctajul implicit este {points:g}; acordați-i acest punctaj când o adăugați la un test",
)


@dataclass(frozen=True)
class Converted:
    """A question's template, or its `fault` if it is left out."""

    name: str
    category: str = ""
    id: str = ""
    """The template's id. It follows from the content alone, so the same question always has the same one."""
    source: str = ""
    images: dict[str, bytes] = field(default_factory=dict)
    changes: tuple[Message, ...] = ()
    fault: Message | None = None


def convert(questions: Iterable[Question]) -> Iterator[Converted]:
    """Convert each question in turn. Nothing is stored."""
    seen: set[str] = set()
    for question in questions:
        name = _name(question)
        try:
            converted = _converted(question, name)
            if converted.id in seen:
                raise UnusableError(REPEATED())
        except CodedError as error:
            yield Converted(name, question.category, fault=error.cause)
        else:
            seen.add(converted.id)
            yield converted


def _name(question: Question) -> str:
    if name := " ".join(question.name.split()):
        return name[:MAX_TITLE]
    try:
        text = next(iter(Rewriter("ro").plain(question.text).values()), "")
    except UnusableError:
        text = question.text.text[:1000]
    return textwrap.shorten(text, SHORT_TITLE, placeholder="…").lstrip("…") or text[:SHORT_TITLE] or "—"


def _converted(question: Question, name: str) -> Converted:
    if question.kind and question.kind not in (*_WORDED, *_NUMERIC):
        raise UnusableError(DESCRIPTION() if question.kind == "description" else OTHER_KIND(kind=question.kind))
    if question.fault or not question.kind:
        raise UnusableError(question.fault or OTHER_KIND(kind=""))
    changes = list(question.changes)
    images = Images(changes)
    data = _template(question, name, Rewriter(_language(question), changes), images)
    data["id"] = _id(name, data)
    source = yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**9)
    problem = load_template(source)
    with pictures.as_if_stored(images.files):
        # A question with no givens differs between variants only in the order of its options.
        failures = checking.check(problem, checking.PRESENTED if problem.givens else 1).failures
    if failures:
        raise UnusableError(_cause(failures[0]))
    return Converted(name, question.category, problem.id, source, images.files, tuple(dict.fromkeys(changes)))


def _cause(failure: Any) -> Message:
    return FAILS_CHECK(cause=failure.params["error"].cause if failure.wording is checking.AT_SEED else failure)


def _template(question: Question, name: str, rewriter: Rewriter, images: Images) -> dict[str, Any]:
    wildcards = wildcards_of(question, rewriter.changes)
    is_calculated = question.kind.startswith("calculated")
    if is_calculated:
        rewriter.wildcards = wildcards.in_statement
    shown: dict[str, str] = {}
    statement = rewriter.prose(question.text, shown)
    if not (statement or shown):
        raise UnusableError(NO_TEXT())
    if is_calculated:
        rewriter.wildcards = wildcards.in_feedback
    lang = rewriter.lang
    data: dict[str, Any] = {"format": 2, "id": "imported", **_topic(question.category, lang)}
    data["title"] = Rewriter(lang).plain(Markup(name)) or {lang: name}
    data["statement"] = statement or {"ro": "Priviți imaginea.", "en": "See the picture."}
    if shown:
        alt = "; ".join(filter(None, shown.values()))
        described = {lang: alt} if alt else {"ro": "Imaginea întrebării", "en": "The question's picture"}
        data["figure"] = {"kind": pictures.KIND, "file": images.add(shown), "alt": described}
    if question.kind in _NUMERIC:
        data |= numeric(question, rewriter, wildcards, data)
    else:
        data["steps"] = _WORDED[question.kind](question, rewriter, images)
    if note := _note(question, rewriter):
        data["steps"]["answer"]["note"] = note
    if question.points != 1:
        rewriter.changes.append(DEFAULT_MARK(points=question.points))
        if 0 < question.points <= MAX_POINTS:
            for step in data["steps"].values():
                step["points"] = question.points / (2 if "files" in data["steps"] else 1)
    return data


def _note(question: Question, rewriter: Rewriter) -> dict[str, str]:
    """The general feedback, after that on a right answer where no option holds it."""
    has_options = question.kind in ("multichoice", "truefalse")
    praise = [answer.feedback for answer in question.answers if answer.is_right and not has_options]
    texts = [text for markup in (*praise, question.feedback) if (text := rewriter.prose(markup))]
    languages = dict.fromkeys(lang for text in texts for lang in text)
    return {
        lang: "\n".join(dict.fromkeys(text.get(lang) or next(iter(text.values())) for text in texts))
        for lang in languages
    }


def _language(question: Question) -> str:
    """The likelier language of a question, by its common words and its diacritics."""
    text = " ".join(markup.text[:2000] for markup in (question.text, *(each.text for each in question.answers)))
    return "ro" if len(_ROMANIAN.findall(text)) > len(_ENGLISH.findall(text)) else "en"


def _topic(category: str, lang: str) -> dict[str, Any]:
    """The built-in topic that a level of the category names, or else the category as the teacher's own topic."""
    levels = [level for level in category.split(" / ") if not re.match(r"Default for |Implicit pentru |$", level)]
    known = {_slug(name): key for key, names in topics().items() for _, name in names}
    if levels and (key := known.get(_slug(levels[-1]))):
        return {"topic": key}
    topic = next((known[_slug(level)] for level in reversed(levels) if _slug(level) in known), "other")
    return {"topic": topic} | ({"own_topic": {lang: " / ".join(levels)[-MAX_TITLE:]}} if levels else {})


def _id(name: str, data: dict[str, Any]) -> str:
    digest = hashlib.sha256(json.dumps(data).encode()).hexdigest()
    return f"{_slug(name)[:29].rstrip('-') or 'question'}-{digest[:10]}"


def _slug(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"[a-z0-9]+", plain.lower()))


class _Dumper(yaml.SafeDumper):
    """Writes no aliases, and quotes what a template's reader would take for a number."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_text(self, text: str) -> yaml.ScalarNode:
        needs_quotes = re.search(r"^[-+.\d]|^(true|false|null)$|[\x85\u2028\u2029]", text, re.IGNORECASE)
        return self.represent_scalar("tag:yaml.org,2002:str", text, '"' if needs_quotes else "|" * ("\n" in text))


_Dumper.add_representer(str, _Dumper.represent_text)
