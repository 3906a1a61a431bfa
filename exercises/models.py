"""Templates and their immutable versions."""

import json
from typing import Any

from django.conf import settings
from django.db import models
from django.utils.translation import get_language

from exercises.catalogue import PROJECT_PREFIX, THEORY_PREFIX
from exercises.engine.glossary import topics
from exercises.engine.loading import load_stored
from exercises.engine.problem import Problem
from exercises.engine.text import Text

MAX_COMPILED = 500
THEORY = models.Q(owner=None, key__startswith=THEORY_PREFIX)
"""The built-in theory questions, which lists keep apart from the calculations."""
PROJECT = models.Q(owner=None, key__startswith=PROJECT_PREFIX)
"""The built-in semester projects, which are too long for practice, a mock exam or a pool."""

_compiled: dict[str, Problem] = {}


class Template(models.Model):
    key = models.CharField(max_length=40, unique=True)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    """The author. A template of the built-in bank has none."""
    current = models.ForeignKey("TemplateVersion", models.SET_NULL, null=True, blank=True, related_name="+")
    # The fields below are copied from the current version, for lists and search.
    topic = models.CharField(max_length=40)
    topic_ro = models.TextField(blank=True)
    """The name of a topic of the author's own, whose key `topic` then is."""
    topic_en = models.TextField(blank=True)
    title_ro = models.TextField()
    title_en = models.TextField()
    position = models.CharField(max_length=400)
    search_text = models.TextField()
    answer_count = models.PositiveIntegerField(default=0)
    has_parts = models.BooleanField(default=False)

    class Meta:
        ordering = ["position"]

    def __str__(self) -> str:
        return self.key

    @property
    def title(self) -> str:
        return self.title_ro if get_language() == "ro" else self.title_en

    @property
    def is_theory(self) -> bool:
        return self.owner_id is None and self.key.startswith(THEORY_PREFIX)

    @property
    def is_project(self) -> bool:
        return self.owner_id is None and self.key.startswith(PROJECT_PREFIX)

    @property
    def topic_name(self) -> Text:
        return topics().get(self.topic) or Text(ro=self.topic_ro, en=self.topic_en)

    @property
    def problem(self) -> Problem:
        assert self.current, "a template has no problem until it is published"
        return self.current.problem


class VersionManager(models.Manager["TemplateVersion"]):
    def get_queryset(self) -> models.QuerySet["TemplateVersion"]:
        # These long texts are needed only once in each process, when the version is first compiled.
        return super().get_queryset().defer("source", "filled")


class TemplateVersion(models.Model):
    template = models.ForeignKey(Template, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    """The YAML as written."""
    filled = models.TextField()
    """The template as JSON, with the glossary filled in. A JSON column of PostgreSQL would reorder the steps."""
    digest = models.CharField(max_length=64)
    created_at = models.DateTimeField(auto_now_add=True)

    objects = VersionManager()

    class Meta:
        base_manager_name = "objects"
        constraints = [models.UniqueConstraint(fields=["template", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return f"{self.template} v{self.number}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("a version never changes; publish a new one")
        super().save(*args, **kwargs)

    @property
    def problem(self) -> Problem:
        problem = _compiled.get(self.digest)
        if problem is None:
            if len(_compiled) >= MAX_COMPILED:
                _compiled.clear()
            problem = _compiled[self.digest] = load_stored(json.loads(self.filled))
        return problem
