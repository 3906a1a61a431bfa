"""Units: how templates spell them, how people type them, how they are shown, and their factors."""

import re
import sys
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from exercises.engine import errors
from exercises.engine.text import Text
from exercises.messages import BadValueError, Wording

# Formulas are written in these. Any other unit of the same kind is converted on the way in and out.
WORKING_UNITS = {
    "": Text(ro="un număr fără unitate", en="a number with no unit"),
    "mm": Text(ro="o lungime", en="a length"),
    "mm^2": Text(ro="o arie", en="an area"),
    "mm^3": Text(ro="un volum sau un modul de rezistență", en="a volume or a section modulus"),
    "mm^4": Text(ro="un moment de inerție", en="a second moment of area"),
    "deg": Text(ro="un unghi", en="an angle"),
    "N": Text(ro="o forță", en="a force"),
    "N/mm": Text(ro="o forță pe unitatea de lungime", en="a force per length"),
    "N*mm": Text(ro="un moment", en="a moment"),
    "MPa": Text(ro="o tensiune", en="a stress"),
    "kW": Text(ro="o putere", en="a power"),
    "rpm": Text(ro="o turație", en="a rotational speed"),
    "Mrev": Text(ro="un număr de rotații", en="a number of revolutions"),
    "h": Text(ro="o durată", en="a time"),
    "m/s": Text(ro="o viteză", en="a velocity"),
    "degC": Text(ro="o temperatură", en="a temperature"),
}
_OTHER_KIND = Text(ro="o mărime de alt fel", en="another kind of quantity")

_SHOWN = {
    "deg": ("°", "°"),
    "degC": ("°C", "°C"),
    "rpm": ("rot/min", "rpm"),
    "rev": ("rot", "rev"),
    "Mrev": ("mil. rot.", "million rev"),
    "um": ("µm", "µm"),
    "percent": ("%", "%"),
    "MPa^0.5": ("√MPa", "√MPa"),
}
_MOMENTS = [f"{force}*{length}" for force in ("N", "daN", "kN", "kgf") for length in ("mm", "cm", "m")]
# Keys are folded by `_fold`: lower case, with no spaces, dots or product signs.
_ALIASES = {
    alias: unit
    for unit, aliases in {
        "": "dinti dinte teeth tooth cicluri cycles curele curea cureletrapezoidale belts belt v-belts zale links "
        "bile balls role rollers suruburi surub bolts bolt screws nituri rivets pene stifturi pins caneluri splines "
        "sateliti satelit planets inceputuri inceput starts spire coils trepte stages randuri rows rulmenti bearings "
        "discuri discs roti gears buc bucati pcs pieces ori times",
        "N": "newton newtoni newtons",
        "kN": "kilonewtoni kilonewtons",
        "mm": "milimetri millimetres millimeters",
        "cm": "centimetri centimetres centimeters",
        "m": "metri metres meters",
        "in": "inch inches tol toli",
        "t": "tona tone tonne tonnes",
        "kg": "kilograme kilograms",
        "Hz": "hertz herti",
        "s^-1": "/s 1/s",
        "W": "wati watts",
        "kW": "kilowati kilowatts",
        "MPa": "megapascali megapascals",
        "deg": "° o grad grade degree degrees",
        "rad": "radian radiani radians",
        "degC": "°c oc c gradec gradecelsius celsius",
        "rpm": "rot/min r/min rev/min rotatii/min rot/minut rotatii/minut rotatiipeminut "
        "1/min /min min^-1 min-1 rotmin^-1",
        "rev": "rot rotatii",
        "Mrev": "milrot milrotatii milderotatii milioanerot milioanerotatii milioanederotatii "
        "millionrev millionrevolutions",
        "h": "ore ora hr hrs hour hours",
        "min": "minute minutes",
        "s": "sec secunde seconds",
        "CP": "hp ps",
        "um": "μm",
        "percent": "% procente",
        "MPa^0.5": "√mpa mpa^05 mpa^0,5 mpa^1/2 mpa^(1/2) sqrt(mpa)",
    }.items()
    for alias in aliases.split()
} | {unit.replace("*", "").lower(): unit for unit in _MOMENTS}
_FACTOR = re.compile(r"([^\W\d]+|°[cC]?)(?:\^?(-?\d(?:\.\d)?))?")
_SPELLING = re.compile(r"[A-Za-z0-9*/^(). -]{0,40}")

UNKNOWN = Wording("unit.unknown", en='unknown unit "{name}"', ro="unitate necunoscută „{name}”")


