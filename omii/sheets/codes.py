"""A sheet's code: seven characters and a check character."""

import re
from random import Random

from django.utils.translation import gettext as _

from omii.accounts.codes import ALPHABET, read_code

LENGTH = 8
_PAGE = re.compile(r"[^A-Z0-9]P[^A-Z0-9]\d{1,3}$|(?<=\w{4}\W\w{4})\W\d{1,3}$", re.ASCII | re.IGNORECASE)
"""The page's number after a link or after the printed code, with whatever signs a hand scanner gives."""


class CodeError(ValueError):
    """A code that cannot be right. The message is for the teacher."""


def check_character(body: str) -> str:
    """A code's last character. The alphabet's size is prime, so one wrong character or a swap of two changes it."""
    return ALPHABET[sum(weight * ALPHABET.index(c) for weight, c in enumerate(body, 1)) % len(ALPHABET)]


def new_code(rng: Random) -> str:
    body = "".join(rng.choices(ALPHABET, k=LENGTH - 1))
    return body + check_character(body)


def read_sheet_code(typed: str) -> str:
    """The code in what a person typed, or in the whole link that a hand scanner read."""
    code = read_code(_PAGE.sub("", typed.strip()))
    if code.startswith("HTTP") and len(code) > 2 * LENGTH:
        # A scanner set to another keyboard layout garbles the slashes, so the link is not split on them.
        code = code[-LENGTH:]
    if len(code) != LENGTH:
        raise CodeError(_("A code has 8 letters and digits, as printed at the foot of every page."))
    if stray := next((character for character in code if character not in ALPHABET), ""):
        raise CodeError(_("No code contains “%(character)s”. Look at the sheet again.") % {"character": stray})
    if check_character(code[:-1]) != code[-1]:
        raise CodeError(_("One of the characters is wrong, or two are swapped. Look at the sheet again."))
    return code
