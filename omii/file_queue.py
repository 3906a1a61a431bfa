"""kombu's file transport, made safe for several processes. It carries tasks where there is no Redis."""

import time
import uuid
from pathlib import Path
from queue import Empty
from typing import Any

from kombu.transport import filesystem, virtual
from kombu.utils.json import dumps, loads


class Channel(filesystem.Channel):
    # Broadcasts need a shared file of bindings, which two processes that start together can leave unreadable.
    # OMII sends none, so each process keeps its bindings in memory.
    supports_fanout = False

    def get_table(self, exchange: str) -> Any:
        return virtual.Channel.get_table(self, exchange)

    def _put(self, queue: str, payload: Any, **kwargs: Any) -> None:  # type: ignore[override]
        # kombu writes in place, and a worker that reads half a message stops.
        draft = Path(self.data_folder_out, f"{time.time_ns()}_{uuid.uuid4().hex}.draft")
        try:
            draft.write_text(dumps(payload), "utf-8")
        except OSError:
            draft.unlink(missing_ok=True)  # On a full disk, each try would leave an empty file.
            raise
        draft.rename(draft.with_suffix(f".{queue}.msg"))

    def _get(self, queue: str, timeout: float | None = None) -> Any:
        for path in sorted(Path(self.data_folder_in).glob(f"*.{queue}.msg")):
            try:
                text = path.read_text("utf-8")
                path.unlink()  # Of the workers that read it, only one can remove it.
                return loads(text)
            except (FileNotFoundError, ValueError):
                continue
        raise Empty


class Transport(filesystem.Transport):
    Channel = Channel
    default_connection_params = {"hostname": None, "port": 0}  # Or kombu warns that no host is named.

    def drain_events(self, connection: Any, timeout: float | None = None, **kwargs: Any) -> None:
        # The worker acknowledges tasks only between two waits, and takes no more until it has.
        super().drain_events(connection, timeout=self.polling_interval)
