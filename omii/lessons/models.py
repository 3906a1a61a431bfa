from typing import Any

from django.db import models, transaction
from django.db.models import Q
from django.db.models.signals import post_delete
from django.dispatch import receiver

from exercises.engine.glossary import topics
from exercises.engine.text import Text
from omii.accounts.models import User
from omii.courses.models import Course

FOLDER = "notes"


class NoteQuerySet(models.QuerySet["Note"]):
    def visible_to(self, user: User) -> "NoteQuerySet":
        return self.filter(Q(course__in=Course.objects.staffed_by(user)) | Q(course__in=Course.objects.taken_by(user)))


class Note(models.Model):
    """A teacher's text or file, shown with a topic's lesson to the people of one course."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="notes")
    topic = models.CharField(max_length=40)
    title = models.CharField(max_length=150)
    text = models.TextField(blank=True)
    file = models.FileField(upload_to=FOLDER, blank=True)
    size = models.PositiveIntegerField(default=0)
    """The file's size, in bytes."""

    objects = NoteQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def topic_name(self) -> Text:
        return topics()[self.topic]

    @property
    def is_pdf(self) -> bool:
        return str(self.file.name).endswith(".pdf")


@receiver(post_delete, sender=Note)
def _delete_file(instance: Note, **_: Any) -> None:
    """Delete a note's file with it. This is a signal, since notes also go with a deleted course."""
    if name := instance.file.name:
        transaction.on_commit(lambda: instance.file.storage.delete(name))
