"""What a valid draft must still mend or confirm before it is published: units, a lagging translation, an example."""

from collections.abc import Iterator

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.engine.errors import TemplateError
from exercises.engine.problem import Problem
from exercises.engine.unit_warnings import unit_warnings
from exercises.messages import Wording
from exercises.models import Template
from omii.authoring.models import Draft
from omii.site.refusals import RefusedError

NO_EXAMPLE = Wording(
    "draft.no_example",
    en="work one example yourself, with an answer that is asked, and enter it under Examples",
    ro="rezolvați singur un exemplu, cu un răspuns dintre cele cerute, și introduceți-l la Exemple",
)
_LAGGING = {
    "en": Wording(
        "draft.english_unchanged",
        en="the Romanian statement was changed and the English one was not, yet the same formulas mark both. "
        "Change it too, or confirm when you publish that the two say the same",
        ro="enunțul în română a fost modificat, iar cel în engleză nu, deși amândouă sunt notate cu aceleași formule. "
        "Modificați-l și pe acesta sau confirmați la publicare că cele două spun același lucru",
    ),
    "ro": Wording(
        "draft.romanian_unchanged",
        en="the English statement was changed and the Romanian one was not, yet the same formulas mark both. "
        "Change it too, or confirm when you publish that the two say the same",
        ro="enunțul în engleză a fost modificat, iar cel în română nu, deși amândouă sunt notate cu aceleași formule. "
        "Modificați-l și pe acesta sau confirmați la publicare că cele două spun același lucru",
    ),
}


def warnings_of(problem: Problem, template: Template) -> list[TemplateError]:
    """Every open warning about `problem`, which is a draft of `template`."""
    return [*unit_warnings(problem), *_lagging_statement(problem, template), *_missing_example(problem)]


def can_be_confirmed(warning: TemplateError) -> bool:
    return warning.cause.wording in _LAGGING.values()


def refuse_open_warnings(problem: Problem, template: Template, *, statements_agree: bool) -> None:
    for warning in warnings_of(problem, template):
        if not (statements_agree and can_be_confirmed(warning)):
            text = _("A problem with an open warning cannot be published: %(cause)s.")
            raise RefusedError(text % {"cause": warning.message(get_language())})


def _missing_example(problem: Problem) -> Iterator[TemplateError]:
    """Warn of a problem with no worked example, unless it asks for no calculation."""
    calculated = {key for key, step in problem.steps.items() if step.asked and step.needs}
    if calculated and all(calculated.isdisjoint(example.answers) for example in problem.template.examples):
        yield TemplateError(NO_EXAMPLE(), ("examples",))


def _lagging_statement(problem: Problem, template: Template) -> Iterator[TemplateError]:
    """Warn if the statement changed in one language only.

    It is compared with the published version or, for a copy that has none, with its original.
    """
    earlier = template.current
    if earlier is None:
        draft = Draft.objects.filter(template=template).select_related("origin__current").first()
        earlier = draft.origin.current if draft and draft.origin else None
    if earlier is None:
        return
    old, new = dict(earlier.problem.template.statement), dict(problem.template.statement)
    if not (all(old.values()) and all(new.values())):
        return
    unchanged = [lang for lang in _LAGGING if old[lang].split() == new[lang].split()]
    if len(unchanged) == 1:
        path = ("statement", unchanged[0])
        yield TemplateError(_LAGGING[unchanged[0]](), path, line=problem.line_of(path))
