"""Decides which waiting request gets a web process's next free thread."""

import asyncio
import re
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from enum import IntEnum


class Priority(IntEnum):
    """The lower number goes first."""

    SAVE = 0
    SMALL = 1
    """Asking for a running attempt's clock, or handing it in."""
    PAGE = 2
    START = 3
    """Starting comes last, since a student's time runs only once they have started."""


_ROUTES = {
    Priority.SAVE: re.compile(r"POST /attempts/\d+/save/"),
    Priority.SMALL: re.compile(r"GET /attempts/\d+/clock/|POST /attempts/\d+/submit/"),
    Priority.START: re.compile(r"POST /tests/\d+/"),
}


def priority_of(method: str, path: str) -> Priority:
    return next((priority for priority, route in _ROUTES.items() if route.fullmatch(f"{method} {path}")), Priority.PAGE)


class RequestQueue:
    """Gives out `threads` turns at a time, by priority and then arrival. Pages and starts never take the last one."""

    def __init__(self, threads: int) -> None:
        self.threads = threads
        self.waiting: dict[Priority, deque[asyncio.Future[None]]] = {priority: deque() for priority in Priority}
        self.running: dict[asyncio.Future[None], Priority] = {}

    @asynccontextmanager
    async def turn(self, priority: Priority) -> AsyncIterator[None]:
        turn: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        self.waiting[priority].append(turn)
        self._give_out()
        try:
            await turn
            yield
        finally:
            self.running.pop(turn, None)
            self._give_out()

    def _give_out(self) -> None:
        for priority, queue in self.waiting.items():
            while queue and self._has_room_for(priority):
                if not (turn := queue.popleft()).cancelled():
                    self.running[turn] = priority
                    turn.set_result(None)

    def _has_room_for(self, priority: Priority) -> bool:
        running = list(self.running.values())
        if priority >= Priority.PAGE and sum(each >= Priority.PAGE for each in running) >= self.threads - 1:
            return False
        # Several starts at once would be no quicker, and would take the interpreter from the saves.
        return len(running) < self.threads and not (priority == Priority.START and priority in running)
