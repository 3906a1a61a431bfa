"""Names the slip that explains a wrong answer, and says nothing where none does."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from exercises.engine.arithmetic import Values
from exercises.engine.problem import Problem
from exercises.engine.quantity import Step
from exercises.engine.reading import Reading
from exercises.engine.retracing import unanswered_behind
from exercises.engine.slips import POWER_OF_TEN, slips_of
from exercises.engine.text import Text

MAX_JOINED = 3
AUTOMATIC = ("unit_factor", "radians", "inverted", "factor", "exponent", "opposite")

OPPOSITE_SENSE = Text(
    ro="Axa este cea bună, dar sensul este opus. Verificați cine conduce, sensul de rotație și regula mâinii drepte.",
    en="The axis is right, but it points the wrong way. Check which member drives, its spin, and the right-hand rule.",
)
OPPOSITE_SIGN = Text(
    ro="Semnul pare greșit. Verificați convenția de semn și dacă se cere doar valoarea absolută.",
    en="The sign looks wrong. Check the sign convention, and whether only the magnitude is asked for.",
)
SEVERAL = Text(
    ro="Mai multe greșeli pot duce la acest rezultat.",
    en="More than one slip can lead to this result.",
)


@dataclass(frozen=True)
class Diagnosis:
    kind: str
    message: Text


PLAIN = {
    "sense": Diagnosis("opposite", OPPOSITE_SENSE),
    "sign": Diagnosis("opposite", OPPOSITE_SIGN),
    "power_of_ten": Diagnosis("unit_factor", POWER_OF_TEN),
}
"""The slips that an answer's kind can see in its value alone."""


def diagnose(
    problem: Problem, step: Step, reading: Reading, runs: Sequence[Values], answered: Collection[str]
) -> Diagnosis | None:
    """The slip whose result is nearest to a wrong answer, or None where none is near.

    `runs` are the student's own values and the right ones. A slip cannot lie behind an `answered` step.
    """
    key = step.key
    within = unanswered_behind(problem, key, answered)
    slips = [slip for slip in slips_of(problem) if not within.isdisjoint(slip.changes)]
    if step.kind.has_few_values:
        slips = [slip for slip in slips if slip.kind in {own.id for own in problem.template.steps[key].slips}]
    for values in runs[:1] if runs[0] == runs[-1] else runs:
        expected = step.from_working(values[key])
        candidates = []
        for slip in slips:
            slipped = slip.redo(values, within)
            if slipped and slipped[key] != values[key]:
                candidates.append((Diagnosis(slip.kind, slip.message), step.from_working(slipped[key])))
        candidates += [(PLAIN[name], value) for name, value in step.kind.plain_slips(reading.value, expected)]
        gaps = [
            (gap, n)
            for n, (_, value) in enumerate(candidates)
            if (gap := step.kind.gap(step, reading, value)) is not None
        ]
        if gaps:
            nearest = min(gaps)[0]
            return _joined([candidates[n][0] for gap, n in gaps if gap == nearest])
    return None


def _joined(tied: Sequence[Diagnosis]) -> Diagnosis:
    """One diagnosis for slips that give the same number. The student hears of each one that an author wrote."""
    messages = list(dict.fromkeys(found.message for found in tied if found.kind not in AUTOMATIC))
    if len(messages) < 2:
        return tied[0]
    texts = (SEVERAL, *messages[:MAX_JOINED])
    return Diagnosis(tied[0].kind, Text.of(lambda lang: " ".join(text(lang) for text in texts)))
