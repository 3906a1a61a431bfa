from decimal import Decimal
from random import Random

import numpy
import pytest
from django.utils import timezone

from exercises.models import Template
from omii.exams.building import add_pool
from omii.exams.corrections import override, set_voided
from omii.exams.models import Question
from omii.reports.columns import Cell, Sitting
from omii.reports.statistics.distribution import bars
from omii.reports.statistics.psychometrics import cronbach_alpha, discrimination
from tests.cast import FORCE, RIGHT, answer_of, make_exam, own_template, sit
from tests.reports.books import enrol, page

# d = 4 · 20 / cos 30° = 92.38 mm; 80 leaves the cosine out, and 69.28 multiplies by it.
HELICAL = """
id: helical
topic: other
title: {ro: Diametrul, en: Diameter}
statement: {ro: Aflați diametrul., en: Find the diameter.}
givens:
  mn: {from: [4]}
  z1: {from: [20]}
  beta: {from: [30]}
steps:
  d: {formula: mn * z1 / cos(beta), unit: mm, name: {ro: diametrul, en: diameter}, ask: true}
"""
LEVELS = [{}, {"d": "80"}, {"d": "80", "T": "50000"}, RIGHT]
"""By the number of right answers, of three."""


def numpy_alpha(table):
    """By the covariance matrix, which the product does not use."""
    covariance = numpy.cov(numpy.array(table, dtype=float).T)
    k = len(covariance)
    mean_between = (covariance.sum() - covariance.trace()) / (k * (k - 1))
    return k * k * mean_between / covariance.sum()


def forces(cast, *names):
    return [own_template(cast.teacher, FORCE.replace("id: force", f"id: {name}")) for name in names]


def statistics(cast, exam):
    return page(cast.teacher, "statistics", exam.pk)


def test_alpha_and_discrimination_agree_with_numpy():
    rng = Random(8)
    for _ in range(100):
        k, skills = rng.randint(2, 8), [rng.random() for _ in range(rng.randint(3, 40))]
        table = numpy.array([[skill + rng.random() for _ in range(k)] for skill in skills])
        assert cronbach_alpha(table.tolist()) == pytest.approx(numpy_alpha(table))
        first, rest = table[:, 0], table[:, 1:].sum(axis=1)
        assert discrimination(list(first), list(rest)) == pytest.approx(numpy.corrcoef(first, rest)[0, 1])


def test_figures_that_the_numbers_do_not_define_are_not_given():
    assert (
        cronbach_alpha([[1], [2], [3]])
        is cronbach_alpha([[0.1, 0.2], [0.3, 0], [0, 0.3]])
        is cronbach_alpha([])
        is None
    )
    assert discrimination([1, 1, 1], [1, 2, 3]) is discrimination([0, 1], [0, 1]) is None


def test_the_plot_rounds_a_half_up_and_keeps_full_marks_in_the_last_bar():
    cells = [
        Cell("graded", Decimal(grade), Sitting(1, 1, points, 10, False))
        for grade, points in [("4.49", 4.99), ("4.5", 5), ("10", 10)]
    ]
    assert [(b.label, b.passing) for b in bars("romanian", cells) if b.students] == [
        ("4", False),
        ("5", True),
        ("10", True),
    ]
    assert [(b.label, b.passing) for b in bars("points", cells) if b.students] == [
        ("40+", False),
        ("50+", True),
        ("90+", True),
    ]


def test_a_class_s_figures_agree_with_numpy_and_leave_out_a_voided_problem(cast):
    templates = forces(cast, "a", "b", "c", "void")
    exam, rng = make_exam(cast.course, *templates), Random(3)
    exam.items.filter(position=3).update(points=2)
    levels = numpy.array([[min(3, n % 3 + rng.randint(0, 2)) for _ in templates] for n in range(8)])
    for n, own in enumerate(levels):
        sit(exam, enrol(cast.course, f"s{n}"), *(LEVELS[level] for level in own))
    set_voided(exam, templates[3], void=True, by=cast.teacher, at=timezone.now(), reason="")
    points = levels[:, :3] / 3 * [1, 1, 2]
    response = statistics(cast, exam)
    analysis = response.context["analysis"]
    assert analysis.alpha == pytest.approx(numpy_alpha(points))
    for problem in analysis.problems[:3]:
        own = points[:, (n := "abc".index(problem.id))]
        assert problem.percent == pytest.approx(100 * levels[:, n].mean() / 3)
        assert problem.discrimination == pytest.approx(numpy.corrcoef(own, points.sum(axis=1) - own)[0, 1])
    assert float(response.context["mean"]) == pytest.approx(1 + 9 * points.sum(axis=1).mean() / 4, abs=0.005)
    assert analysis.problems[3].voided
    assert "The class is too small" in response.text


def test_a_pool_counts_as_one_problem_and_thirty_students_are_enough(cast):
    exam, rng = make_exam(cast.course, *forces(cast, "a")), Random(4)
    add_pool(exam, forces(cast, "b", "c"), 1)
    levels = [[n % 4, min(3, n % 4 + rng.randint(0, 2))] for n in range(30)]
    for n, own in enumerate(levels):
        sit(exam, enrol(cast.course, f"s{n}"), *(LEVELS[level] for level in own))
    response = statistics(cast, exam)
    assert response.context["analysis"].alpha == pytest.approx(numpy_alpha(levels))
    dealt = {t.key: Question.objects.filter(version__template=t).count() for t in Template.objects.all()}
    assert {p.id: p.students for p in response.context["analysis"].problems} == {k: n for k, n in dealt.items() if n}
    assert "The class is too small" not in response.text


def test_the_first_wrong_step_is_counted_once_and_a_teachers_mark_stands(cast):
    exam = make_exam(cast.course)
    typed = [RIGHT, {}, RIGHT | {"T": "52000", "Ft": "1300"}, RIGHT | {"T": "7", "Ft": "7"}, RIGHT | {"d": "8"}]
    attempts = [sit(exam, enrol(cast.course, f"s{n}"), own) for n, own in enumerate(typed)]
    override(answer_of(attempts[-1], "d"), 1, by=cast.teacher, at=timezone.now(), reason="")
    analysis = statistics(cast, exam).context["analysis"]
    (problem,) = analysis.problems
    assert [(error.field.key, error.percent) for error in problem.first_errors] == [("T", 40)]
    assert (problem.flawless, problem.untouched, analysis.slips) == (2, 1, [])


def test_slips_of_one_kind_are_told_apart_by_name(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, HELICAL))
    for n, typed in enumerate(["80", "80", "69,28", "9238", "92,38"]):
        sit(exam, enrol(cast.course, f"s{n}"), {"d": typed})
    assert [(slip.percent, slip.name) for slip in statistics(cast, exam).context["slips"]] == [
        (40, "Left out cos β."),
        (20, "Got a unit or a power of ten wrong."),
        (20, "Put cos β on the wrong side of the fraction."),
    ]


def test_a_test_that_nobody_sat_has_an_empty_state(cast):
    assert "once somebody has a grade" in statistics(cast, make_exam(cast.course)).text
