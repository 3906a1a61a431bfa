"""Finding or making the account of somebody whom another server has named."""

from collections.abc import Collection
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import transaction
from django.db.models import Q, QuerySet

from omii.accounts.models import Role, User
from omii.accounts.names import free_username, name_key, tidy
from omii.accounts.signals import details_changed
from omii.courses.likeness import is_misspelt, key_of, one_holds_the_other
from omii.courses.models import Course
from omii.identities.models import Identity, Source
from omii.identities.tokens import text_of

_DETAILS = ("label", "last_name", "first_name", "email", "number")
_LONGEST_NUMBER = 40


@dataclass(frozen=True)
class Person:
    """What another server has just said about somebody."""

    source: str
    issuer: str
    subject: str
    label: str
    last_name: str = ""
    first_name: str = ""
    email: str = ""
    number: str = ""
    email_is_verified: bool = False
    """Whether the institution vouches for the address, so that the person cannot have typed it themselves."""
    number_is_verified: bool = False

    def __str__(self) -> str:
        name = f"{self.last_name} {self.first_name}".strip()
        return f"{name} ({self.email})" if name and self.email else name or self.email or self.subject

    @property
    def name_key(self) -> frozenset[str]:
        return name_key(self.last_name, self.first_name)


def names_in(claims: object) -> tuple[str, str]:
    """The last and the first name. A whole name alone is not split, since its order is not known."""
    last, first, whole = (tidy(text_of(claims, name))[:150] for name in ("family_name", "given_name", "name"))
    return (last, first) if last else (whole or first, "")


def email_in(claims: object) -> str:
    email = text_of(claims, "email").strip().lower()
    try:
        validate_email(email)
    except ValidationError:
        return ""
    return email if len(email) <= 254 else ""


def number_in(claims: object, *path: str) -> str:
    number = tidy(text_of(claims, *path))
    return number if len(number) <= _LONGEST_NUMBER else ""


def identity_of(person: Person) -> Identity | None:
    key = {"source": person.source, "issuer": person.issuer, "subject": person.subject}
    return Identity.objects.filter(**key).select_related("user").first()


def recognise(person: Person) -> Identity | None:
    """The identity that is linked already, or that a verified address or number links now."""
    if identity := identity_of(person):
        note_details(identity, person)
        return identity
    user = _holder_of_verified(person)
    return link(person, user) if user else None


def _holder_of_verified(person: Person) -> User | None:
    holders = list(_holders(*_verified_keys(person))[:2])
    if len(holders) != 1:
        return None
    user = holders[0]
    roles = [Role.STUDENT] if person.source == Source.LTI else [Role.STUDENT, Role.TEACHER, Role.GUEST]
    # Whoever made their own account may have typed anybody's address or number into it.
    is_vouched_for = user.made_by_id is not None or not user.has_password
    # An address may pass to another person, who then comes with another subject.
    is_taken = user.identities.filter(source=person.source, issuer=person.issuer).exists()
    # A mistake in a class list must not hand one student's account to another.
    is_named_alike = one_holds_the_other(person.name_key, key_of(user)) or is_misspelt(person.name_key, key_of(user))
    return user if user.role in roles and is_vouched_for and is_named_alike and not is_taken else None


def _verified_keys(person: Person) -> tuple[str, str]:
    return person.email if person.email_is_verified else "", person.number if person.number_is_verified else ""


def _holders(email: str, number: str) -> QuerySet[User]:
    found = Q(student_id__in=_spellings(number))
    return User.objects.filter(found | Q(email__iexact=email) | Q(username=email) if email else found).order_by()


def _spellings(number: str) -> list[str]:
    """A student number with every possible count of leading zeros, since spreadsheets drop them."""
    bare = number.lstrip("0")
    return [bare.rjust(width, "0") for width in range(len(bare), _LONGEST_NUMBER + 1)] if bare else []


def unlinked_names(course: Course, source: str, issuer: str) -> list[frozenset[str]]:
    """The names of the course's students, past and present, whom this server has not named yet."""
    linked = Identity.objects.filter(source=source, issuer=issuer).values("user")
    theirs = Q(pk__in=course.enrolments.order_by().values("student")) | Q(pk__in=course.former_students.values("pk"))
    return [key_of(user) for user in User.objects.filter(theirs).exclude(pk__in=linked).order_by()]


def may_have_an_account(person: Person, names: Collection[frozenset[str]]) -> bool:
    """Whether an account has the address or number, or one of the names could be theirs. Only they can tell."""
    if names and not person.last_name:
        return True
    own = person.name_key
    if any(one_holds_the_other(own, name) or is_misspelt(own, name) for name in names):
        return True
    same = Q(number__in=_spellings(person.number)) | Q(email__in=[person.email] if person.email else [])
    elsewhere = Identity.objects.filter(same).exclude(source=person.source, issuer=person.issuer)
    return _holders(person.email, person.number).exists() or elsewhere.exists()


def link(person: Person, user: User) -> Identity:
    """Link a person to an account. If another request has linked them first, return that link instead."""
    details = {name: getattr(person, name) for name in _DETAILS}
    key = {"source": person.source, "issuer": person.issuer, "subject": person.subject}
    return Identity.objects.get_or_create(**key, defaults={"user": user, **details})[0]


@transaction.atomic
def make_account(person: Person) -> Identity:
    """Make a student's account with no password. It takes an address or a number only if that is verified and free."""
    # Imports of class lists take this lock too, and one may be making the same person or the same user name.
    list(Course.objects.select_for_update(no_key=True).order_by("pk").values_list("pk"))
    if identity := identity_of(person):
        return identity
    email, number = _verified_keys(person)
    last_name, first_name = _account_name(person)
    user = User(last_name=last_name, first_name=first_name)
    user.email = "" if _holders(email, "").exists() else email
    user.student_id = "" if _holders("", number).exists() else number
    stem = free_username(person.last_name, person.first_name, set())
    taken = set(User.objects.filter(username__startswith=stem).values_list("username", flat=True))
    user.username = free_username(person.last_name, person.first_name, taken)
    user.set_unusable_password()
    user.save()
    return link(person, user)


def _account_name(named: Person | Identity) -> tuple[str, str]:
    return named.last_name or f"{named.label} {named.subject[:12]}", named.first_name


def note_details(identity: Identity, person: Person) -> None:
    """Store what the server now says of a person.

    The account's name follows the server's, until a class list or a teacher gives it another.
    """
    changed = {name: new for name in _DETAILS if (new := getattr(person, name)) and new != getattr(identity, name)}
    if not changed:
        return
    user, old_name = identity.user, _account_name(identity)
    vars(identity).update(changed)
    identity.save(update_fields=list(changed))
    if (user.last_name, user.first_name) == old_name != _account_name(identity):
        user.last_name, user.first_name = _account_name(identity)
        user.save(update_fields=["last_name", "first_name"])
        details_changed.send(User, user=user)
