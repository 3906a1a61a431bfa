from django.db import models


class Submission(models.Model):
    """One sending of a form, remembered so that a second click gets the first one's reply."""

    digest = models.CharField(primary_key=True, max_length=64)
    expires_at = models.DateTimeField(db_index=True)
    sealed_reply = models.TextField(default="")
    """The encrypted reply, empty while the first request runs. Only a request with the same content can open it."""

    def __str__(self) -> str:
        return self.digest


class WebHeartbeat(models.Model):
    """The one row that says when a web process could last write."""

    at = models.DateTimeField()

    def __str__(self) -> str:
        return self.at.isoformat()


class Outage(models.Model):
    """A time in which the site was down or could not write. One that goes on grows at its end."""

    began_at = models.DateTimeField()
    ended_at = models.DateTimeField(db_index=True)
    cause = models.CharField(max_length=10)
    """The value of an `OutageCause`."""

    class Meta:
        ordering = ["-ended_at"]

    def __str__(self) -> str:
        return f"{self.began_at:%Y-%m-%d %H:%M:%S} to {self.ended_at:%Y-%m-%d %H:%M:%S %Z} ({self.cause})"

    @property
    def seconds(self) -> float:
        return (self.ended_at - self.began_at).total_seconds()
