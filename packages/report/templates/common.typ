// What all documents share. A string of `data` is shown as it is: never pass a user's text to `eval`.
#let data = json(bytes(sys.inputs.data))

#let ink = rgb("#1c2530")
#let faint = rgb("#5c6773")
#let rule = 0.4pt + rgb("#c3cbd4")
#let alarm = rgb("#c92a2a")
#let margin = (left: 22mm, right: 14mm, top: 24mm, bottom: 20mm)

// A string, or a list of strings in which those at odd places are subscripts.
#let rich(value) = if type(value) == array {
  for (index, part) in value.enumerate() {
    if calc.odd(index) { sub(typographic: false, size: 0.76em, baseline: 0.2em, part) } else { part }
  }
} else { value }

// One line, cut off where the room ends.
#let clipped(body) = box(width: 100%, height: 1.1em, clip: true, inset: (top: 0.1em), box(width: 1000mm, body))

#let stamp(mark) = box(
  stroke: 0.8pt + alarm,
  inset: (x: 4pt),
  outset: (y: 3pt),
  text(fill: alarm, weight: 600, mark),
)

#let running-head(header, mark, subject: none) = text(size: 8pt, grid(
  columns: (1fr, auto, auto),
  column-gutter: 8pt,
  align: horizon,
  clipped(text(fill: faint, header)),
  if subject != none { text(weight: 600, subject) },
  if mark != none { stamp(mark) },
))

// An A4 document. `mark` stands in the head of every page, and `watermark` across it.
#let sheet(
  title: "",
  lang: "en",
  header: "",
  footer: "",
  mark: none,
  watermark: none,
  folio: context counter(page).display("1 / 1", both: true),
  body,
) = {
  set document(title: title)
  set text(font: "Inter", size: 8.5pt, fill: ink, lang: lang, hyphenate: false, features: (calt: 0))
  set par(leading: 0.55em, spacing: 0.9em)
  set page(
    paper: "a4",
    margin: margin,
    header: running-head(header, mark),
    footer: text(size: 7pt, fill: faint, grid(columns: (1fr, auto), column-gutter: 12pt, footer, folio)),
    foreground: if watermark != none {
      rotate(-55deg, box(width: 300mm, text(size: 84pt, weight: 600, fill: alarm.transparentize(93%), watermark)))
    },
  )
  show heading: set text(weight: 600)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 2): set text(size: 10pt)
  show heading.where(level: 2): set block(above: 14pt, below: 6pt)
  set table(stroke: (_, _) => (bottom: rule), inset: (x: 3pt, y: 3.2pt))
  body
}

// Pairs of a label and its value.
#let facts(pairs, columns: (42%, 1fr)) = table(
  columns: columns,
  ..pairs.map(((label, value)) => (text(fill: faint, rich(label)), rich(value))).flatten()
)

#let table-head(head) = table.header(
  ..head.map(cell => text(size: 7.5pt, fill: faint, weight: 600, rich(cell))),
  table.hline(stroke: 0.6pt + faint),
)

// A table whose head repeats on each page.
#let listing(head, rows, columns: auto, align: left) = table(
  columns: if columns == auto { head.len() } else { columns },
  align: align,
  table-head(head),
  ..rows.map(row => row.map(rich)).join()
)

#let drawing(svg, width: 100%) = image(bytes(svg), format: "svg", width: width)
