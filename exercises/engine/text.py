"""Wording that exists in both languages."""

from collections.abc import Callable
from typing import Annotated

from pydantic import BaseModel, ConfigDict, StringConstraints, model_validator

from exercises.messages import BadValueError, Wording

LANGUAGES = ("ro", "en")

_Words = Annotated[str, StringConstraints(strip_whitespace=True, max_length=10_000)]

NO_LANGUAGE = Wording(
    "text.no_language",
    en="write it in at least one language, as ro or en",
    ro="scrieți textul în cel puțin o limbă, ca ro sau en",
)


class Text(BaseModel):
    """A text in Romanian, in English or in both."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    ro: _Words = ""
    en: _Words = ""

    @model_validator(mode="after")
    def _says_something(self) -> "Text":
        if not (self.ro or self.en):
            raise BadValueError(NO_LANGUAGE())
        return self

    @classmethod
    def of(cls, words: Callable[[str], str]) -> "Text":
        """The text that `words` gives for each language.

        It is not validated, because a message that quotes several of an author's texts may be longer than one may be.
        """
        return cls.model_construct(ro=words("ro").strip(), en=words("en").strip())

    def __call__(self, lang: str) -> str:
        """The wording in `lang`, or in the other language where the author wrote only one."""
        return (self.ro or self.en) if lang == "ro" else (self.en or self.ro)

    def fill(self, **values: object) -> "Text":
        """The text with each `{name}` replaced. A value that is a `Text` follows the language."""

        def filled(lang: str) -> str:
            return self(lang).format(**{k: v(lang) if isinstance(v, Text) else v for k, v in values.items()})

        return Text.of(filled)
