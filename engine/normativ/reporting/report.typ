// The look of a PDF report, in the manner of ГОСТ 2.105. pdf.py appends the content.
#let indent = 1.25cm
#let serif = ("New Computer Modern", "Libertinus Serif", "DejaVu Sans")
#let words(body) = math.class("normal", text(font: serif, weight: "regular", body))

#let report(title, lang, content) = {
  set document(title: title, date: none)
  set page(paper: "a4", margin: (left: 25mm, right: 15mm, y: 20mm), numbering: "1")
  set text(font: serif, size: 11pt, lang: lang)
  set par(leading: 0.6em, spacing: 0.75em)
  set smartquote(enabled: false)
  show math.equation: set text(font: ("New Computer Modern Math", ..serif), weight: "regular")
  show math.frac: math.display
  show heading: it => block(above: 1.5em, below: 0.9em, sticky: true, inset: (left: indent),
    text(size: if it.level == 1 { 13pt } else { 11.5pt }, it.body))
  // A word longer than a line may break anywhere.
  show regex("[^\\s\u{200b}]{70,}"): it => it.text.clusters().join("\u{200b}")
  content
}

#let paragraph(role, body) = {
  if role == "title" { align(center, text(size: 15pt, weight: "bold", body)) }
  else if role == "subtitle" { align(center, body) }
  else if role == "note" { block(above: 0.6em, below: 1em, text(size: 9pt, body)) }
  else if role == "remark" { block(inset: (left: indent), text(size: 9pt, body)) }
  else if role in ("detail", "statement") { block(sticky: role == "detail", inset: (left: indent), body) }
  else {
    let dash = if role == "item" { "–\u{a0}" }
    block(sticky: role == "lead", above: if role == "lead" { 1.1em } else { auto }, width: 100%, par(justify: true, h(indent) + dash + body))
  }
}

#let contents(title) = {
  block(above: 2em, below: 1em, width: 100%, align(center, text(size: 13pt, weight: "bold", title)))
  outline(title: none, indent: 1.5em)
}

#let appendix(title) = pagebreak() + align(center, heading(title))

#let step(title, row, ref) = block(above: 1.3em, sticky: true, inset: (left: indent),
  strong(title) + row + if ref != "" { " " + box(text(size: 9pt, "[" + ref + "]")) })

#let equation(lines) = block(breakable: lines.len() > 6, width: 100%, above: 0.9em, below: 0.9em, {
  show math.equation: set block(spacing: 0.7em)
  lines.join()
})

#let listing(caption, widths, aligns, header, rows, total: false) = {
  block(above: 1.2em, below: 0.5em, sticky: true, caption)
  set text(size: 9pt)
  set par(leading: 0.45em)
  show regex("[^\\s\u{200b}]{20,}"): it => it.text.clusters().join("\u{200b}")
  if total { rows.last() = rows.last().map(strong) }
  block(breakable: rows.len() > 8, below: 1.1em, table(
    columns: widths,
    align: (x, y) => horizon + if y == 0 { center } else { aligns.at(x) },
    stroke: 0.5pt,
    inset: (x: 3pt, y: 3.5pt),
    table.header(..header, table.hline(stroke: 1pt)),
    ..rows.flatten().map(cell => table.cell(breakable: false, cell)),
  ))
}

#let illustration(svg, caption) = block(breakable: false, width: 100%, above: 1.2em, below: 1.2em, align(center, {
  image(svg, format: "svg", alt: caption)
  caption
}))
