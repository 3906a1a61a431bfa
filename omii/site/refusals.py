"""How a rule says no."""


class RefusedError(Exception):
    """The message is translated, and is for the person who asked."""
