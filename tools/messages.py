"""Lists interface strings with no Romanian translation, and translations that nothing uses.

    python -m tools.messages [PATH-PART…]

Add what it prints to the app's file in locale/ro/. No gettext is needed.
"""

import io
import sys
from functools import cache
from pathlib import Path

import polib
from babel.messages.extract import extract
from django.utils.translation.template import templatize

ROOT = Path(__file__).parent.parent
_CALLS = {
    **dict.fromkeys(("_", "gettext", "gettext_lazy", "gettext_noop")),
    **dict.fromkeys(("ngettext", "ngettext_lazy"), (1, 2)),
    **dict.fromkeys(("pgettext", "pgettext_lazy"), ((1, "c"), 2)),
}

Key = tuple[str | None, str]


@cache
def used() -> dict[Key, tuple[str, str]]:
    """Each string of the code and the templates, with its plural and a file that has it."""
    found: dict[Key, tuple[str, str]] = {}
    for path in sorted(
        [*ROOT.glob("omii/**/*.py"), *ROOT.glob("templates/**/*.html"), *ROOT.glob("templates/**/*.txt")]
    ):
        text = path.read_text("utf-8")
        if path.suffix != ".py":
            text = "\n".join(line.strip() for line in templatize(text).splitlines())
        for _, message, _, context in extract("python", io.BytesIO(text.encode()), _CALLS):
            one, many = message[:2] if isinstance(message, tuple) else (message, "")
            found.setdefault((context, one), (many, str(path.relative_to(ROOT))))
    return found


def catalogues() -> list[tuple[str, polib.POEntry]]:
    return [(path.name, entry) for path in sorted(ROOT.glob("locale/ro/*.po")) for entry in polib.pofile(str(path))]


def untranslated() -> dict[Key, tuple[str, str]]:
    done = {(entry.msgctxt, entry.msgid) for _, entry in catalogues() if entry.translated()}
    return {key: place for key, place in used().items() if key not in done}


def unused() -> list[tuple[str, str]]:
    wanted = used()
    return [(name, entry.msgid) for name, entry in catalogues() if (entry.msgctxt, entry.msgid) not in wanted]


def main() -> None:
    parts = sys.argv[1:] or [""]
    for (context, one), (many, path) in untranslated().items():
        if any(part in path for part in parts):
            forms = dict.fromkeys(range(3), "") if many else {}
            print(polib.POEntry(msgctxt=context, msgid=one, msgid_plural=many, msgstr_plural=forms).__unicode__(0))
    for name, text in unused():
        if any(part in name for part in parts):
            print(f"# unused in {name}: {text}")


if __name__ == "__main__":
    main()
