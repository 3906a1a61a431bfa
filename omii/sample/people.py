"""The demo's accounts."""

from django.contrib.auth.hashers import make_password

from omii.accounts.models import Role, User

PASSWORD = "omii-demo"
SIGN_INS = ("teacher", "student", "assistant", "admin")

_STAFF = {
    "admin": ("Administrator", Role.ADMIN),
    "teacher": ("Profesor", Role.TEACHER),
    "assistant": ("Asistent", Role.TEACHER),
}
_FIRST_NAMES = (
    "Ana Andrei Bianca Bogdan Cătălin Cristina Dan Diana Elena Florin Gabriela Horia "
    "Ioana Ionuț Laura Mihai Mădălina Oana Petru Răzvan Sorina Ștefan Teodora Vlad"
)


def make_people() -> tuple[dict[str, User], list[User]]:
    """The staff by user name, and the students. The first student is the one whom a visitor enters as."""
    shared = {"last_name": "Exemplu", "password": make_password(PASSWORD), "is_sample": True}
    staff = {
        username: User.objects.create(username=username, first_name=name, role=role, **shared)
        for username, (name, role) in _STAFF.items()
    }
    students = [
        User.objects.create(
            username=f"student{n}" if n > 1 else "student", first_name=name, student_id=f"{4200 + n:06}", **shared
        )
        for n, name in enumerate(_FIRST_NAMES.split(), 1)
    ]
    return staff, students
