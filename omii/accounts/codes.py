"""Codes that people copy by hand."""

import secrets

ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
"""The characters of a code. It has no 0, O, 1, I or L, which are misread."""


def spelled(number: int, length: int) -> str:
    return "".join(ALPHABET[number // len(ALPHABET) ** place % len(ALPHABET)] for place in range(length))


def random_code(length: int) -> str:
    return spelled(secrets.randbelow(len(ALPHABET) ** length), length)


def grouped(code: str) -> str:
    """Write a code in groups of four.

    >>> grouped("ABCDEFGH")
    'ABCD-EFGH'
    """
    return "-".join(code[start : start + 4] for start in range(0, len(code), 4))


def read_code(typed: str) -> str:
    """Read a typed code, whatever its case, spaces and dashes.

    >>> read_code(" abcd – efgh ")
    'ABCDEFGH'
    """
    return "".join(character for character in typed.upper() if character.isalnum())
