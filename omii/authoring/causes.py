"""Says the engine's refusals in the teacher's language.

The engine speaks English. Each sentence here is both the pattern that recognises a refusal and the text that
is translated. A part named `cause` or `kind…` is itself a refusal or a fragment, and is translated in turn.
"""

import re
from functools import cache

from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_noop as _

from exercises.engine.units import WORKING_UNITS

MAX_LENGTH = 1500

_SENTENCES = (
    # What wraps another cause comes first.
    _("all %(total)s draws were refused, %(count)s of them for: %(cause)s"),
    _("only %(share)s of draws are accepted; most are refused for: %(cause)s"),
    _("example %(number)s, line %(line)s: %(cause)s"),
    _("example %(number)s: %(cause)s"),
    _("impossible givens (%(keys)s): %(cause)s"),
    _("impossible givens: %(cause)s"),
    _("not valid YAML: %(cause)s"),
    _("require %(condition)s"),
    _("unfair, %(key)s: %(cause)s"),
    _("not telling, %(cause)s"),
    _("%(cause)s Or give it a name."),
    _('%(cause)s; did you mean "%(name)s"?'),
    _("%(cause)s (it has %(keys)s)"),
    # Names
    _('unknown symbol "%(name)s"'),
    _('unknown glossary symbol "%(name)s"'),
    _('unknown function "%(name)s"'),
    _('unknown unit "%(name)s"'),
    _('unknown field "%(name)s"'),
    _('unknown topic "%(name)s"'),
    _('unknown series "%(name)s"'),
    _('unknown set of choices "%(name)s"'),
    _('unknown choice "%(name)s"'),
    _('unknown part "%(name)s"'),
    _('unknown given "%(name)s"'),
    _('unknown drawing "%(name)s"; the drawings are %(names)s'),
    _("this key is used twice"),
    _('in the glossary this is "%(name)s", in %(unit)s'),
    _("%(text)s will not do; use up to 40 plain small letters, digits and _-"),
    # Formulas
    _('cannot read the formula "%(text)s"; check the brackets, and write every product with *'),
    _('cannot read the formula "%(text)s"; a formula takes a decimal point, as in 0.5'),
    _("a comma stands outside a function; a formula takes a decimal point, as in 0.5"),
    _('"%(text)s" is not allowed in a formula'),
    _('"%(text)s" cannot be compared that way'),
    _('"%(text)s" is a %(kind)s, where a %(kind2)s is needed'),
    _("the formula gives a %(kind)s, where %(kind2)s is needed"),
    _("the formula gives %(kind)s, but the unit is that of %(kind2)s"),
    _("the formula never has a value (%(cause)s)"),
    _("the formula is longer than %(limit)s characters"),
    _("the formula nests more than %(limit)s levels deep"),
    _("the formula expands to over %(limit)s terms or nests too deeply; split it into steps"),
    _("the steps together expand to over %(limit)s terms"),
    _("the givens and conditions together expand to over %(limit)s terms"),
    _("a number in a formula may not exceed %(limit)s"),
    _("%(name)s takes one argument"),
    _("%(name)s takes two or more arguments"),
    _("%(name)s takes %(count)s arguments: %(names)s"),
    _("%(name)s: %(key)s must be %(kind)s, not %(kind2)s"),
    _("the results of %(name)s must be all numbers or all words"),
    _("these depend on each other in a circle: %(keys)s"),
    _("a slip may use givens and earlier steps only, not %(key)s"),
    _("a $ opens a formula that no $ closes"),
    # Fields
    _("this field is missing"),
    _("this field is empty; fill it in or remove it"),
    _("write it in at least one language, as ro or en"),
    _("a template is a set of fields: id, topic, title, statement, givens and steps"),
    _("this release reads template format %(number)s only"),
    _("a given with a formula has no range or from"),
    _("a range goes from the smaller number to the larger"),
    _("the range is narrower than its step, %(step)s; give a smaller step"),
    _("no value of the list lies in the range"),
    _("the values must be all numbers or all choices"),
    _('limits are any, positive, non-negative or an interval such as "(0, 1]"'),
    _("no step of this part is asked"),
    _("a choice cannot be empty"),
    _("a number is needed here"),
    _('"%(text)s" is ambiguous: write %(small)s for one number, or "%(pair)s" for two'),
    _('"%(text)s" is ambiguous: write %(small)s or %(large)s'),
    _("Field required"),
    _("Extra inputs are not permitted"),
    _("Input should be a valid number%(rest)s"),
    _("Input should be a valid integer%(rest)s"),
    _("Input should be a valid string"),
    _("Input should be a valid dictionary%(rest)s"),
    _("Input should be greater than or equal to %(limit)s"),
    _("Input should be less than or equal to %(limit)s"),
    _("Input should be greater than %(limit)s"),
    _("Input should be less than %(limit)s"),
    _("Input should be a valid boolean%(rest)s"),
    _("Input should be %(names)s or %(name)s"),
    _("String should have at most %(limit)s characters"),
    _("%(container)s should have at least %(limit)s item%(rest)s"),
    _("%(container)s should have at most %(limit)s item%(rest)s"),
    # Files
    _("the file is empty"),
    _("a file holds one template"),
    _("a template may not be larger than %(limit)s kB"),
    _("this is not UTF-8 or UTF-16 text; save the file as UTF-8"),
    _("YAML aliases and tags are not allowed"),
    _("nested more than %(limit)s levels deep"),
    _('"%(key)s" is written twice'),
    _("the text holds a control character"),
    _("the text holds control characters"),
    _("indent with spaces, not tabs"),
    _("remove the ``` lines around the template"),
    _("a no-break space stands here or on the line before; type a plain space"),
    _("a field's name must be plain text; put text with braces in quotes"),
    # Drawings
    _("name the drawing with kind"),
    _("solution holds the parameters that the solution's drawing adds"),
    _("a drawing takes at most %(limit)s parameters"),
    _("the image is not on this site; upload it"),
    _("an image may not be larger than %(limit)s MB"),
    _("an image may not have more than %(limit)s million pixels"),
    _("this is not a PNG, JPEG, WebP, GIF or BMP image, or it is damaged"),
    _("labels overlap in the drawing: %(labels)s"),
    _("the drawing does not fit on a page: its proportions are too extreme"),
    _('this drawing cannot show "%(name)s"; it can show %(names)s'),
    _('this drawing has no detail "%(name)s"; it has %(names)s'),
    _("a shaft rests on two bearings with different names"),
    _("a gear needs its diameter, and a loaded gear the side of its mesh point"),
    _("stage II must be cylindrical, or a worm after a cylindrical stage I"),
    _("vectors need a layout in space: give spin, toward or apex"),
    _("two gears are a wheel or a worm wheel, then a pinion"),
    _("a thrust acts on a gear that is not on the shaft"),
    _("a torque acts about x"),
    _("only a gear has a mesh point"),
    _("diagrams need the value of %(name)s"),
    _('there is no bearing "%(name)s"; the bearings are %(names)s'),
    _("the loads and reactions in the %(name)s plane do not balance"),
    _("the torques do not balance"),
    _("only a spur or helical gear can be drawn single"),
    _("%(names)s share one dimension line; show one of them"),
    _("a %(name)s stage has no cone apex"),
    _("only two cylindrical stages can be coaxial or folded"),
    _("a reducer with one stage has no gear %(name)s"),
    _("spin, axis and apex must all lie along the input shaft"),
    _("the mesh point of stage %(name)s cannot lie toward %(side)s, because its driving shaft runs along %(axis)s"),
    # Draws and examples
    _("cannot read %(key)s. %(rest)s"),
    _("%(key)s has no value (%(cause)s)"),
    _("a division by zero"),
    _("a number too large to compute"),
    _("a root, logarithm or inverse function outside its domain"),
    _("pick needs a whole number from 1 to %(limit)s"),
    _("bearing %(name)s is not in the catalogue"),
    _("the tangent of a right angle"),
    _("a comparison is too close to call"),
    _("a rounding is too close to call"),
    _("has no value with %(digits)s digits kept"),
    _("leaves its tolerance with %(digits)s digits kept"),
    _("%(key)s = %(value)s is impossible; it must be %(kind)s"),
    _("%(key)s comes out %(value)s but must be %(kind)s"),
    _("%(key)s comes out %(value)s, not %(expected)s"),
    _("%(key)s must be %(kind)s"),
    _("no value for %(keys)s"),
    _('there is no step "%(key)s"'),
    _("only %(count)s different variants; widen the givens to reach %(least)s"),
    _("only %(count)s variants were drawn in %(seconds)s seconds"),
    _("%(key)s is %(value)s in %(share)s of variants, so guessing pays"),
    _('the printed answer "%(text)s" for %(key)s is marked %(status)s'),
    # Slips
    _("every efficiency left out"),
    _("every cos β left out"),
    _("%(what)s left out"),
    _("%(what)s on the wrong side"),
    _("%(what)s upside down"),
    _("%(key)s not converted"),
    _("%(key)s: calculator in radians"),
    _("calculator in radians"),
)

