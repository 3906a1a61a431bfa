from django.db import models

JOB_KIND = "backups.backup"


class BackupRecord(models.Model):
    """One backup that was made, or that failed."""

    at = models.DateTimeField(db_index=True)
    scheduled = models.BooleanField()
    encrypted = models.BooleanField(default=False)
    size = models.PositiveBigIntegerField(null=True, blank=True)
    """Its size in bytes. A failed backup has none."""
    file_name = models.CharField(max_length=100, blank=True)
    """The file of a scheduled backup, until it is cleared. No file is cleared that is not named here."""
    messages = models.JSONField(default=dict, blank=True)
    """Why it failed, by language."""

    class Meta:
        ordering = ["-at", "-pk"]

    def __str__(self) -> str:
        return self.at.isoformat()
