"""A project's calculation report, as PDF."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from exercises.engine.quantity import Step
from exercises.engine.question import field, part_title, question
from exercises.engine.solving import Solution
from exercises.engine.text import Text
from exercises.engine.worked import WorkedStep, worked
from exercises.figures import Drawing
from exercises.typesetting.compiler import to_pdf
from exercises.typesetting.labels import picture
from exercises.typesetting.markup import steps_markup
from exercises.typesetting.maths import runs
from exercises.typesetting.source import array, string

WORDS = {
    "report": Text(ro="Memoriu de calcul", en="Calculation report"),
    "brief": Text(ro="Tema de proiect", en="The brief"),
    "choices": Text(ro="Alegerile de proiectare", en="Design choices"),
    "results": Text(ro="Rezultatele studentului", en="The student's results"),
    "note": Text(
        ro="Calculele de mai jos sunt refăcute de platformă, din datele și alegerile studentului.",
        en="The working below is set out by the platform, from the student's givens and choices.",
    ),
}


@dataclass(frozen=True)
class Report:
    title: str
    facts: Sequence[tuple[str, str]]
    solution: Solution
    """The problem solved by the student's choices. Its `parts` are the finished stages, and no other is printed."""
    answers: Mapping[str, str]
    """What the student gave for each asked step of those."""
    drawing: Drawing | None


def report_pdf(report: Report, lang: str) -> bytes:
    solution, steps = report.solution, report.solution.problem.steps
    asked = question(solution, lang)

    def lines(listed: Iterable[Step]) -> str:
        fields = (field(step, lang) for step in listed)
        return array(array((string(f.name), runs([f.symbol or ""]), _answer(report.answers[f.key]))) for f in fields)

    working = [step for part in worked(solution, lang).parts for step in part.steps] if solution.parts else []
    working = [_as_chosen(each, solution) if steps[each.key].kind.is_chosen else each for each in working]
    stages = []
    for letter in solution.parts:
        own = [each for each in working if steps[each.key].part == letter and not steps[each.key].kind.by_hand]
        title, results = runs(part_title(solution, letter, lang)), (s for s in solution.asked if s.part == letter)
        stages.append(array((string(letter), title, steps_markup(own, solution, lang), lines(results))))
    arguments = [
        f"({', '.join(f'{name}: {string(text(lang))}' for name, text in WORDS.items())})",
        *map(string, (lang, report.title, asked.title)),
        array(array(map(string, fact)) for fact in report.facts),
        array(map(runs, asked.paragraphs)),
        array(array((string(given.name), runs([given.maths]))) for given in asked.givens),
        picture(report.drawing.svg)[0] if report.drawing else "none",
        lines(step for step in solution.asked if step.kind.is_chosen),
        array(stages),
    ]
    return to_pdf(f'#import "/report.typ": report\n#report({", ".join(arguments)})\n')


def _answer(text: str) -> str:
    return array(map(string, text.split("\n")))


def _as_chosen(step: WorkedStep, solution: Solution) -> WorkedStep:
    """A choice's conditions may quote the results of later stages, so they are printed once none is left."""
    if len(solution.parts) < len(solution.problem.template.parts):
        return replace(step, notes=(), rows=(), reasons=())
    return replace(step, notes=())
