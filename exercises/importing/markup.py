"""Rewrites a question's texts as a template's prose, in both languages where the author wrote both."""

import html
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from urllib.parse import unquote

from markdown_it import MarkdownIt

from exercises.engine.errors import FormulaError
from exercises.engine.latex import latex_box
from exercises.engine.prose import as_prose
from exercises.engine.render import plain
from exercises.engine.text import LANGUAGES
from exercises.importing.html_text import LEVEL, LOWERED, RAISED, flattened
from exercises.importing.questions import Markup, UnusableError
from exercises.messages import Message, Wording

MAX_LENGTH = 100_000
"""The most characters in one text, with its HTML but without its pictures."""
MAX_PROSE = 10_000
"""The most characters that a template's text holds."""

_VALUE = re.compile("\U000f0013([^\U000f0014]*)\U000f0014")
_PICTURE = "\U000f0015"
_PRIVATE = re.compile("[\U000f0010-\U000f0015\x00-\x08\x0b-\x1f\x7f-\x9f]")
_DATA = re.compile(r"data:image/[\w.+-]{1,20};base64,([A-Za-z0-9+/=\s]*)")
# Moodle leaves single dollar signs alone, so they count only around a LaTeX command.
_MATHS = re.compile(
    r"\\\((.{1,1000}?)\\\)|\\\[(.{1,1000}?)\\\]|\$\$(.{1,1000}?)\$\$|\[tex\](.{1,1000}?)\[/tex\]"
    r"|\$(?=[^$\n]{0,300}\\[A-Za-z])(?!\s)([^$\n]{1,1000})(?<!\s)\$(?!\d)",
    re.DOTALL,
)
_SCRIPTS = re.compile(rf"([^\W\d_]|\d{{1,20}}|[)\]])?((?:[{LOWERED}{RAISED}][^{LOWERED}{RAISED}{LEVEL}\n]*{LEVEL})+)")
_SCRIPT = re.compile(rf"([{LOWERED}{RAISED}])([^{LEVEL}]*){LEVEL}")
_SMALL = {
    LOWERED: str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
    RAISED: str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
}
_AS_SIGNS = str.maketrans({LOWERED: "_(", RAISED: "^(", LEVEL: ")"})
_AS_LATEX = str.maketrans({LOWERED: "_{", RAISED: "^{", LEVEL: "}", "\n": " "})
_TRANSLATIONS = (
    re.compile(r"\{mlang +(\w+)[^{}]{0,40}\}((?:(?!\{mlang).)*+)\{mlang\}", re.DOTALL),
    re.compile(r'<span(?=[^>]{0,99}"multilang")[^>]{0,99}\slang="(\w+)"[^>]{0,99}>(.{0,10000}?)</span>', re.DOTALL),
)
_MARKDOWN = MarkdownIt("commonmark").enable("table")

TOO_LONG = Wording(
    "import.text_too_long",
    en="a text is longer than {limit} characters",
    ro="un text are peste {limit} de caractere",
)
NO_PICTURE = Wording(
    "import.no_picture",
    en='its picture "{name}" is not in the file',
    ro="imaginea „{name}” nu se află în fișier",
)
PICTURE_DROPPED = Wording(
    "import.picture_dropped", en="a picture in its feedback is not kept", ro="o imagine din comentarii nu se păstrează"
)
LATEX_AS_TYPED = Wording(
    "import.latex_as_typed",
    en="a formula is shown as it was typed: {cause}",
    ro="o formulă este afișată așa cum a fost tastată: {cause}",
)


def placeholder(key: str) -> str:
    """What stands for a given's value in a text until it is rewritten."""
    return f"\U000f0013{key}\U000f0014"


