// The page numbers alone, to be laid over the pages of a document that was typeset in parts.
#import "common.typ": *
#set page(paper: "a4", margin: margin)
#set text(font: "Inter", size: 7pt, fill: faint)
#for number in range(1, data.pages + 1) {
  pagebreak(weak: true)
  place(bottom + right, dy: 0.3 * margin.bottom + 0.73em, [#number / #data.pages])
}
