// The pages of a printed test: the sheet, its worked solutions and the key.

#import "problem.typ": *

#let small(body) = text(size: 8.5pt, fill: faint, body)
#let code-text(code) = text(font: "DejaVu Sans Mono", size: 0.95em, code)

// One line, cut down in size if it is too long for its place.
#let squeezed(words, room, size) = text(size: calc.min(size, room / calc.max(words.clusters().len(), 1) / 0.5), words)

#let blank(label, value, x, width) = place(dx: x, dy: 17.5mm, block(width: width, height: 10mm, stroke: 0.5pt, {
  place(dx: 1.5mm, dy: 1.2mm, text(size: 8pt, fill: faint, label))
  place(bottom, dx: 1.5mm, dy: -1.8mm, squeezed(value, width - 3mm, 12pt))
}))

#let banner(test, seat: "") = {
  place(hide(heading[.])) // Its bookmark tells binding.py where a sheet begins.
  place(squeezed(test.institution, 125mm, 10pt))
  place(dy: if test.institution == "" { 0mm } else { 4.4mm }, squeezed(test.course, 125mm, 10pt))
  place(right, test.date)
  place(right, dy: 4.4mm, test.terms)
  if seat == "" { place(center + top, dy: 10.5mm, bold(squeezed(test.title, 165mm, 15pt))) } else {
    place(dy: 10.5mm, bold(squeezed(test.title, 105mm, 15pt)))
    place(right, dy: 11.3mm, squeezed(seat, 66mm, 11pt))
  }
}

// Typst reuses a layout only under the very same styles. So all pages share one footer, which looks up its sheet.
// stamping.py adds the QR code and the alignment marks; page_layout.py says where they and the printed code stand.
#let footer(test) = context {
  let page = here().page()
  let starts = query(selector(<start>).before(here()))
  if starts == () { return }
  let (number, code, name, is-scanned) = starts.last().value
  let first = starts.last().location().page()
  let own-page = str(page - first + 1)
  let pages = test.sheet + " " + number + " · " + test.page + " " + own-page
  let indent = if is-scanned { -22.5mm } else { 0mm }
  if is-scanned {
    let used = query(<end>).at(starts.len() - 1).location().page() - first + 1
    pages += "/" + str(used + calc.rem(used, 2))
    code += "-" + own-page
  }
  block(width: 100%, height: 16mm, {
    place(line(length: 100% + indent, stroke: 0.4pt))
    place(dy: 2mm, small(squeezed(test.title, 105mm, 8.5pt)))
    place(dy: 6mm, small(squeezed(name, 105mm, 8.5pt)))
    place(right, dx: indent, dy: 2mm, text(size: 15pt, code-text(code)))
    place(right, dx: indent, dy: 8mm, small(pages))
  })
}

#let booklet(test, lang, body) = {
  set document(title: test.title, date: none)
  set text(size: 10pt, lang: lang, hyphenate: false)
  set par(leading: 0.52em, spacing: 0.8em)
  set page(paper: "a4", margin: (x: 17mm, top: 14mm, bottom: 27mm), footer: footer(test), footer-descent: 2.5mm)
  body
}

// Each sheet has an even number of pages, so that the next begins on a leaf of its own.
#let sheet(test, number, code, name, group, seat, body) = {
  [#metadata((number, code, name, true))<start>]
  block(width: 100%, height: header-height, below: 0mm, {
    banner(test, seat: seat)
    blank(test.name, name, 0mm, 106mm)
    blank(test.group, group, 106mm, 26mm)
    blank(test.signature, "", 132mm, 26mm)
    blank(test.grade, "", 158mm, 18mm)
    place(dy: 29.4mm, block(width: 100%, small(test.advice)))
    place(bottom, line(length: 100%, stroke: 0.8pt))
  })
  body
  [#metadata(none)<end>]
  // Only the page that the break adds takes this header.
  set page(header: place(dy: 14mm, small(test.working)))
  pagebreak(to: "odd", weak: true)
}

#let working-space(test, height) = block(width: 100%, height: height, above: 3mm, breakable: false, {
  place(line(length: 100%, stroke: (paint: faint, thickness: 0.4pt, dash: "dotted")))
  place(dy: 1.5mm, small(test.working))
})

#let solutions(test, number, code, name, group, body) = {
  [#metadata((number, code, name, false))<start>]
  block(width: 100%, height: 23.5mm, below: 0mm, {
    banner(test)
    place(center, dy: 17.5mm, squeezed((test.solutions, code, name, group).filter(s => s != "").join(" · "), 170mm, 11pt))
    place(bottom, line(length: 100%, stroke: 0.8pt))
  })
  body
  pagebreak(to: "odd", weak: true)
}

#let key(test, body) = {
  set text(size: 8pt)
  set par(leading: 0.55em, spacing: 0.55em, hanging-indent: 4.5mm)
  set columns(gutter: 5mm)
  set page(columns: 3, margin: (x: 12mm, top: 22mm, bottom: 12mm), footer: none, header-ascent: 3mm, header: {
    block(below: 1.6mm, bold(squeezed(test.key + " · " + test.title, 175mm, 11pt)))
    block(below: 1.4mm, small(squeezed((test.course, test.date, test.ranges).filter(s => s != "").join(" · "), 185mm, 8.5pt)))
    line(length: 100%, stroke: 0.6pt)
  })
  body
}

#let key-entry(number, code, who, count, problems) = block(breakable: count > 70, above: 3mm, {
  block(width: 100%, fill: luma(230), inset: 1.1mm, below: 1.2mm, sticky: true, {
    bold(code-text(code)); h(1.5mm); who; h(1fr); number
  })
  for (n, lines) in problems.enumerate(start: 1) {
    par({
      box(width: 4.5mm, bold(str(n) + "."))
      lines.map(((value, range)) => { runs(value); if range != "" { text(fill: faint, size: 7pt, range) } }).join(linebreak())
    })
  }
})
