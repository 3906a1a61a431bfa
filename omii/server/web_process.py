"""One web process: Gunicorn keeps it alive, Uvicorn holds its connections, and the bridge runs Django."""

import asyncio
import os
import resource
import signal
from contextlib import suppress
from typing import Any

from uvicorn_worker import UvicornWorker

from omii.server.bridge import Bridge
from omii.server.connections import Connection

MOST_OPEN_FILES = 16_384


class WebProcess(UvicornWorker):  # type: ignore[misc]
    CONFIG_KWARGS: dict[str, Any] = {
        "http": Connection,
        "interface": "asgi3",
        "ws": "none",
        "lifespan": "off",
        "proxy_headers": False,
        "access_log": False,
        "server_header": False,
        "timeout_graceful_shutdown": 4,
    }

    def load_wsgi(self) -> None:
        from omii.site.outages import heartbeat  # Gunicorn reads this module before Django is set up.

        _allow_many_connections()
        self.heartbeat = heartbeat.start()
        self.wsgi = Bridge(self.app.wsgi(), self.heartbeat.beat_if_due)

    async def _serve(self) -> None:
        beating = asyncio.create_task(self._keep_beating())
        await super()._serve()
        beating.cancel()

    async def _keep_beating(self) -> None:
        """Write the heartbeat on the requests' own threads, so that a process whose threads are stuck goes silent."""
        beat = None
        while os.getppid() == self.ppid:
            if beat is None or beat.done():
                beat = self.wsgi.threads.submit(self.heartbeat.beat_if_due)
            await asyncio.sleep(0.5)
        signal.raise_signal(signal.SIGTERM)  # Gunicorn was killed, and nothing else would free the port.


def _allow_many_connections() -> None:
    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    with suppress(ValueError, OSError):
        wanted = MOST_OPEN_FILES if most == resource.RLIM_INFINITY else min(most, MOST_OPEN_FILES)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(allowed, wanted), most))
