"""Who may use each route. A module here for each app has RULES; test_access.py holds the site to them."""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, cached_property

from omii.exams.starting import start
from tests.cast import RIGHT, make_exam, sit

ROLES = ("visitor", "student", "classmate", "outsider", "teacher", "other_teacher", "admin")
EVERYONE = " ".join(ROLES)
MEMBERS = " ".join(ROLES[1:])
STAFF = "teacher other_teacher admin"
NOBODY = ""


@dataclass(frozen=True)
class Rule:
    allowed: str
    """The roles that get through; the rest must be refused or sent to sign in."""
    args: Callable = lambda world: []
    page: bool = False
    """Whether a GET gives a whole page, for the sweeps of accessibility and layout."""
    request: dict = field(default_factory=dict)
    """Arguments for the POST, where an empty one would be turned away before access is looked at."""


class World:
    """The cast, with something to leak. Things are made when a rule first asks for them."""

    def __init__(self, cast):
        self.__dict__.update(vars(cast))

    @cached_property
    def exam(self):
        return make_exam(self.course, "T005", "T050", tries=2)

    @cached_property
    def graded(self):
        return sit(make_exam(self.course, title="Graded"), self.student, RIGHT | {"Ft": "625"})

    @cached_property
    def running(self):
        return start(self.exam, self.student)


@cache
def rules():
    modules = [m.name for m in pkgutil.iter_modules(__path__) if not m.name.startswith("test_")]
    return {name: rule for m in modules for name, rule in importlib.import_module(f"{__name__}.{m}").RULES.items()}
