from omii.accounts.passwords import reset_password
from tests.cast import person
from tests.routes import EVERYONE, MEMBERS, NOBODY, Rule


def newcomer(world):
    user = person("newcomer")
    reset_password(user, by=None)
    return [user.pk]


RULES = {
    "accounts:sign_in": Rule(EVERYONE, page=True),
    "accounts:sign_out": Rule(EVERYONE),
    "accounts:setup": Rule(NOBODY),
    "accounts:account": Rule(MEMBERS, page=True),
    "accounts:forgotten": Rule(EVERYONE, page=True),
    "accounts:choose_password": Rule(EVERYONE, page=True),
    "accounts:welcome": Rule(EVERYONE, lambda w: [w.student.pk, "wrong"]),
    "accounts:users": Rule("admin", page=True),
    "accounts:new_user": Rule("admin", page=True),
    "accounts:user": Rule("admin", lambda w: [w.student.pk], page=True),
    "accounts:unlock": Rule("admin", lambda w: [w.student.pk]),
    "accounts:slip": Rule("admin", newcomer, page=True),
}
