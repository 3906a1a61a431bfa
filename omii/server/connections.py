"""Uvicorn's HTTP connection, with the two limits that it lacks: on headers, and on a client that has stalled."""

import asyncio
from collections import deque

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol, RequestResponseCycle

MAX_HEADER_BYTES = 65_536
STALLED_SECONDS = 60.0
"""A connection is looked at this often, and dropped if it has kept the server waiting and nothing has moved."""


class Connection(HttpToolsProtocol):
    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self.moves = 0
        self.unanswered: deque[RequestResponseCycle] = deque()
        self.header_bytes: int | None = 0
        """How much of the next request's headers has come, or None while a body is being read."""
        self.watch = self.loop.call_later(STALLED_SECONDS, self._drop_if_stalled, self._progress())

    def connection_lost(self, exc: Exception | None) -> None:
        self.watch.cancel()
        # Of several requests sent at once, Uvicorn tells only the last, and the others would write to a closed socket.
        for request in self.unanswered:
            request.disconnected = True
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        moves = self.moves
        super().data_received(data)
        if self.header_bytes is not None and self.moves == moves:
            self.header_bytes += len(data)
            if self.header_bytes > MAX_HEADER_BYTES and not self.transport.is_closing():
                self.send_400_response(f"The address and headers may have at most {MAX_HEADER_BYTES} bytes.")

    def on_headers_complete(self) -> None:
        # Headers count as a move only once they are whole, so sending them drop by drop keeps nothing open.
        self.moves, self.header_bytes = self.moves + 1, None
        super().on_headers_complete()
        self.unanswered.append(self.cycle)

    def on_body(self, body: bytes) -> None:
        self.moves += 1
        super().on_body(body)

    def on_message_complete(self) -> None:
        self.moves, self.header_bytes = self.moves + 1, 0
        super().on_message_complete()

    def on_response_complete(self) -> None:
        self.moves += 1
        self.unanswered.popleft()
        super().on_response_complete()

    def resume_writing(self) -> None:
        self.moves += 1
        super().resume_writing()

    def _progress(self) -> tuple[int, int]:
        return self.moves, self.transport.get_write_buffer_size()

    def _drop_if_stalled(self, before: tuple[int, int]) -> None:
        request = self.cycle
        is_being_answered = request and not (request.more_body or request.response_started or self.flow.write_paused)
        if self._progress() == before and not is_being_answered:
            self.transport.abort()
        else:
            self.watch = self.loop.call_later(STALLED_SECONDS, self._drop_if_stalled, self._progress())
