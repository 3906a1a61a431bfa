"""Who may use each route. A module here for each app has RULES; test_access.py holds the site to them."""

import importlib
import pkgutil
from collections import defaultdict
from collections.abc import Callable
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache, cached_property

from django.db import transaction

from omii.exams.starting import start
from tests.cast import RIGHT, make_exam, sit

ROLES = ("visitor", "student", "classmate", "outsider", "teacher", "other_teacher", "admin")
EVERYONE = " ".join(ROLES)
MEMBERS = " ".join(ROLES[1:])
STAFF = "teacher other_teacher admin"
NOBODY = ""
NO_EDITS = {"data": {"edits": []}, "content_type": "application/json"}


@dataclass(frozen=True)
class Rule:
    allowed: str
    """The roles that get through; the rest must be refused or sent to sign in."""
    args: Callable = lambda world: []
    page: bool = False
    """Whether a GET gives a whole page, for the sweeps of accessibility and layout."""
    request: dict = field(default_factory=dict)
    """Arguments for the POST, where an empty one would be turned away before access is looked at."""

    def first_user(self, world):
        """The first of those who get through, or None for a visitor."""
        return getattr(world, self.allowed.split()[0], None)

    def send(self, client, method, url):
        """Gives the reply to a GET or a POST, and takes back what the request did."""
        with undone():
            return client.post(url, **self.request) if method == "post" else client.get(url)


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


def pages_by_app():
    """The rules of the routes that give a whole page, by the route's name, under the name of their app."""
    found = defaultdict(dict)
    for name, rule in rules().items():
        if rule.page:
            found[name.rpartition(":")[0] or "site"][name] = rule
    return dict(sorted(found.items()))


def refused(response):
    return response.status_code in (403, 404) or response.get("Location", "").startswith("/sign-in/?next=")


@contextmanager
def undone():
    """Takes back whatever is written to the database meanwhile."""
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
