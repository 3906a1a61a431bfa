"""Keeps the site's processes running on one machine, and leaves none behind."""

import signal
import subprocess
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress

from django.core.management.base import CommandError

STOP_SECONDS = 10
MOST_RESTARTS = 5
"""The most restarts in a minute, after which the supervisor gives up."""


class _Child:
    """A process group, and a guard that ends the group when our pipe to it closes: even if we are killed outright."""

    def __init__(self, command: Sequence[str], env: Mapping[str, str], fds: Sequence[int]) -> None:
        # Not a session each: Linux shares the processors equally among sessions, however nice a print job is.
        self.process = subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL, pass_fds=fds, process_group=0)
        guard = ["/bin/sh", "-c", f"read line; kill -s KILL -- -{self.process.pid} 2>/dev/null"]
        self.guard = subprocess.Popen(guard, stdin=subprocess.PIPE, start_new_session=True)

    def end(self) -> None:
        if self.guard.returncode is None:
            self.guard.communicate()
        self.process.wait()


def supervise(commands: Mapping[str, tuple[Sequence[str], Sequence[int]]], env: Mapping[str, str]) -> None:
    """Run each named command, with the descriptors that it inherits, until told to stop. Restart any that dies."""
    stopping: list[int] = []
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # Under nohup, it stays ignored.
            signal.signal(number, lambda received, _: stopping.append(received))
    children = {name: _Child(command, env, fds) for name, (command, fds) in commands.items()}
    deaths: list[float] = []
    try:
        while not stopping:
            time.sleep(0.2)
            for name, (command, fds) in commands.items():
                if children[name].process.poll() is not None and not stopping:
                    children[name].end()
                    deaths = [at for at in deaths if at > time.monotonic() - 60] + [time.monotonic()]
                    if len(deaths) > MOST_RESTARTS:
                        raise CommandError(f"the {name} keeps stopping; its messages are above")
                    children[name] = _Child(command, env, fds)
    finally:
        deadline = time.monotonic() + STOP_SECONDS
        for child in children.values():
            child.process.terminate()
        for child in children.values():
            with suppress(subprocess.TimeoutExpired):
                child.process.wait(max(0, deadline - time.monotonic()))
            child.end()
