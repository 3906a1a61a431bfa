"""What a question's log of checks adds up to."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from omii.exams.models import Answer
from omii.homework.models import Action, Check


class History:
    """The record that `practice.checking` works on. Each mapping goes by step key."""

    def __init__(self, answers: Iterable[Answer], checks: Iterable[Check]) -> None:
        self.keys = {answer.pk: answer.key for answer in answers}
        self.typed = {answer.key: answer.text for answer in answers}
        self.checks = list(checks)
        self.checked: dict[str, str] = {}
        self.misses: dict[str, list[Any]] = {}
        self.hints: dict[str, int] = {}
        self.carried: Counter[str] = Counter()
        """How many of the misses are from earlier attempts."""
        self.last: dict[str, Check] = {}
        self.first_right: dict[str, datetime] = {}
        """For each answer, the time at which its first right text was typed."""
        self.reopened: set[str] = set()
        """The answers that were opened again, and not checked since."""
        for check in self.checks:
            self._take(self.keys[check.answer_id], check)

    def _take(self, key: str, check: Check) -> None:
        if check.is_right and check.typed_at:
            self.first_right.setdefault(key, check.typed_at)
        if check.action == Action.HINT:
            self.hints[key] = self.hints.get(key, 0) + 1
        elif check.action == Action.REOPEN:
            self.reopened.add(key)
        elif check.action == Action.CHECK:
            self.checked[key], self.last[key] = check.text, check
            self.reopened.discard(key)
            if check.used_try:
                self.misses.setdefault(key, []).append(check.value)
                self.carried[key] += check.is_carried
