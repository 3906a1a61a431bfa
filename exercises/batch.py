"""Answers one request of `omii batch`. docs/command-line.md lists the keys."""

import json
import os
import re
import secrets
from typing import Any

from exercises.catalogue import built_in, from_file
from exercises.engine.answers.design import Design
from exercises.engine.errors import EngineError, unknown
from exercises.engine.marking import as_chosen, mark
from exercises.engine.numerals import GIVEN_DIGITS, significant
from exercises.engine.problem import Problem
from exercises.engine.quantity import Quantity, Step, Value
from exercises.engine.question import plain_question, question
from exercises.engine.solving import Solution, read_givens
from exercises.engine.text import LANGUAGES, Text
from exercises.engine.variants import draw_with
from exercises.engine.worked import plain_worked, worked
from exercises.illustration import illustrate
from exercises.messages import Wording

MAX_LINE = 1_000_000

_KEYS = {"problem": str, "template": str, "seed": int, "givens": dict, "answers": dict, "lang": str, "include": list}
_TYPE_NAMES = {
    str: Text(en="text", ro="text"),
    int: Text(en="a whole number", ro="un număr întreg"),
    dict: Text(en="an object", ro="un obiect"),
    list: Text(en="a list", ro="o listă"),
}
_INCLUDES = ("statement", "solution", "figure", "solution_figure")

TOO_LONG = Wording("batch.too_long", en="the line is longer than {limit} bytes", ro="linia are peste {limit} de octeți")
NOT_UTF8 = Wording("batch.not_utf8", en="the line is not UTF-8 text", ro="linia nu este text UTF-8")
TOO_DEEP = Wording(
    "batch.too_deep", en="the line is nested too deeply", ro="linia are prea multe niveluri de imbricare"
)
NOT_JSON = Wording("batch.not_json", en="the line is not valid JSON: {original}", ro="linia nu este JSON corect")
NO_PROBLEM = Wording(
    "batch.no_problem",
    en='a request is a JSON object with "problem" or "template"',
    ro="o cerere este un obiect JSON cu cheia „problem” sau „template”",
)
TWO_PROBLEMS = Wording(
    "batch.two_problems",
    en='a request has "problem" or "template", not both',
    ro="o cerere are „problem” sau „template”, nu pe amândouă",
)
NOT_A_FILE = Wording("batch.not_a_file", en="{name} is not an ordinary file", ro="{name} nu este un fișier obișnuit")
WRONG_TYPE = Wording("batch.wrong_type", en='"{key}" must be {wanted}', ro="„{key}” trebuie să fie {wanted}")
BAD_LANGUAGE = Wording("batch.bad_language", en='"lang" must be "ro" or "en"', ro="„lang” trebuie să fie „ro” sau „en”")
BAD_INCLUDE = Wording(
    "batch.bad_include", en='"include" takes {names}; {cause}', ro="„include” acceptă {names}; {cause}"
)
ANSWER_NOT_TEXT = Wording(
    "batch.answer_not_text", en="the answer for {key} must be text", ro="răspunsul pentru {key} trebuie să fie text"
)


def reply_to(line: bytes) -> dict[str, Any]:
    """The reply to one line of JSON. It never raises: a refusal is a reply with the key `error`."""
    try:
        return _reply(_request(line))
    except EngineError as error:
        return {"error": str(error)}
    except Exception as error:  # One request must never cost the replies to those after it.
        return {"error": f"internal error, please report it: {type(error).__name__}: {error}"}


