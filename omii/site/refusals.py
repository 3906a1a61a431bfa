"""The error with which a rule refuses what somebody asked for."""


class RefusedError(Exception):
    """A refusal, whose message is translated and is shown to the person who asked."""
