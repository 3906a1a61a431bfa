// How a problem and its worked solution are set on paper.
//
// Grids, `emph`, `strong` and `sub` are avoided: Typst tracks each of those, and so cannot reuse
// their layout from one sheet to the next. It tracks equations and links too, but reuses those of an earlier run
// if they and all around them come from the same place in the source. So those that recur are made here.

#let faint = luma(70)
#let gap = 5.5mm
#let bold(body) = text(weight: "bold", body)

// The room on a sheet's page, and what its header takes of the first.
#let page-room = (width: 176mm, height: 256mm)
#let header-height = 39mm

// A line could end at a box or a spacing; the word joiners keep the symbol whole.
#let symbol-run(base, below, above, slanted, vector) = {
  let head = if slanted { text(style: "italic", base) } else { base }
  head
  if vector {
    let (lift, back) = if upper(base) == base { (-1.05em, 0.5em) } else { (-0.72em, 0.44em) }
    h(-back)
    sym.wj
    text(size: 0.55em, baseline: lift, "→")
    h(back - 0.56em)
    sym.wj
  }
  // An index above and one below stand further apart, and take room from the line above, or they would touch.
  let is-stacked = below != "" and above not in ("", "*", "′")
  let (rise, drop, room) = if is-stacked { (0.56em, 0.32em, 0.45em) } else { (0.45em, 0.22em, 0em) }
  if above != "" {
    let mark = if above in ("*", "′") { above } else { text(size: 0.8em, baseline: -rise, above) }
    if below == "" { mark } else { sym.wj; box(width: 0pt, inset: (left: 0.1em, top: room), align(left, mark)); sym.wj }
  }
  if below != "" { text(size: 0.8em, baseline: drop, below) }
}

// maths.py writes the source, and quotes whatever a person wrote.
#let equation(source) = eval(source, mode: "math")

// An array that many sheets have comes as a string, which Typst parses only once. See `recurring` in source.py.
#let recurring(source) = eval(source, scope: (equation: equation))

#let capital(name) = name.replace(regex("^\\p{Latin}"), first => upper(first.text))

#let runs(items) = for item in items { if type(item) == array { symbol-run(..item) } else { [#item] } }

// No part of a label is under 8 pt: neither an index, nor a label of a drawing that was shrunk to fit the page.
#let lettering(spans, colour, unit) = text(fill: rgb(colour), top-edge: "baseline", {
  for (words, style, size, drop) in spans {
    text(style: style, size: calc.max(8pt, size * unit), baseline: drop * unit, words)
  }
})

// Drawings are made in CSS pixels with large labels; this brings the smallest of them to 8 pt.
#let picture(svg, width, height, labels: ()) = {
  // An uploaded image has no labels, and its size is reckoned in pictures.py.
  let unit = calc.min(if svg.contains("<image") { 0.48pt } else { 0.535pt }, 170mm / width, 190mm / height)
  // Text is laid out afresh in every new width, so the room for a drawing and for its labels comes in few sizes.
  let room = calc.min(170mm, calc.ceil(width * unit / 4mm) * 4mm)
  let left = (room - width * unit) / 2
  (width: room, height: height * unit, body: block(width: room, height: height * unit, breakable: false, {
    place(dx: left, image(bytes(svg), format: "svg", width: width * unit))
    place(block(width: 170mm, height: 10mm, breakable: false, for (x, y, colour, spans) in labels {
      place(top + center, dx: left + x * unit - 85mm, dy: y * unit, lettering(spans, colour, unit))
    }))
  }))
}

#let drawing(svg, alt) = picture(svg, ..svg.match(regex("viewBox=\"\S+ \S+ (\S+) (\S+)\"")).captures.map(float))

#let title-line(heading, title, aside) = block(sticky: true, width: 100%, below: 2.4mm, {
  text(weight: "bold", size: 1.05em, heading + " " + title)
  h(1fr)
  text(fill: faint, aside)
})

#let part-line(letter, title) = if letter != "" {
  block(sticky: true, above: 3.2mm, below: 1.6mm, { bold(letter + ") "); runs(title) })
}