@dataclass(frozen=True)
class Unit:
    spelling: str
    working: str
    """The unit of this kind that formulas are written in."""
    factor: float
    """One of this unit, in the working unit."""
    dimension: str

    @property
    def kind(self) -> Text:
        return WORKING_UNITS.get(self.working, _OTHER_KIND)

    def shown(self, lang: str) -> str:
        """The unit as a page or a sheet shows it.

        >>> unit("N*mm").shown("ro"), unit("N*mm").shown("en"), unit("W/(m^2*K)").shown("ro")
        ('Nmm', 'N·mm', 'W/(m²·K)')
        """
        if self.spelling in _SHOWN:
            return _SHOWN[self.spelling][lang != "ro"]
        if lang == "ro" and self.spelling in _MOMENTS:
            return self.spelling.replace("*", "")
        return re.sub(r"\^([234])\b(?!\.)", lambda m: "²³⁴"[int(m[1]) - 2], self.spelling).replace("*", "·")


@cache
def _registry() -> Any:
    # Pint is slow to import, and saving an answer never needs it. It would also load NumPy, which the scan reader
    # brings and which is of no use here.
    is_hidden = sys.modules.setdefault("numpy", None) is None  # type: ignore[arg-type]
    try:
        import pint
    finally:
        if is_hidden:
            del sys.modules["numpy"]
    return pint.UnitRegistry(str(Path(__file__).with_name("units.txt")))


@cache
def _names() -> dict[str, str]:
    return {name.lower(): name for name in _registry()}


@lru_cache(maxsize=1024)
def unit(spelling: str) -> Unit:
    """The unit as a template spells it. Raises ValueError for one that is not known."""
    found = _FACTOR.findall(spelling)
    if not _SPELLING.fullmatch(spelling) or re.search(r"\d", _FACTOR.sub("", spelling.removeprefix("1/"))):
        raise BadValueError(UNKNOWN(name=spelling[:40]))
    if any(_names().get(name.lower()) != name for name, _ in found) or re.search(r"\*\*|\^(?!-?\d)", spelling):
        raise BadValueError(UNKNOWN(name=spelling))
    try:
        one = _registry().Quantity(1.0, spelling)
    except Exception:  # Pint's tokenizer raises half a dozen unrelated types.
        raise BadValueError(UNKNOWN(name=spelling)) from None
    dimension = str(sorted(one.dimensionality.items()))
    for working in WORKING_UNITS:
        if one.is_compatible_with(working):
            return Unit(spelling, working, float(f"{one.to(working).magnitude:.15g}"), dimension)
    # Tonnes enter a formula as kilograms, so that the two can be mixed.
    working = re.sub(r"\bt\b", "kg", spelling)
    factor = 1.0 if working == spelling else float(f"{one.to(working).magnitude:.15g}")
    return Unit(spelling, working, factor, dimension)


def typed_unit(text: str) -> Unit | None:
    """The unit that a person means by `text`, in any letter case and with any product sign."""
    # Case is ignored below, so mN and mW would be read as MN and MW, which are 10⁹ times larger.
    if re.search(r"(?<![A-Za-z])m(N|W)(?![A-Za-z])", text):
        return None
    spelling = _ALIASES.get(_fold(text))
    if spelling is None:
        spelling = re.sub(r"\s*([/()^])\s*", r"\1", text.strip().rstrip("."))
        spelling = _FACTOR.sub(_respell, re.sub(r"(?:[\s*·×]|\.(?!\d))+", "*", spelling))
    try:
        return unit(spelling) if spelling or _fold(text) in _ALIASES else None
    except ValueError:
        return None


def template_unit(spelling: str, path: errors.Path) -> Unit:
    """The unit that an author wrote for the quantity at `path`, either as templates spell it or as people type it."""
    try:
        return unit(spelling)
    except BadValueError as error:
        if found := typed_unit(spelling):
            return found
        raise errors.TemplateError(error.cause, (*path, "unit")) from None


@lru_cache(maxsize=1024)
def conversion(source: Unit, target: Unit) -> float | None:
    """The factor that turns a value in `source` into one in `target`, or None for units of different kinds."""
    if source.working == target.working:
        return source.factor / target.factor
    if source.dimension != target.dimension:
        return None
    return float(_registry().Quantity(1.0, source.spelling).to(target.spelling).magnitude)


def typed_conversion(typed: Unit, wanted: Unit) -> float | None:
    """The `conversion` of a typed unit, where `1/s` may also mean the turns or radians a second that are asked."""
    factor = conversion(typed, wanted)
    if factor is not None:
        return factor
    if typed.working == "rpm" and wanted.spelling in ("Hz", "1/min"):
        return typed.factor / (60 if wanted.spelling == "Hz" else 1)
    per_second = conversion(typed, unit("Hz"))
    # A hertz counts turns, never radians.
    meant = unit("rev/s" if wanted.working == "rpm" or typed.spelling == "Hz" else "rad/s")
    factor = conversion(meant, wanted)
    return per_second * factor if per_second and factor else None


def _fold(text: str) -> str:
    text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))
    return re.sub(r"(?<=[nN])\s*[-x](?=\s*[cmM])|[\s*·×.]", "", text).lower()


def _respell(match: re.Match[str]) -> str:
    name = match[1].lower()
    spelling = _names().get(name) or _ALIASES.get(name) or "?"
    return spelling + (f"^{match[2]}" if match[2] else "")
