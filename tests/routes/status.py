from tests.routes import Rule

RULES = {
    "status:page": Rule("admin", page=True),
    "status:queue": Rule("admin"),
    "status:mail": Rule("admin"),
    "status:test_mail": Rule("admin"),
}
