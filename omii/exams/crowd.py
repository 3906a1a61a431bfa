"""Open pages ask for their clock less often when there are very many, so that the asking does not hold up saves."""

import threading
from collections import OrderedDict

USUAL_SECONDS, LONGEST_SECONDS = 10, 30
"""How long a page that has heard nothing from the server waits before it asks."""
POLLS_A_SECOND = 25
"""One web process takes about this many polls a second, until the wait is at its longest."""
REMEMBERED_SECONDS = 2 * LONGEST_SECONDS


class Crowd:
    """The attempts that this process has lately heard from."""

    def __init__(self) -> None:
        self.heard_at: OrderedDict[int, float] = OrderedDict()
        self.lock = threading.Lock()

    def seconds_between_polls(self, attempt_id: int, now: float) -> int:
        """Count the attempt in, and say how long its page should wait."""
        with self.lock:
            self.heard_at[attempt_id] = now
            self.heard_at.move_to_end(attempt_id)
            while next(iter(self.heard_at.values())) < now - REMEMBERED_SECONDS:
                self.heard_at.popitem(last=False)
            return min(max(len(self.heard_at) // POLLS_A_SECOND, USUAL_SECONDS), LONGEST_SECONDS)


crowd = Crowd()
