"""The solver's functions, explained for the author who is writing a formula."""

from dataclasses import dataclass
from functools import cache

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from exercises.engine import boxes, tree
from exercises.engine.formula import Term, parse_formula
from exercises.engine.layout import Layout
from exercises.engine.library import Slot, signature
from exercises.engine.table_calls import USAGE
from exercises.solver.registry import functions

MAX_SHOWN_TERMS = 60

_SUBJECTS = {
    "transmission": _("Speeds, torques and power"),
    "gears": _("Cylindrical gears"),
    "profile_shift": _("Profile shift"),
    "bevel_gears": _("Bevel gears"),
    "hypoid_gears": _("Hypoid gears"),
    "worm_gears": _("Worm gears"),
    "planetary": _("Planetary gears"),
    "gear_strength": _("Gear strength"),
    "mesh_forces": _("Mesh forces"),
    "directions": _("Directions"),
    "shafts": _("Shafts"),
    "rolling_bearings": _("Rolling bearings"),
    "bearing_catalogue": _("Bearing catalogue"),
    "plain_bearings": _("Plain bearings"),
    "belts": _("Belt drives"),
    "chains": _("Chain drives"),
    "variators": _("Variators"),
}
_TABLE_FUNCTIONS = {
    "lookup": _("the result in the row whose key has this value"),
    "first": _("the result in the first row that meets the condition, such as bearings.C >= C_req"),
    "interpolate": _("y on the straight line between the two rows whose x lie around this value"),
}


@dataclass(frozen=True)
class FunctionHelp:
    call: str
    title: str
    units: str
    formula: boxes.Box | None
    """None where there is no closed form, or none that fits on a line."""


@cache
def explained(name: str, lang: str) -> FunctionHelp:
    found = signature(name)
    call = f"{name}({', '.join(found.parameters)})"

    def unit(slot: Slot) -> str:
        return slot.unit.shown(lang) if slot.unit else ""

    units = ", ".join(f"{key} [{unit(slot)}]" for key, slot in found.parameters.items() if unit(slot))
    if unit(found.result):
        units += f" → [{unit(found.result)}]"
    formula = None
    if found.body:
        scope = {key: Term(tree.symbol(key), slot.sort) for key, slot in found.parameters.items()}
        expanded = parse_formula(call, scope).term.tree
        if tree.size(expanded) <= MAX_SHOWN_TERMS:
            formula = Layout(lang, lambda key, _unit: boxes.symbol(key) or boxes.Words(key), {}).box(expanded)
    return FunctionHelp(call, found.function.ro if lang == "ro" else found.function.en, units.strip(), formula)


def by_subject(lang: str) -> list[tuple[StrOrPromise, list[FunctionHelp]]]:
    subjects: dict[str, list[FunctionHelp]] = {module: [] for module in _SUBJECTS}
    for name, function in functions().items():
        subjects.setdefault(function.call.__module__.rpartition(".")[2], []).append(explained(name, lang))
    tables = [FunctionHelp(USAGE[name](lang), str(title), "", None) for name, title in _TABLE_FUNCTIONS.items()]
    solver = [(_SUBJECTS.get(module, module), entries) for module, entries in subjects.items() if entries]
    return [(_("Tables"), tables), *solver]
