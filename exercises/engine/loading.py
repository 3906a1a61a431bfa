"""From a template's text, or its stored form, to a problem."""

from typing import Any

from exercises.engine.errors import TemplateError
from exercises.engine.glossary import complete
from exercises.engine.problem import Problem, compile_problem
from exercises.engine.schema import validate
from exercises.engine.source import decode, read_yaml


def load_template(content: str | bytes, source: str = "") -> Problem:
    """The problem in a template's YAML.

    A `TemplateError` names `source`, the line and the field. Its `others` are the further faulty formulas.
    """
    document = None
    try:
        document = read_yaml(content if isinstance(content, str) else decode(content))
        return compile_problem(complete(validate(document.data)), document)
    except TemplateError as error:
        first, *others = (
            fault.placed(source, fault.line or (document.line_of(fault.path) if document else None))
            for fault in (error, *error.others)
        )
        first.others = others
        raise first from None


def load_stored(data: dict[str, Any]) -> Problem:
    """The problem that was stored as `problem.template.as_data()`. The glossary is not consulted."""
    return compile_problem(validate(data))
