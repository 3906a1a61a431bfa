"""The rule alone, against hand calculations and against a model in fractions."""

import math
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest

from omii.reports.columns import ABSENT, NOT_SET, PENDING, Cell, ColumnRole, GradeColumn
from omii.reports.final import final_grade
from omii.reports.scheme import ByHand, CategoryRule, Fate, Scheme, plain_scheme, result_of, still_needed

STATES = {"abs": ABSENT, "?": PENDING, "-": NOT_SET}


def cells(text):
    return [STATES.get(word) or Cell("graded", Decimal(word), out_of=10) for word in text.split()]


def usual(scale="romanian", pass_mark=5, **lab):
    """An exam at 60, three labs at 40, and a bonus."""
    columns = [GradeColumn(title, Decimal(1)) for title in ("Exam", "L1", "L2", "L3")]
    exam = CategoryRule("Exam", Decimal(60), [0], Fate.BLOCKS, minimum=Decimal(pass_mark))
    labs = CategoryRule("Lab", Decimal(40), [1, 2, 3], **{"absence": Fate.LOWEST} | lab)
    return Scheme(scale, [*columns, GradeColumn("Bonus", Decimal(0), role=ColumnRole.BONUS)], [exam, labs])


@pytest.mark.parametrize(
    ("lab", "given", "basis", "grade", "passed"),
    [
        ({}, "7 8 9 10 -", "7.80", 8, True),
        ({}, "7 8 abs 9 -", "6.60", 7, True),
        ({"absence": Fate.LEFT_OUT}, "7 8 abs 9 -", "7.60", 8, True),
        ({"absence": Fate.BLOCKS}, "7 8 abs 9 -", None, None, False),
        ({"drop": 1}, "7 8 abs 9 -", "7.60", 8, True),
        ({"drop": 5}, "7 8 2 9 -", "7.80", 8, True),
        ({}, "abs 10 10 10 1", None, None, False),
        ({}, "5.00 10 10 10 -", "7.00", 7, True),
        ({}, "4.99 10 10 10 2", "8.99", 4, False),
        ({}, "5 3.75 3.75 3.75 -", "4.50", 5, True),
        ({}, "5 3.73 3.73 3.73 -", "4.49", 4, False),
        ({}, "7 8 9 10 0.7", "8.50", 9, True),
        ({}, "10 10 10 10 1", "10.00", 10, True),
        # The labs' mean is 4.995, which is shown as 5.00.
        ({"minimum": Decimal(5)}, "5 4.99 5 - -", "5.00", 5, True),
        ({"minimum": Decimal(5), "absence": Fate.LEFT_OUT}, "9 abs abs abs -", "9.00", 4, False),
    ],
)
def test_the_final_grade_agrees_with_a_hand_calculation(lab, given, basis, grade, passed):
    result = result_of(usual(**lab), cells(given))
    assert (result.basis, result.grade, result.passed) == (basis and Decimal(basis), grade, passed)
    assert not result.provisional


@pytest.mark.parametrize("given", ["? 8 8 8 -", "- 8 8 8 -", "8 8 ? 8 -"])
def test_a_result_is_provisional_until_everything_has_been_sat(given):
    assert result_of(usual(), cells(given)).provisional


def test_a_grade_by_hand_replaces_even_an_absence():
    result = result_of(usual(), cells("abs 8 ? 8 -"), ByHand(Decimal(7), True, "Erasmus"))
    assert (result.grade, result.passed, result.provisional) == (7, True, False)


def test_categories_on_the_points_scale_are_weighed_as_percentages():
    # 0.6 · 60 % + 0.4 · 90 %
    assert result_of(usual("points", 50), cells("6 8 9 10 -")).grade == 72


@pytest.mark.parametrize(
    ("given", "needed"),
    # 0.6 · 6.83 + 0.4 · 1 = 4.498, which is shown as 4.50; 6.82 gives 4.49.
    [("? 10 10 10 -", "5"), ("? 1 1 1 -", "6.83"), ("10 ? ? ? -", "1"), ("4 ? 10 10 -", None)],
)
def test_the_grade_still_needed_is_the_least_that_passes(given, needed):
    assert still_needed(usual(), cells(given)).grade == (needed and Decimal(needed))


def cents(value):
    return Fraction(math.floor(100 * value + Fraction(1, 2)), 100)


def model(categories, words):
    means, unmet = [], False
    for category in categories:
        own = [words[n] for n in category.places]
        if "abs" in own and category.absence == "blocks":
            return None
        grades = [Fraction(w) for w in own if w not in STATES] + [1] * own.count("abs") * (category.absence == "lowest")
        if grades := sorted(grades)[min(category.drop, max(len(grades) - 1, 0)) :]:
            means.append((int(category.weight), cents(Fraction(sum(grades), len(grades)))))
        if category.minimum:
            unmet |= means[-1][1] < 5 if grades else "abs" in own and "?" not in own
    if not means:
        return None
    grade = math.floor(cents(sum(w * m for w, m in means) / sum(w for w, _ in means)) + Fraction(1, 2))
    return min(grade, 4) if unmet else grade


def test_random_schemes_agree_with_the_model():
    rng, columns = Random(17), [GradeColumn(f"C{n}", Decimal(1)) for n in range(9)]
    for _ in range(1500):
        categories = [
            CategoryRule(
                "c",
                Decimal(rng.randint(1, 60)),
                range(start, start + rng.randint(0, 3)),
                rng.choice([Fate.LOWEST, Fate.LEFT_OUT, Fate.BLOCKS]),
                rng.randint(0, 2),
                rng.choice([None, Decimal(5)]),
            )
            for start in (0, 3, 6)
        ]
        words = [rng.choice(list(STATES)) if rng.random() < 0.2 else str(rng.randint(100, 1000) / 100) for _ in columns]
        result, grade = (
            result_of(Scheme("romanian", columns, categories), cells(" ".join(words))),
            model(categories, words),
        )
        assert (result.grade, result.passed) == (grade, (grade or 0) >= 5), (categories, words)


@pytest.mark.parametrize("scale", ["romanian", "percent", "points"])
def test_a_course_with_no_categories_keeps_the_released_rule(scale):
    rng = Random(scale)
    for _ in range(300):
        columns = [GradeColumn(str(n), Decimal(rng.randint(0, 300)) / 100) for n in range(rng.randint(1, 5))]
        given = cells(" ".join(rng.choice(["abs", "?", *[str(rng.randint(100, 1000) / 100)] * 4]) for _ in columns))
        old = final_grade(scale, [(k.weight, c.grade, 10) for k, c in zip(columns, given, strict=True) if c.grade])
        new = result_of(plain_scheme(scale, columns, "left_out"), given)
        assert (new.grade, new.basis, new.passed) == (old or (None, None, False))
