// A project's calculation report.

#import "/problem.typ": *

#let ruled(columns, cells) = table(
  columns: columns,
  inset: (x: 1.5mm, y: 1.3mm),
  stroke: (_, _) => (bottom: 0.25pt + luma(150)),
  ..cells,
)

#let values(lines) = ruled((1fr, 18mm, 55mm), lines.map(((name, symbol, value)) => (capital(name), runs(symbol), value.join(linebreak()))).flatten())

#let report(words, lang, title, subject, facts, paragraphs, givens, figure, choices, stages) = {
  set document(title: words.report + ": " + title, date: none)
  set text(size: 10pt, lang: lang, hyphenate: false)
  set page(paper: "a4", margin: (x: 17mm, top: 16mm, bottom: 20mm), footer: context {
    text(size: 8pt, fill: faint)[#facts.first().last() · #title #h(1fr) #counter(page).display("1 / 1", both: true)]
  })
  show heading: set block(above: 7mm, below: 3.5mm)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  align(center, { text(size: 18pt, bold(words.report)); v(0mm); text(size: 12pt, subject) })
  v(3mm)
  grid(columns: (auto, 1fr), column-gutter: 4mm, row-gutter: 2mm, ..facts.map(((name, value)) => (name + ":", bold(value))).flatten())
  heading(words.brief)
  for items in paragraphs { par(runs(items)) }
  ruled((1fr, 73mm), givens.map(((name, value)) => (capital(name), runs(value))).flatten())
  if figure != none { block(width: 100%, above: 6mm, align(center, figure.body)) }
  if choices != () { heading(words.choices); values(choices) }
  if stages != () { block(above: 6mm, text(fill: faint, words.note)) }
  for (letter, name, steps, results) in stages {
    heading({ letter + ") "; runs(name) })
    for step in steps { worked-step(..step) }
    block(sticky: true, above: 5mm, below: 1.5mm, bold(words.results))
    values(results)
  }
}
