from tests.routes import EVERYONE, MEMBERS, NOBODY, Rule

RULES = {
    "home": Rule(MEMBERS, page=True),
    "demo": Rule(NOBODY, request={"data": {"as": "teacher"}}),
    "health": Rule(EVERYONE),
    "language": Rule(EVERYONE),
    "reading": Rule(EVERYONE),
    "guide": Rule(EVERYONE, lambda world: ["teachers"], page=True),
    "errata": Rule(EVERYONE, page=True),
}