def _request(line: bytes) -> dict[str, Any]:
    if len(line) > MAX_LINE:
        raise EngineError(TOO_LONG(limit=MAX_LINE))
    try:
        request = json.loads(line.decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise EngineError(NOT_UTF8()) from None
    except RecursionError:
        raise EngineError(TOO_DEEP()) from None
    except ValueError as error:
        raise EngineError(NOT_JSON(original=str(error))) from None
    if not isinstance(request, dict) or (request.get("problem") is None and request.get("template") is None):
        raise EngineError(NO_PROBLEM())
    request = {key: value for key, value in request.items() if value is not None}
    # Spreadsheets and data frames write a whole number as 3.0 or "3".
    if whole := re.fullmatch(r"(-?\d{1,18})(\.0+)?", str(request.get("seed", "")).strip(), re.ASCII):
        request["seed"] = int(whole[1])
    if isinstance(request.get("lang"), str):
        request["lang"] = request["lang"].strip().lower()
    for key, value in request.items():
        if key not in _KEYS:
            raise EngineError(unknown("key", key, _KEYS))
        if type(value) is not _KEYS[key]:
            raise EngineError(WRONG_TYPE(key=key, wanted=_TYPE_NAMES[_KEYS[key]]))
    if request.setdefault("lang", "ro") not in LANGUAGES:
        raise EngineError(BAD_LANGUAGE())
    for name in request.setdefault("include", []):
        if name not in _INCLUDES:
            raise EngineError(BAD_INCLUDE(names=", ".join(_INCLUDES), cause=unknown("item", str(name), _INCLUDES)))
    return request


def _problem(request: dict[str, Any]) -> Problem:
    if "template" not in request:
        return built_in(request["problem"])
    if "problem" in request:
        raise EngineError(TWO_PROBLEMS())
    name = request["template"]
    # A pipe would hold up, or swallow, the requests that follow.
    if os.path.exists(name) and not os.path.isfile(name):  # noqa: PTH110, PTH113
        raise EngineError(NOT_A_FILE(name=name[:300]))
    return from_file(name)


def _reply(request: dict[str, Any]) -> dict[str, Any]:
    problem, lang = _problem(request), request["lang"]
    givens = read_givens(problem, {key: _typed(value) for key, value in request.get("givens", {}).items()})
    seed = request.get("seed", secrets.randbelow(10**9))
    solution = draw_with(problem, seed, givens)
    typed = _answers(problem, request.get("answers", {}))
    key = as_chosen(solution, typed)
    reply: dict[str, Any] = {
        "problem": problem.id,
        "givens": {name: _entry(given, solution.value(name)) for name, given in problem.givens.items()},
        "answers": {
            name: _entry(step, key.value(name)) | _accepted(step, key) for name, step in problem.answers.items()
        },
    }
    if len(givens) < len(problem.givens):
        reply["seed"] = seed
    if "answers" in request:
        reply |= _marks(solution, typed, lang)
    for name in request["include"]:
        if name == "statement":
            reply[name] = plain_question(question(solution, lang), lang)
        elif name == "solution":
            reply[name] = plain_worked(worked(key, lang), lang)
        else:
            drawing = illustrate(key if name == "solution_figure" else solution, lang, solved=name == "solution_figure")
            reply[name] = drawing and drawing.svg
    return reply


def _typed(given: Any) -> Any:
    """A given as a number or a text. The form of a reply, with `value` and `unit`, is taken too."""
    if not (isinstance(given, dict) and given.keys() == {"value", "unit"}):
        return given
    return f"{given['value']} {given['unit']}" if given["unit"] else given["value"]


def _answers(problem: Problem, answers: dict[str, Any]) -> dict[str, str]:
    for key, typed in answers.items():
        if key not in problem.steps:
            raise EngineError(unknown("answer", key, problem.answers), source=problem.id)
        if isinstance(typed, dict | list | bool):
            raise EngineError(ANSWER_NOT_TEXT(key=key), source=problem.id)
    return {key: "" if typed is None else str(typed) for key, typed in answers.items()}


def _accepted(step: Step, solution: Solution) -> dict[str, Any]:
    """For a design answer: its right choices, and its ranges as pairs with null for an open end."""
    if not isinstance(step.kind, Design):
        return {}
    found = step.kind.accepted(step, solution)
    return {"accepted": [*map(_number, found.values), *(list(map(_number, each.shown)) for each in found.ranges)]}


def _marks(solution: Solution, typed: dict[str, str], lang: str) -> dict[str, Any]:
    marking = mark(solution, typed, lang)
    marks = {
        key: {
            "status": m.status,
            "credit": _number(m.credit),
            "read": _number(m.read),
            "slip": m.slip,
            "message": m.message,
        }
        for key, m in marking.marks.items()
    }
    return {"marks": marks, "score": _number(marking.score)}


def _entry(quantity: Quantity, value: Value) -> dict[str, Any]:
    return {"value": _number(value), "unit": quantity.unit.spelling}


def _number(value: Value | None) -> Value | None:
    if not isinstance(value, float):
        return value
    value = significant(value, GIVEN_DIGITS + 1)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value
