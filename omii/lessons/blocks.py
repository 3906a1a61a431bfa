"""Each kind of block, made ready for its template in templates/lessons/blocks/."""

from django.template.loader import render_to_string

from exercises.engine.boxes import Box, Row, Sign, row
from exercises.engine.prose import parse_prose
from exercises.engine.worked import Chain
from exercises.lessons import schema
from exercises.lessons.computing import Scope, solution_of, solver_function
from omii.lessons.drawings import drawing_context
from omii.lessons.writing import inline, paragraphs_html
from omii.practice.formulas import Formula, Meaning, general
from omii.site.answers.presenting import ProblemView


def block_html(scope: Scope, anchor: str, block: schema.Block, lang: str) -> str:
    context = _context(scope, block, lang) | {"anchor": anchor, "topic": scope.lesson.topic}
    return render_to_string(f"lessons/blocks/{block.kind}.html", context)


def formula_of(scope: Scope, formula: schema.Formula, lang: str) -> Formula:
    problem = scope.formula(formula)
    title = formula.title(lang) if formula.title else getattr(solver_function(formula.function, closed_form=True), lang)
    return general(problem, problem.steps[formula.result], title, lang)


def rules_of(block: schema.Block, lang: str) -> list[str]:
    return [getattr(solver_function(name, closed_form=False), lang) for name in block.rules]


def legend_of(formulas: list[Formula]) -> list[Meaning]:
    return list(dict.fromkeys(meaning for formula in formulas for meaning in formula.legend))


def _context(scope: Scope, block: schema.Block, lang: str) -> dict[str, object]:
    if words := block.text or block.note:
        return {"paragraphs": paragraphs_html(scope, words, lang)}
    if block.items or block.slips:
        return {"items": [inline(scope, item, lang) for item in block.items or [slip.say for slip in block.slips]]}
    if block.table:
        head, *rows = ([inline(scope, cell, lang) for cell in cells] for cells in (block.table.head, *block.table.rows))
        return {"head": head, "rows": rows, "name": scope.section.title}
    if block.formulas:
        formulas = [formula_of(scope, formula, lang) for formula in block.formulas]
        return {"formulas": formulas, "legend": legend_of(formulas)}
    if block.derivation:
        return {"steps": [(inline(scope, s.say, lang), _chains(scope, s.maths, lang)) for s in block.derivation]}
    if block.drawing:
        return drawing_context(scope, block.drawing, block.drawing.start, lang)
    if block.example:
        return {"key": block.example.problem, "shown": ProblemView(solution_of(block.example), released=True)}
    return {"rules": rules_of(block, lang)}


def _chains(scope: Scope, maths: str, lang: str) -> list[Chain]:
    """The mathematics of a derivation's step, as one chain for each line."""
    written = "\n".join(f"${line}$" for line in maths.splitlines())
    parsed = parse_prose(written, lang, scope.numbers().problem.quantities)
    return [_breakable(piece) for line in parsed for piece in line if isinstance(piece, Box)]


def _breakable(box: Box) -> Chain:
    """Cut before every equals sign but the first, so that a long line folds on a phone."""
    pieces: list[list[Box]] = [[]]
    for item in box.items if isinstance(box, Row) else (box,):
        if item in (Sign("="), Sign("⇒")) and Sign("=") in pieces[0]:
            pieces.append([])
        pieces[-1].append(item)
    return tuple(row(*piece) for piece in pieces)
