"""Decides which waiting request gets a web process's next free thread."""

import asyncio
import re
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from enum import IntEnum


class Rank(IntEnum):
    SAVE = 0
    SMALL = 1
    """A running attempt's clock, and handing it in."""
    PAGE = 2
    START = 3
    """Last, since a student's time runs only once they have started."""


_ROUTES = {
    Rank.SAVE: re.compile(r"POST /attempts/\d+/save/"),
    Rank.SMALL: re.compile(r"GET /attempts/\d+/clock/|POST /attempts/\d+/submit/"),
    Rank.START: re.compile(r"POST /tests/\d+/"),
}


def rank_of(method: str, path: str) -> Rank:
    return next((rank for rank, route in _ROUTES.items() if route.fullmatch(f"{method} {path}")), Rank.PAGE)


class Turns:
    """Gives out `threads` turns at a time, by rank and then by arrival. Pages and starts never take the last one."""

    def __init__(self, threads: int) -> None:
        self.threads = threads
        self.waiting: dict[Rank, deque[asyncio.Future[None]]] = {rank: deque() for rank in Rank}
        self.running: dict[asyncio.Future[None], Rank] = {}

    @asynccontextmanager
    async def take(self, rank: Rank) -> AsyncIterator[None]:
        turn: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        self.waiting[rank].append(turn)
        self._give_out()
        try:
            await turn
            yield
        finally:
            self.running.pop(turn, None)
            self._give_out()

    def _give_out(self) -> None:
        for rank, queue in self.waiting.items():
            while queue and self._has_room_for(rank):
                if not (turn := queue.popleft()).cancelled():
                    self.running[turn] = rank
                    turn.set_result(None)

    def _has_room_for(self, rank: Rank) -> bool:
        running = list(self.running.values())
        if rank >= Rank.PAGE and sum(each >= Rank.PAGE for each in running) >= self.threads - 1:
            return False
        # Several starts at once would be no quicker, and would take the interpreter from the saves.
        return len(running) < self.threads and not (rank == Rank.START and rank in running)
