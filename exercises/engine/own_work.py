"""Decides whether a problem was worked on the student's own givens. Follow-through is withheld where it was not."""

from collections.abc import Collection
from functools import lru_cache

from exercises.engine.problem import Problem
from exercises.engine.retracing import Trace, unanswered_behind
from exercises.engine.solving import Solution

LONG_PROBLEM = 10
"""A problem with more answers than this allows two mistakes, and a shorter one allows one."""


def is_own_work(solution: Solution, trace: Trace, mistaken: Collection[str]) -> bool:
    """Whether few enough of the answers that use the student's own givens are mistaken. Blanks do not count."""
    is_long = len(solution.asked) > LONG_PROBLEM
    allowed = 2 if is_long else 1
    if len(mistaken) <= allowed:
        return True
    telling = _using_own_givens(solution, {*trace.readings, *trace.carried})
    failed = [key for key in telling if key in mistaken]
    if len(failed) <= allowed or 3 * len(failed) <= len(telling):
        return True
    return is_long and _two_steps_lie_behind(solution, trace, failed)


def _two_steps_lie_behind(solution: Solution, trace: Trace, failed: list[str]) -> bool:
    """Whether two slips could have spoilt all these answers. Two that meet in the same answers cannot be solved for."""
    # A blank field does not count as the place of a slip, or a copier would leave the first ones blank.
    suspects = (solution.problem.steps.keys() - {step.key for step in solution.asked}) | trace.wrong
    behind = [unanswered_behind(solution.problem, key, trace.carried) & suspects for key in failed]
    for first in behind[0]:
        rest = [keys for keys in behind if first not in keys]
        if not rest or set.intersection(*rest):
            return True
    return False


def _using_own_givens(solution: Solution, answered: Collection[str]) -> list[str]:
    """The answers that rest on a varying given with no answer in between. A choice is too often right by luck."""
    problem = solution.problem
    varying = varying_givens(problem)
    own, found = set(varying), []
    for key, step in problem.steps.items():
        if step in solution.supplied:
            if not varying.isdisjoint(problem.ancestors[key]):
                own.add(key)
        elif not own.isdisjoint(step.needs):
            if key not in answered:
                own.add(key)
            elif not step.kind.has_few_values:
                found.append(key)
    return found


@lru_cache(maxsize=512)
def varying_givens(problem: Problem) -> frozenset[str]:
    """The givens that can differ from one student to the next."""
    found: set[str] = set()
    for given in problem.draws:
        if (len(set(given.options)) or given.count) > 1 or not found.isdisjoint(given.needs):
            found.add(given.key)
    return frozenset(found)
