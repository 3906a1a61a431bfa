"""What a teacher does on the marking page of a sheet."""

from tests.cast import client_for


def send(cast, sheet, typed=None, *, ticks=None, student=None, **more):
    """Saves the typed answers, or the ticks, of the first problem, and gives the page that follows."""
    data = {f"q1-{key}": text for key, text in (typed or {}).items()}
    data |= {f"tick-q1-{key}": tick for key, tick in (ticks or {}).items()}
    data |= {"mode": "tick" if ticks else "type", "student": student.pk if student else sheet.student_id or ""}
    return client_for(cast.teacher).post(sheet.get_absolute_url(), data | more, follow=True)
