"""The controls for a drawing, made from the pydantic model of each kind's parameters."""

import importlib
from collections.abc import Mapping
from functools import cache
from typing import Any

from django.utils.translation import gettext_lazy as _

from exercises.figures import kind_names, kinds
from exercises.pictures import KIND as PICTURE
from omii.authoring.form.controls import Control, Group, Line, Pick, Rows, Switch, Upload
from omii.authoring.form.drawing_words import KINDS, label_of, word_for
from omii.authoring.form.parts import number, wording, yes_or_no

Schema = Mapping[str, Any]


@cache
def drawing() -> Switch:
    picture = Group(
        PICTURE,
        _("an image of my own"),
        fixed={"kind": PICTURE},
        fields=[
            Upload("file", _("Image")),
            wording("alt", _("What it shows, for those who cannot see it")),
            number("width", _("Printed width, mm"), help=_("From 20 to 170. If blank, at most 75.")),
        ],
    )
    return Switch(
        "figure",
        _("Drawing"),
        css="line",
        cases=[Group("none", _("no drawing")), picture, *map(_kind, kind_names())],
        case_of=lambda figure: str(figure.get("kind")) if isinstance(figure, dict) else "",
    )


def _kind(kind: str) -> Group:
    schema = importlib.import_module(f"{kinds.__name__}.{kind}").Spec.model_json_schema()
    fields = _fields(kind, schema, schema.get("$defs", {}))
    after = Rows(
        "after",
        keys=Line("key", _("Letter"), css="small"),
        item=Group("value", fields=fields),
        noun=_("Part"),
        add=_("Add a part"),
    )
    growth = Group(
        "more", _("What the drawing gains as a project's parts are done"), inline=True, folded=True, fields=[after]
    )
    return Group(
        kind,
        KINDS.get(kind, kind),
        help=_("In place of a number, write a symbol or a formula, and the drawing follows each variant."),
        fixed={"kind": kind},
        fields=[
            *fields,
            Group("solution", _("What changes in the solution's drawing"), folded=True, fields=fields),
            growth,
        ],
    )


def _fields(kind: str, model: Schema, models: Schema) -> list[Control]:
    return [_control(kind, key, key, schema, models) for key, schema in model["properties"].items()]


def _control(kind: str, name: str, key: str, schema: Schema, models: Schema) -> Control:
    """The control for the parameter `name`. `key` is its place in the group around it."""
    label, default = label_of(kind, name), schema.get("default")
    members = [member for member in schema.get("anyOf", [schema]) if member.get("type") != "null"]
    schema = members[0]
    if "$ref" in schema:
        fields = _fields(kind, models[schema["$ref"].rpartition("/")[2]], models)
        return Group(key, "" if key == "value" else label, css="" if key == "value" else "boxed", fields=fields)
    if words := [word for member in members for word in member.get("enum", ())]:
        return Pick(key, label, options=[(word, word_for(word, kind)) for word in words], or_formula=True)
    if schema["type"] == "boolean":
        return yes_or_no(key, label, or_formula=True)
    if "prefixItems" in schema:
        places = [Line(at, at, holds="computed", css="code") for at in "AB"]
        return Group(key, label, css="boxed", fields=places, as_list=True)
    if schema["type"] == "array":
        item = _control(kind, name, "value", schema["items"], models)
        if isinstance(item, Line):
            return Line(key, label, help=_("With a semicolon between them."), css="grow", holds=item.holds, many=True)
        return Rows(key, label, css="cards" if isinstance(item, Group) else "", item=item, noun=label, add=_("Add"))
    hint = "" if default is None else str(default)
    return Line(key, label, holds="text" if schema["type"] == "string" else "computed", placeholder=hint)