// Typst writes a link's place into the PDF. places.py reads it from there, and takes the link away.
// Whatever holds a link is laid out afresh on every sheet, so words are kept in boxes of their own.
#let answer-box(address, width, height) = link(address, block(width: width, height: height, stroke: 0.5pt))

#let problem-start = place(link("box:", block(width: 1pt, height: 1pt)))

#let tick-box(address) = box(baseline: 0.9mm, answer-box(address, 4mm, 4mm))

#let writing-space(address, height) = block(width: 100%, answer-box(address, 100%, height))

// A field is an array, as `answer` unpacks it. Its own box is what an essay, a formula or a diagram has.
#let choices-of(field) = field.at(3)
#let has-own-box(field) = field.at(5) != none

// The space for an answer is 52 mm wide, unless its choices need more.
#let is-wide(field) = has-own-box(field) or choices-of(field).map(((label, _)) => 11.2 + 1.6 * label.clusters().len()).sum(default: 0) > 58

// `level` sets a short box level with the tick boxes of wide answers.
#let answer(field, level: false) = {
  let (name, symbol, unit, choices, relation, wide, address) = field
  let sign = if symbol != () { runs(symbol); relation }
  if wide != none { return stack(spacing: 2mm, capital(name), wide) }
  let (room, space) = if choices == () {
    (if level { 58% } else { 52mm }, { answer-box(address, 38mm, 10mm); place(horizon, dx: 39.8mm, text(size: 0.9em, unit)) })
  } else {
    // A tick box stands four times nearer to its own label than to the label before.
    let ticks = choices.map(((label, address)) => box({ tick-box(address); h(1.4mm); box(label) }))
    let lines = par(leading: 3mm, text(size: 0.88em, ticks.join({ h(5.8mm, weak: true); sym.zws })))
    (if level or is-wide(field) { 58% } else { 52mm }, block(inset: (y: 1.6mm), lines))
  }
  set par(justify: false, leading: 0.32em)
  stack(
    dir: ltr,
    align(horizon, block(width: 100% - room - 12mm, inset: (right: if room == 52mm { 0mm } else { 2mm }), text(size: 0.82em, fill: faint, name))),
    align(horizon, block(width: 12mm, inset: (right: 1.8mm), align(right, box(sign)))),
    align(horizon, block(width: room, space)),
  )
}

#let table-lines(tables) = for line in tables { block(breakable: false, above: 3.6mm, below: 4mm, stack(dir: ltr, spacing: 5mm, ..line)) }

#let answers(parts, columns) = for (letter, title, fields, paragraphs, tables) in parts {
  part-line(letter, title)
  for items in paragraphs { block(width: 100%, sticky: true, runs(items)) }
  table-lines(tables)
  let rows = ()
  for field in fields {
    if rows != () and rows.last().len() < columns and not is-wide(field) and not is-wide(rows.last().first()) {
      rows.last().push(field)
    } else { rows.push((field,)) }
  }
  let level = columns > 1 and fields.any(field => not has-own-box(field) and is-wide(field))
  for row in rows {
    // A question that stands over its box must be nearer to it than to the box before.
    let above = if has-own-box(row.first()) { 3.6mm } else { 2.6mm }
    block(above: above, below: 2.6mm, breakable: false, if columns == 1 or is-wide(row.first()) or (level and row.len() == 1) {
      answer(row.first(), level: level)
    } else {
      stack(dir: ltr, spacing: 2mm, ..row.map(field => align(horizon, block(width: 50% - 1mm, answer(field)))))
    })
  }
}

// A box is laid out once for each name and each value, which a class meets again and again.
#let given((name, value), after) = { box(name); " "; box({ text(fill: black, size: 1em / 0.92, runs(value)); after }) }

// One block of a table's rows. A later block keeps the room for the name, so that the headings stay level.
#let data-table(name, first, heads, widths, aligns, shrink, cells) = block(width: widths.sum(), {
  set par(justify: false, leading: 0.35em)
  set text(size: 0.88em * shrink, hyphenate: false)
  block(below: 1.4mm, if first { bold(name) } else { hide(bold(name)) })
  table(
    columns: widths,
    align: (x, _) => aligns.at(x) + bottom,
    inset: (x: 1.5mm * shrink, y: 1.15mm),
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.25pt + luma(150) }),
    ..heads.map(runs),
    ..cells,
  )
})