@dataclass
class Rewriter:
    """Rewrites the texts of one question."""

    lang: str
    """The language of a text that the author wrote in only one."""
    changes: list[Message] = field(default_factory=list)
    wildcards: Callable[[str], str] = str
    """Replaces the wildcards of a calculated question."""

    def prose(self, markup: Markup, pictures: dict[str, str] | None = None) -> dict[str, str]:
        """The text by language, or nothing. Its pictures go into `pictures`: each in Base64, with its description."""
        texts = self._by_language(lambda lang: self._prose(self._flat(markup, lang, pictures)))
        if any(len(text) > MAX_PROSE for text in texts.values()):
            raise UnusableError(TOO_LONG(limit=MAX_PROSE))
        return texts

    def plain(self, markup: Markup) -> dict[str, str]:
        """The text by language, for a place that typesets nothing. A wildcard is shown as its name."""

        def text(lang: str) -> str:
            flat = _VALUE.sub(r"\1", self._flat(markup, lang, None))
            return _MATHS.sub(lambda found: _as_plain_text(found, lang), _small_digits(flat)).translate(_AS_SIGNS)

        return self._by_language(text)

    def _by_language(self, write: Callable[[str], str]) -> dict[str, str]:
        texts = {lang: text for lang in LANGUAGES if (text := write(lang).strip())}
        return {self.lang: texts.popitem()[1]} if len(set(texts.values())) == 1 else texts

    def _flat(self, markup: Markup, lang: str, pictures: dict[str, str] | None) -> str:
        files = {f"@@PLUGINFILE@@{path}": content for path, content in markup.files.items()}

        def set_aside(found: re.Match[str]) -> str:
            files[name := f"embedded-{len(files)}"] = found[1]
            return name

        def picture(address: str, description: str) -> str:
            content = files.get(unquote(address.partition("?")[0]))
            if pictures is None:
                self.changes.append(PICTURE_DROPPED())
                return ""
            if content is None:
                raise UnusableError(NO_PICTURE(name=unquote(address).rpartition("/")[2][:80]))
            pictures.setdefault(content, " ".join(description.split()))
            return f" {_PICTURE}{list(pictures).index(content) + 1} "

        text = _DATA.sub(set_aside, _PRIVATE.sub(" ", markup.text))
        if len(text) > MAX_LENGTH:
            raise UnusableError(TOO_LONG(limit=MAX_LENGTH))
        source = _as_html(self.wildcards(_in_language(text, lang)), markup.format)
        flat = flattened(source + ('<img src="@@PLUGINFILE@@">' if "" in markup.files else ""), picture, self.changes)
        # Several pictures become one, in which each has its number.
        return re.sub(rf" ?{_PICTURE}(\d+)", r" [\1]" if len(pictures or ()) > 1 else "", flat)

    def _prose(self, flat: str) -> str:
        pieces, end = [], 0
        for found in _MATHS.finditer(flat):
            pieces += [self._words(flat[end : found.start()]), self._formula(found[found.lastindex or 0], found[0])]
            end = found.end()
        return "".join([*pieces, self._words(flat[end:])])

    def _words(self, text: str) -> str:
        pieces = _SCRIPTS.split(_small_digits(text))
        written = [_literal(pieces[0])]
        for base, scripts, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            latex = _SCRIPT.sub(lambda found: found[1] + _upright(found[2]) + LEVEL, scripts)
            written += [self._formula((base or r"\,") + latex, (base or "") + scripts), _literal(after)]
        return "".join(written)

    def _formula(self, latex: str, typed: str) -> str:
        latex = _VALUE.sub(r"\\given{\1}", latex.translate(_AS_LATEX)).strip()
        latex = re.sub(r"\\?\$", r"\\textdollar ", latex)
        # Without a command or an index in braces, it would be read as a template's formula: ab as a with index b.
        latex = latex if re.search(r"\\|[_^]\{", latex) else rf"\textstyle {latex}"
        try:
            latex_box(latex, self.lang)
        except FormulaError as error:
            self.changes.append(LATEX_AS_TYPED(cause=error.cause))
            return _literal(typed)
        return f"${latex}$"


def _in_language(text: str, lang: str) -> str:
    for pattern in _TRANSLATIONS:
        if written := [found[1][:2] for found in pattern.finditer(text)]:
            chosen = next(each for each in (lang, "ot", written[0]) if each in written)
            pieces = pattern.split(text)
            kept = (words * (code[:2] == chosen) for code, words in zip(pieces[1::3], pieces[2::3], strict=True))
            text = pieces[0] + "".join(words + after for words, after in zip(kept, pieces[3::3], strict=True))
    return text


def _as_html(text: str, form: str) -> str:
    if form == "plain":
        return html.escape(text).replace("\n", "<br>")
    if form == "markdown":
        # Markdown would take a formula's backslashes, stars and underscores for its own.
        text = _MATHS.sub(lambda found: re.sub(r"[\\*_`<\[\]]", lambda sign: f"&#{ord(sign[0])};", found[0]), text)
        return str(_MARKDOWN.render(text))
    return re.sub(r"\n(?![^<>]{0,500}\">)", "<br>", re.sub(r">\s+<", "> <", text)) if form == "moodle" else text


def _small_digits(text: str) -> str:
    """Write an index or exponent of digits alone in small digits, unless another follows or comes before it."""
    alone = rf"(?<!{LEVEL})([{LOWERED}{RAISED}])([0-9+−-]*)( ?){LEVEL}(?![{LOWERED}{RAISED}])"
    return re.sub(alone, lambda found: found[2].translate(_SMALL[found[1]]) + found[3], text)


def _upright(text: str) -> str:
    return text if re.search(r"[\\{}^_\U000f0013]", text) else rf"\text{{{text}}}"


def _literal(text: str) -> str:
    pieces = _VALUE.split(text.translate(_AS_SIGNS))
    return "".join(f"{{{piece}}}" if n % 2 else as_prose(piece) for n, piece in enumerate(pieces))


def _as_plain_text(found: re.Match[str], lang: str) -> str:
    try:
        return plain(latex_box(found[found.lastindex or 0].translate(_AS_LATEX), lang))
    except FormulaError:
        return found[0]
