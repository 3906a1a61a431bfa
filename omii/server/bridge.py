"""Runs Django on a few threads that never wait for the network.

The event loop reads a whole request before a thread sees it, and sends the reply once the thread is free again.
Django's own ASGI handler would take a new thread and database connection for each request.
"""

import asyncio
import io
import os
import sys
import tempfile
from collections.abc import Awaitable, Callable, Iterable, MutableMapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any
from urllib.parse import unquote_to_bytes
from wsgiref.util import FileWrapper

from django.conf import settings
from django.http import HttpResponse

from omii.server.request_queue import RequestQueue, priority_of
from omii.site.outages.disk import no_space, state_of

THREADS = 4
IN_MEMORY_BYTES = 65_536
"""A longer body waits in a temporary file. This is also the size of the pieces in which a file is sent."""

Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


@dataclass
class _Reply:
    status: int = 500
    headers: Iterable[tuple[str, str]] = ()
    body: bytes | IO[bytes] = b""


class _Unreadable(io.RawIOBase):
    """Stands for a body that found no room, so that the site itself says why in the reader's language."""

    def __init__(self, error: OSError) -> None:
        self.error = error

    def readinto(self, buffer: Any) -> int:
        raise self.error


class Bridge:
    def __init__(self, application: Callable[..., Any], before_each: Callable[[], None]) -> None:
        self.application, self.before_each = application, before_each
        self.threads = ThreadPoolExecutor(THREADS, "web")
        self.queue = RequestQueue(THREADS)

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        environ = _environ(scope)
        with tempfile.SpooledTemporaryFile(IN_MEMORY_BYTES) as body:
            environ["wsgi.input"] = body
            # The site refuses a request that announces too much, and needs none of its body for that.
            if int(environ.get("CONTENT_LENGTH") or 0) <= settings.MAX_REQUEST_BYTES:
                try:
                    if not await _read(receive, body, environ):
                        return
                except OSError as error:
                    environ["wsgi.input"] = _Unreadable(error)
                    with suppress(OSError):
                        body.close()
            async with self.queue.turn(priority_of(environ["REQUEST_METHOD"], environ["PATH_INFO"])):
                reply = await asyncio.get_running_loop().run_in_executor(self.threads, self._answer, environ)
        await _send(reply, send, environ["REQUEST_METHOD"])

    def _answer(self, environ: dict[str, Any]) -> _Reply:
        reply = _Reply()

        def start_response(status: str, headers: list[tuple[str, str]]) -> None:
            reply.status, reply.headers = int(status[:3]), headers

        self.before_each()
        response = self.application(environ, start_response)
        try:
            reply.body = _body_of(response)
        finally:
            response.close()  # On this thread, whose database connection it tidies.
        return reply


async def _read(receive: Receive, body: IO[bytes], environ: dict[str, Any]) -> bool:
    """Read a request's body, and say whether the client is still there."""
    size, more = 0, True
    while more and size <= settings.MAX_REQUEST_BYTES:
        message = await receive()
        if message["type"] == "http.disconnect":
            return False
        size, more = size + len(message["body"]), message["more_body"]
        if size > IN_MEMORY_BYTES:
            _check_room()
        body.write(message["body"])
    environ["CONTENT_LENGTH"] = str(size)
    body.seek(0)
    return True


def _check_room() -> None:
    """Refuse a large body once half of the disk's reserve is used. A file may be an answer, so it gets that half."""
    disk = state_of(Path(tempfile.gettempdir()))
    if disk.free < min(disk.reserve / 2, disk.total / 10):
        raise no_space()


def _body_of(response: Any) -> bytes | IO[bytes]:
    if isinstance(response, HttpResponse):
        return response.content
    if isinstance(response, FileWrapper) and isinstance(response.filelike, io.BufferedReader):
        file = os.fdopen(os.dup(response.filelike.fileno()), "rb")
        file.seek(response.filelike.tell())
        return file
    # On a full disk, a download is still served from memory.
    is_low = state_of(Path(tempfile.gettempdir())).is_low
    copy = tempfile.SpooledTemporaryFile(0 if is_low else IN_MEMORY_BYTES)  # noqa: SIM115  `_send` closes it.
    for chunk in response:
        copy.write(chunk)
    copy.seek(0)
    return copy


async def _send(reply: _Reply, send: Send, method: str) -> None:
    headers = [(name.encode("latin-1"), value.strip().encode("latin-1")) for name, value in reply.headers]
    await send({"type": "http.response.start", "status": reply.status, "headers": headers})
    if isinstance(reply.body, bytes):
        return await send({"type": "http.response.body", "body": reply.body})
    with reply.body as file:
        while method != "HEAD" and (chunk := file.read(IN_MEMORY_BYTES)):
            await send({"type": "http.response.body", "body": chunk, "more_body": True})
            await asyncio.sleep(0)  # A quick reader of a large file would otherwise keep the loop to itself.
    return await send({"type": "http.response.body"})


def _environ(scope: Message) -> dict[str, Any]:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": unquote_to_bytes(scope["raw_path"]).decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "REMOTE_ADDR": scope["client"][0] if scope["client"] else "",
        "wsgi.errors": sys.stderr,
        "wsgi.file_wrapper": FileWrapper,
    }
    for name, value in scope["headers"]:
        if b"_" in name:
            continue  # It could pass for the header with hyphens that a proxy sets.
        key = name.decode("latin-1").upper().replace("-", "_")
        key = key if key in ("CONTENT_TYPE", "CONTENT_LENGTH") else f"HTTP_{key}"
        earlier = environ[key] + ("; " if key == "HTTP_COOKIE" else ",") if key in environ else ""
        environ[key] = earlier + value.decode("latin-1")
    behind_tls = environ["REMOTE_ADDR"] in ("127.0.0.1", "::1") and environ.get("HTTP_X_FORWARDED_PROTO") == "https"
    environ["wsgi.url_scheme"] = "https" if behind_tls else "http"
    return environ
