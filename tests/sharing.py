"""Lets test files share what is costly to start or to load: Chromium, the demo, and the compiled bank.

Files that need the same thing run one after another, and it is stopped when a file comes that does not need it.
A session's fixture would keep Playwright's event loop and the demo's worker going under every later test.
"""

from collections import defaultdict
from contextlib import ExitStack

import pytest

from exercises import catalogue

# Roughly what a test with each mark costs, where a test with none costs 1.
_WEIGHTS = {"database": 5, "browser": 100, "service": 500}

_fixtures_of_file = defaultdict(set)
_running = {}


def shared(fixture, start):
    """The value of the context manager that `start` gives, which is entered only if it is not running yet."""
    if fixture not in _running:
        stack = ExitStack()
        _running[fixture] = stack.enter_context(start()), stack
    return _running[fixture][0]


def stop_unneeded(next_item):
    needed = _fixtures_of_file[next_item.path] if next_item else set()
    for fixture in _running.keys() - needed:
        _, stack = _running.pop(fixture)
        stack.close()


def put_in_order(items):
    """Gives each test the group that xdist runs in one process, and sorts the groups.

    Within a stage the long groups go first, so that no core waits at the end for one of them.
    """
    for item in items:
        _fixtures_of_file[item.path].update(getattr(item, "fixturenames", ()))
    groups = defaultdict(list)
    for item in sorted(items, key=lambda item: item.path):
        item.add_marker(pytest.mark.xdist_group(name := _group_of(item)))
        groups[name].append(item)
    names = sorted(groups, key=lambda name: (_stage_of(name, groups[name]), -sum(map(_weight_of, groups[name]))))
    items[:] = [item for name in names for item in groups[name]]


def _weight_of(item):
    return sum(weight for mark, weight in _WEIGHTS.items() if item.get_closest_marker(mark)) or 1


def _stage_of(name, items):
    """The bank is the longest group. As in Django's own order, tests that roll back come before those that commit."""
    fixtures = _fixtures_of_file[items[0].path]
    if name == "bank":
        return 0
    if "browser" in fixtures:
        return 2
    commits = "transactional_db" in fixtures or items[0].get_closest_marker("service")
    return 1 if items[0].get_closest_marker("database") and not commits else 3


def _group_of(item):
    fixtures = _fixtures_of_file[item.path]
    if "demo" in fixtures:
        return "demo"
    goes_through_the_bank = getattr(getattr(item, "module", None), "files", None) is catalogue.files
    if (goes_through_the_bank or item.path.parent.name == "bank") and "browser" not in fixtures:
        return "bank"
    return f"{item.path.parent.name}.{item.path.stem}"
