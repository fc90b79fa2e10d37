// A bill of quantities or an order. `Page` in packages/ordering describes the data.
#import "common.typ": *
#show: sheet.with(title: data.title, lang: data.lang, header: data.header, footer: data.footer, mark: data.mark)
#set table(inset: (x: 4.5pt, y: 3.2pt))

= #data.title

#for warning in data.warnings {
  block(width: 100%, stroke: 0.8pt + alarm, inset: 6pt, text(fill: alarm, weight: 600, warning))
}

#facts(data.facts, columns: (32mm, 1fr))

#for part in data.listings {
  if part.title != "" { heading(level: 2, part.title) } else { v(6pt) }
  let is(column, flag) = column.at(flag, default: false)
  listing(
    part.columns.map(column => column.heading),
    part.rows,
    columns: part.columns.map(column => if is(column, "grows") { 1fr } else { auto }),
    align: part.columns.map(column => if is(column, "isNumber") { right } else { left }),
  )
  if part.totals.len() > 0 { align(right, text(weight: 600, part.totals.join(linebreak()))) }
}

#if data.notes.len() > 0 {
  heading(level: 2, data.notesTitle)
  list(..data.notes)
}

#if data.sketches.len() > 0 {
  heading(level: 2, data.sketchesTitle)
  for sketch in data.sketches {
    block(breakable: false, below: 12pt)[
      #sketch.caption
      #drawing(sketch.svg, width: 140mm)
    ]
  }
}
