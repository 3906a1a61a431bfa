"""Reads the id of a row from an address or a form."""

LONGEST_ID = 18
"""A number of more digits may not fit in the database's largest integer."""


def read_id(text: str) -> int | None:
    """The id that a text holds, or None if it cannot be one.

    >>> read_id("42"), read_id(""), read_id("-1"), read_id("²"), read_id("9" * 19)
    (42, None, None, None, None)
    """
    return int(text) if text.isascii() and text.isdecimal() and len(text) <= LONGEST_ID else None
