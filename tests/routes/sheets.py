from tests.routes import NO_EDITS, STAFF, Rule
from tests.sheets.printed import printed


def batch(world):
    if not hasattr(world, "batch"):
        world.batch = printed(world.exam, anonymous=1)
    return world.batch


def code(world):
    return batch(world).sheets.last().code


RULES = {
    "sheets:overview": Rule("teacher", lambda w: [batch(w).exam_id], page=True),
    "sheets:batch": Rule("teacher", lambda w: [batch(w).pk], page=True),
    "sheets:change": Rule("teacher", lambda w: [batch(w).pk]),
    "sheets:download": Rule("teacher", lambda w: [batch(w).pk, "key.pdf"]),
    "sheets:room_lists": Rule("teacher", lambda w: [batch(w).pk]),
    "sheets:unmark": Rule("teacher", lambda w: [code(w)]),
    "sheets:find": Rule(STAFF, page=True),
    "sheets:sheet": Rule("teacher", lambda w: [code(w)], page=True),
    "sheets:save": Rule("teacher", lambda w: [code(w)], request=NO_EDITS),
    "sheets:reprint": Rule("teacher", lambda w: [code(w), "solutions"]),
}