_FRAGMENTS = (
    _("%(kind)s and %(kind2)s"),
    _("above %(limit)s"),
    _("below %(limit)s"),
    _("at least %(limit)s"),
    _("at most %(limit)s"),
    _("a whole number"),
    _("one of its choices"),
    _("a number"),
    _("a word"),
    _("a condition"),
)


@cache
def _pattern(sentence: str) -> re.Pattern[str]:
    pieces = re.split(r"%\((\w+)\)s", sentence)
    groups = (f"(?P<{piece}>.*?)" if n % 2 else re.escape(piece) for n, piece in enumerate(pieces))
    return re.compile("".join(groups), re.DOTALL)


def said(cause: str, sentences: tuple[str, ...] = _SENTENCES) -> str:
    """A cause that is not listed stays as it is."""
    cause = re.sub(r"^Value error, |^u\d+: ", "", cause[:MAX_LENGTH])
    for sentence in sentences:
        if match := _pattern(sentence).fullmatch(cause):
            return gettext(sentence) % {name: _part(name, text) for name, text in match.groupdict().items()}
    return cause


def _part(name: str, text: str) -> str:
    if name == "cause":
        return said(text)
    if not name.startswith("kind"):
        return text
    if kind := next((kind for kind in WORKING_UNITS.values() if kind.en == text), None):
        return kind(get_language())
    bare = text in ("number", "word", "condition") and get_language() != "en"
    return said(f"a {text}" if bare else text, _FRAGMENTS)
