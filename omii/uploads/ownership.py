"""Keeps an answer from naming a file that was not uploaded for it."""

from exercises.engine.answers.file import File, files_in
from omii.exams.models import Answer
from omii.site.answers.saving import Stored


def file_kind_of(answer: Answer) -> File | None:
    """The answer's kind, if it takes files."""
    kind = answer.question.version.problem.steps[answer.key].kind
    return kind if isinstance(kind, File) else None


def names_only_its_own(stored: Stored, text: str) -> bool:
    """Whether the text may be saved. Pages show the files that a text names, so they must be the answer's own."""
    names = [file.name for file in files_in(text)]
    if not names:
        return True
    if not isinstance(stored, Answer):
        return False
    answer = Answer.objects.select_related("question__version").get(pk=stored.pk)
    kind = file_kind_of(answer)
    return kind is not None and answer.uploads.filter(name__in=names).count() == len(names) <= kind.max_files
