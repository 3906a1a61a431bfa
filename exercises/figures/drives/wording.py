"""The figures on a conveyor drive's sketch, and its text alternative."""

from exercises.figures.drives.parameters import Spec


def size(value: float, lang: str) -> str:
    """A size as the drawing writes it, with at most two decimals.

    >>> size(52.083, "ro"), size(40.0, "en")
    ('52,08', '40')
    """
    text = f"{round(value, 2):g}"
    return text.replace(".", ",") if lang == "ro" else text


def description(spec: Spec, lang: str) -> str:
    def say(ro: str, en: str, *sizes: float) -> str:
        return (ro if lang == "ro" else en).format(*(size(each, lang) for each in sizes))

    said = [
        say(
            "Un motor antrenează prin curele arborele I al unui reductor. Arborele II, pe lagărele A și B, antrenează "
            "tamburul prin cuplajul C. Axa x merge de la A la B, iar y de la pinion la roată.",
            "A motor drives shaft I of a reducer through belts. Shaft II, on bearings A and B, drives the drum through "
            "the coupling C. The x axis runs from A to B, and y from the pinion to the wheel.",
        )
    ]
    if spec.pulleys:
        said.append(say("Roțile de curea au {} și {} mm.", "The pulleys are {} and {} mm.", *spec.pulleys))
    if gears := spec.gears:
        ro, en = "Roțile dințate au {} și {} mm, la distanța de {} mm.", "The gears are {} and {} mm, {} mm apart."
        said.append(say(ro, en, gears.d1, gears.d2, gears.aw))
    if spec.teeth:
        said.append(say("Roata are lățimea de {} mm.", "The wheel is {} mm wide.", spec.teeth.width))
    if shaft := spec.shaft:
        ro, en = "Arborele II are treptele de {}, {} și {} mm.", "Shaft II has steps of {}, {} and {} mm."
        said.append(say(ro, en, shaft.seat, shaft.journal, shaft.end))
    if spec.bearing:
        said.append(f"{say('Rulmenții sunt', 'The bearings are')} {spec.bearing.code}.")
    if spec.key:
        said.append(say("Pana are lungimea de {} mm.", "The key is {} mm long.", spec.key.length))
    return " ".join(said)
