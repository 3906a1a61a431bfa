"""The shaft drawing's numbers, titles and text alternative."""

from exercises.figures.lettering import spoken
from exercises.figures.shafts.parameters import Load, Shaft, Station
from exercises.figures.shafts.statics import Ordinates

_PARTS = {
    "end": ("capătul arborelui", "the shaft end"),
    "bearing": ("lagărul", "bearing"),
    "gear": ("roata cilindrică", "cylindrical gear"),
    "bevel": ("roata conică", "bevel gear"),
}
_HANDS = {"right": ("înclinare dreapta", "right-handed"), "left": ("înclinare stânga", "left-handed")}


def _number(value: float, lang: str) -> str:
    text = f"{value:.0f}" if 1000 <= value < 1e7 else f"{value:.4g}"
    return text.replace(".", ",") if lang == "ro" else text


def newton_metres(moment: float, lang: str) -> str:
    """A moment in N·mm, written as a magnitude in N·m.

    >>> newton_metres(-302_414.9, "ro"), newton_metres(12_345_600, "en")
    ('302,4', '12346')
    """
    return _number(abs(moment) / 1000, lang)


def gap_label(station: Station, lang: str) -> str:
    if station.dimension is not None:
        return station.dimension
    return "a" if station.gap == 1 else f"{_number(station.gap, lang)}a"


def plane_title(plane: str, vertical: bool, lang: str) -> str:
    if lang == "ro":
        return f"Planul {'vertical' if vertical else 'orizontal'} {plane}"
    return f"{'Vertical' if vertical else 'Horizontal'} plane {plane}"


def describe(shaft: Shaft, diagrams: dict[str, Ordinates], lang: str) -> str:
    def say(ro: str, en: str) -> str:
        return ro if lang == "ro" else en

    def arrow(load: Load) -> str:
        way = say("după", "about" if load.kind == "torque" else "along")
        return f"{spoken(load.label)} {way} {'+' if load.sense > 0 else '−'}{load.axis}"

    def part(station: Station) -> str:
        return f"{say(*_PARTS[station.type])} {spoken(station.name)}".strip()

    items = []
    for index, station in enumerate(shaft.stations):
        facts = [say(*_HANDS[station.hand])] if station.hand else []
        if station.type == "bevel":
            facts.append(say("vârful conului spre ", "cone apex toward ") + station.apex.replace("-", "−"))
        if station.mesh:
            facts.append(say("angrenează spre ", "meshes toward ") + station.mesh.replace("-", "−"))
        if station.section:
            facts.append(say("secțiunea cu ", "the section with ") + spoken(station.section))
        facts += (arrow(load) for load in station.loads if load.value != 0)
        gap = spoken(gap_label(station, lang)) if index and shaft.dimensioned else ""
        lead = say(f"după {gap}, ", f"{gap} further, ") if gap else ""
        items.append(lead + part(station) + (f" ({', '.join(facts)})" if facts else ""))
    up = shaft.planes[0][1]
    text = say(
        f"Arbore pe două lagăre, cu axa x spre dreapta și axa {up} în sus. De la stânga la dreapta: ",
        f"A shaft on two bearings, with x to the right and {up} up. From left to right: ",
    )
    text += "; ".join(items) + "."
    if shaft.spin:
        text += say(" Vectorul rotației: ", " Spin vector: ") + shaft.spin.replace("-", "−") + "."
    if reactions := [arrow(r) for station in shaft.stations for r in shaft.reactions_at(station)]:
        text += say(" Reacțiuni: ", " Reactions: ") + ", ".join(reactions) + "."
    for title, ordinates in diagrams.items():
        values = (" | ".join(dict.fromkeys(newton_metres(value, lang) for value in pair)) for pair in ordinates)
        text += f" {spoken(title)}, {say('de la stânga la dreapta', 'from left to right')}: {'; '.join(values)}."
    return text