// A narrow drawing stands beside the text, with the answers too if they are few; a wide one stands below it,
// or above it in a problem with parts.
#let problem(heading, title, aside, paragraphs, given-label, givens, figure, parts, tables: (), conventions: ()) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let words = {
    for items in paragraphs { block(width: 100%, runs(items)) }
    for items in conventions { block(width: 100%, inset: (left: 3.5mm), { place(dx: -3.5mm, "•"); runs(items) }) }
    if givens != () { par({ given-label; text(fill: faint, size: 0.92em, for (n, each) in givens.enumerate(start: 1) {
      " "
      given(each, if n < givens.len() { ";" } else { "." })
    }) }) }
    v(3.2mm, weak: true)
  }
  let count = parts.map(part => part.at(2).len()).sum()
  let data = table-lines(tables)
  problem-start
  title-line(heading, title, aside)
  if figure != none and figure.width < 90mm {
    let beside = if tables == () and parts.all(part => part.at(4) == ()) and count <= 4 { parts.len() } else { 0 }
    let column = block(width: 100% - figure.width - 5mm, { words; answers(parts.slice(0, beside), 1) })
    block(below: 3.2mm, stack(dir: ltr, spacing: 5mm, column, figure.body))
    data
    answers(parts.slice(beside), 2)
  } else {
    let drawn = if figure != none { block(width: 100%, above: 2mm, below: 2.6mm, align(center, figure.body)) }
    if parts.first().first() == "" { words; drawn } else { drawn; words }
    data
    if count == 1 { block(width: 120mm, answers(parts, 1)) } else { answers(parts, 2) }
  }
}

#let short-problem(body) = block(breakable: false, width: 100%, above: gap, body)

// A problem that may be tall stays on one page if it can. Otherwise it runs over: it is never made smaller.
#let long-problem(body, first) = context {
  let room = page-room.height - if first { header-height + gap } else { 0mm }
  let fits = measure(block(width: page-room.width, body)).height <= room
  if not fits and not first { colbreak(weak: true) }
  block(breakable: not fits, width: 100%, above: gap, body)
}

#let narrowed(formula) = context {
  let factor = calc.min(1, (page-room.width - 6mm) / measure(formula).width)
  text(size: factor * 1em, formula)
}

// The formula is the same on every sheet. In a box of its own it is not laid out again with each sheet's numbers.
#let calculation(formula, numbers) = { box(formula); sym.wj; numbers }

// The words are kept apart from the formulas, and so are laid out once for all the sheets.
#let step-words(name, notes, asked) = {
  if asked { bold(name) } else { text(fill: faint, name) }
  for (n, note) in notes.enumerate() {
    let before = if n == 0 { name } else { notes.at(n - 1).last(default: "") }
    let is-closed = type(before) == str and before.ends-with(regex("[.?!:]"))
    text(fill: faint, { if is-closed { " " } else { ". " }; runs(note) })
  }
}

#let worked-step(name, notes, lines, asked) = block(breakable: false, above: 2.6mm, {
  let (words, formulas) = (step-words(name, notes, asked), lines.join({ h(4mm, weak: true); sym.zws }))
  if notes == () and name.len() < 52 {
    par(hanging-indent: 5mm, { box(words); h(4mm, weak: true); sym.zws; formulas })
  } else {
    block(below: 1.9mm, words)
    pad(left: 5mm, formulas)
  }
})

// `beside` says that the steps are few and narrow enough to stand next to the drawing.
#let solution(heading, title, figure, beside, conversions-label, conversions, parts) = {
  set par(justify: false, leading: 0.55em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  v(gap, weak: true)
  title-line(heading, title, "")
  let working = {
    if conversions != () { worked-step(conversions-label, (), conversions, false) }
    for (letter, title, steps) in parts {
      part-line(letter, title)
      for step in steps { worked-step(..step) }
    }
  }
  if figure != none and beside and figure.width < 82mm {
    let column = block(width: 100% - figure.width - 4mm, working)
    block(breakable: false, stack(dir: ltr, spacing: 4mm, column, figure.body))
  } else {
    if figure != none { align(center, figure.body) }
    working
  }
}
