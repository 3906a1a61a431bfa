"""Moodle XML: a category for each problem, and a question for each variant."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count, islice
from typing import IO
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape, quoteattr

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.own_work import varying_givens
from exercises.engine.problem import Problem
from exercises.engine.solving import Solution
from exercises.engine.variants import draw
from exercises.models import TemplateVersion
from omii.reports.moodle.plan import plan_for, worth
from omii.reports.moodle.questions import category, essay_question, marked_question
from omii.reports.moodle.tex import with_tex

MOST_VARIANTS = 1000
MOST_QUESTIONS = 20_000
MOST_REDRAWS = 20
"""The most draws in a row that look for unused givens. After them, a problem with few variants repeats one."""

_Writer = Callable[[str, Solution], Element]

_NAME_LENGTH = 200
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Order:
    """The problems that a teacher asked for as Moodle XML, by the ids of their versions."""

    versions: list[int]
    variants: int
    seed: int
    tex: bool = False

    def problems(self) -> list[Problem]:
        return [version.problem for version in self._versions()]

    def in_words(self) -> str:
        return f"{', '.join(version.template.key for version in self._versions())} × {self.variants}"

    def _versions(self) -> list[TemplateVersion]:
        found = TemplateVersion.objects.filter(pk__in=self.versions).select_related("template")
        return list(found.order_by("template__position"))


def size_fault(problems: int, variants: int) -> str:
    """Why a file of this size is refused, or an empty string if it is within the limits."""
    if not 1 <= variants <= MOST_VARIANTS:
        return _("The number of variants must be from 1 to %(limit)s.") % {"limit": MOST_VARIANTS}
    if problems * variants > MOST_QUESTIONS:
        fault = _("That makes %(size)s questions, and the limit for one file is %(limit)s.")
        return fault % {"size": problems * variants, "limit": MOST_QUESTIONS}
    return ""


def write_quiz(
    problems: Sequence[Problem],
    variants: int,
    seed: int,
    out: IO[bytes],
    progress: Callable[[float], None] = lambda share: None,
    *,
    tex: bool = False,
) -> None:
    """Write variants of these problems as Moodle XML, in the active language."""

    def put(element: Element) -> None:
        out.write(_NOT_XML.sub("", _written(element, tex)).encode() + b"\n")

    out.write(b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n')
    for place, problem in enumerate(problems):
        plan, wanted = replace(plan_for(problem), tex=tex), 1 if is_fixed(problem) else variants
        name = _name(problem.id, problem.template.title(get_language()))
        # A quiz draws one question from a category, so an essay beside other answers needs a category of its own.
        groups: list[tuple[str, _Writer]] = [(name, partial(marked_question, plan=plan))] if plan.fields else []
        for step in plan.essays:
            own = _name(name[: _NAME_LENGTH // 2], f"– {step.key}") if plan.fields or len(plan.essays) > 1 else name
            groups.append((own, partial(essay_question, step=step)))
        for done, (title, write) in enumerate(groups):
            put(category(title, worth(problem) if problem.template.parts and not done else ""))
            for number, solution in enumerate(islice(_variants(problem, seed), wanted), 1):
                put(write(title if is_fixed(problem) else f"{title} ({number:0{len(str(wanted))}})", solution))
                progress((place + (done + number / wanted) / len(groups)) / len(problems))
    out.write(b"</quiz>\n")


def _written(element: Element, tex: bool, is_html: bool = False) -> str:
    """An element as XML. Text goes in CDATA, or Moodle drops a space between an escaped tag and an accented letter."""
    text = _NOT_XML.sub("", element.text or "")
    if element.tag == "text":
        text = (with_tex(text) if tex and is_html else text).replace("]]>", "]]]]><![CDATA[>")
        return f"<text><![CDATA[{text}]]></text>"
    attributes = "".join(f" {name}={quoteattr(value)}" for name, value in element.items())
    children = "".join(_written(child, tex, element.get("format") == "html") for child in element)
    return f"<{element.tag}{attributes}>{escape(text)}{children}</{element.tag}>"


def notes_on(problems: Sequence[Problem]) -> list[str]:
    """What of these problems is left out or marked otherwise in Moodle, and why."""
    return [note for problem in problems for note in plan_for(problem).notes]


def nothing_to_ask(problems: Sequence[Problem]) -> str:
    """Why these problems would give a file with no question, or an empty string if it would have one."""
    if not all(plan_for(problem).is_empty for problem in problems):
        return ""
    return " ".join([_("Nothing here can be asked in Moodle."), *notes_on(problems)])


def is_fixed(problem: Problem) -> bool:
    """Whether a problem has one variant only, and so is written once. Format 1 keeps its copies, as in 0.1.0."""
    return problem.template.format > 1 and not varying_givens(problem)


def _name(*pieces: str) -> str:
    # Moodle strips whatever looks like a tag from a name.
    return " ".join(" ".join(pieces).replace("<", "‹").replace(">", "›").split())[:_NAME_LENGTH]


def _variants(problem: Problem, seed: int) -> Iterator[Solution]:
    seen, redraws = set(), 0
    for number in count():
        solution = draw(problem, f"moodle:{seed}:{number}")
        # Moodle shuffles the options itself.
        solution = replace(solution, givens={key: solution.givens[key] for key in problem.givens})
        givens = tuple(solution.givens.values())
        if givens in seen and redraws < MOST_REDRAWS:
            redraws += 1
            continue
        if givens not in seen:
            redraws = 0
        seen.add(givens)
        yield solution
