import os
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from django.contrib.auth.hashers import Argon2PasswordHasher


class Argon2(Argon2PasswordHasher):
    """Argon2id as OWASP's Password Storage Cheat Sheet sets it. Django's 100 MiB would stall a room signing in."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1

    def encode(self, password: str, salt: str) -> str:
        return _thread_of(os.getpid()).submit(super().encode, password, salt).result()

    def verify(self, password: str, encoded: str) -> bool:
        return _thread_of(os.getpid()).submit(super().verify, password, encoded).result()


@cache
def _thread_of(process: int) -> ThreadPoolExecutor:
    """The one thread on which a process hashes passwords, so that it needs the memory for only one hash."""
    return ThreadPoolExecutor(1)
