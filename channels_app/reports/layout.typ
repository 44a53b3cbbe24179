// Sets the blocks of `blocks.py`. Every string is shown as it is: never pass one to `eval`.
#let data = json(bytes(sys.inputs.data))

#let accent = rgb("#0b4f66")
#let muted = rgb("#4d5d66")
#let hairline = 0.4pt + rgb("#c3ccd1")
#let tones = (good: rgb("#1d6b35"), bad: rgb("#b0241b"), warn: rgb("#8a5a00"), unknown: rgb("#5b4a9c"))
#let marks = (good: "✓", bad: "✗", warn: "▲", unknown: "?")
#let mono(size: 0.82em, body) = text(font: "DejaVu Sans Mono", size: size, body)
#let small(body) = text(size: 8pt, fill: muted, body)
#let shortened(name, most) = if name.clusters().len() > most { name.clusters().slice(0, most).join() + "…" } else { name }

// The engine's own equations, which are worth setting as mathematics. Any other is shown as written.
#let equations = (
  "Q = (k/n) A R^(2/3) S^(1/2)": $Q = (k slash n) A R^(2 slash 3) S^(1 slash 2)$,
  "V = Q / A": $V = Q slash A$,
  "τ = γ d S": $tau = gamma d S$,
  "Q² / g = A³ / T": $Q^2 slash g = A^3 slash T$,
)

#let cell(value) = if type(value) == str { value } else if "code" in value { mono(value.code) } else {
  box(text(fill: tones.at(value.tone), weight: "bold")[#mono(size: 1em, marks.at(value.tone))~#value.word])
}

#let pairs-grid(pairs, label: 38%) = grid(
  columns: (label, 1fr), inset: (y: 2.8pt, right: 5pt), stroke: (bottom: hairline),
  ..pairs.map(((name, value)) => (text(fill: muted, name), cell(value))).flatten(),
)

#let facts(it) = {
  set text(size: 9pt)
  if it.across == 1 { return pairs-grid(it.pairs, label: 22%) }
  let is-long(pair) = pair.at(1).len() > 60
  let short = it.pairs.filter(pair => not is-long(pair))
  let half = calc.ceil(short.len() / 2)
  block(breakable: half > 20, grid(
    columns: (1fr, 1fr), gutter: 14pt, pairs-grid(short.slice(0, half), label: 60%), pairs-grid(short.slice(half), label: 60%),
  ))
  if it.pairs.any(is-long) { pairs-grid(it.pairs.filter(is-long), label: 22%) }
}

#let banner(it) = {
  let colour = tones.at(it.tone)
  block(width: 100%, inset: 11pt, fill: colour.lighten(93%), stroke: (left: 4pt + colour), breakable: false)[
    #text(size: 15pt, weight: "bold", fill: colour)[#mono(size: 1em, marks.at(it.tone)) #it.title] \
    #it.text
  ]
}

#let listing(it) = {
  set text(size: 8.5pt)
  let is-long(value) = type(value) == str and (value.len() > 400 or value.matches("\n").len() > 8)
  // A column of names may not squeeze the others out.
  let width(index, column) = if column.wide { 1fr } else if it.rows.any(row => {
    type(row.at(index)) == str and row.at(index).len() > 24
  }) { 17% } else { auto }
  table(
    columns: it.columns.enumerate().map(((index, column)) => width(index, column)),
    align: (x, y) => (if it.columns.at(x).number { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x: 4pt, y: 3pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + accent } else { hairline }),
    table.header(..it.columns.map(column => text(weight: "bold", fill: accent, column.title))),
    // A row stays on one page, unless it might not fit on one.
    ..it.rows.map(row => row.map(value => table.cell(breakable: row.any(is-long), cell(value)))).flatten(),
  )
}

#let plot(it) = block(breakable: false, {
  let (width, height, margin) = (it.width * 1pt, it.height * 1pt, 30pt)
  let centred(x, y, body) = place(dx: margin + x * 1pt - 60pt, dy: y, box(width: 120pt, align(center, body)))
  set block(spacing: 4pt)
  set par(spacing: 4pt)
  block[#text(size: 9pt, weight: "bold", it.title + ".") #small(it.caption)]
  set text(size: 7pt, fill: muted)
  block(above: 6pt, it.up.title)
  block(width: width + margin, height: height + 21pt, {
    place(dx: margin, box(stroke: hairline, image(bytes(it.svg), format: "svg", width: width, height: height)))
    for (at, label) in it.up.ticks { place(dy: height - at * 1pt - 2.3pt, box(width: margin - 3pt, align(right, label))) }
    for (at, label) in it.across.ticks { centred(at, height + 3pt, label) }
    for (at, label) in it.labels { centred(at, height - 8pt, shortened(label, 30)) }
    place(bottom + center, dx: margin / 2, dy: -2pt, it.across.title)
  })
  pad(left: margin, it.key.map(each => box[#box(baseline: 1pt, image(bytes(each.svg), format: "svg", width: 18pt)) #each.name]).join(h(7pt, weak: true) + " "))
})

#let survey(it) = {
  block(breakable: it.pairs.len() > 30, sticky: true, above: 14pt, below: 5pt, grid(
    columns: (it.plot.width * 1pt + 30pt, 1fr), gutter: 12pt, plot(it.plot), text(size: 7.5pt, pairs-grid(it.pairs, label: 42%)),
  ))
  block(text(size: 6.5pt)[#text(fill: muted)[Points, as (offset, elevation):] #it.points])
}

#let check(it) = block(
  width: 100%, breakable: it.steps.len() > 15 or json.encode(it).len() > 5000, inset: (left: 8pt, y: 2pt), below: 9pt,
  stroke: (left: 1.5pt + tones.at(it.status.tone)),
  {
    set text(size: 8.5pt)
    set par(spacing: 5pt, leading: 4pt)
    set block(spacing: 5pt)
    grid(columns: (1fr, auto), gutter: 8pt, [#text(size: 9.5pt, weight: "bold")[#it.number #h(3pt) #it.title] #h(4pt) #small(it.where)], cell(it.status))
    par(it.message)
    if it.values.len() > 0 { par(it.values.map(((name, value)) => [#text(fill: muted, name + ":")~#value]).join([ #h(2pt) #text(fill: muted)[|] #h(2pt) ])) }
    if it.steps.len() > 0 {
      grid(
        columns: (1.3fr, 1.9fr, 0.6fr, 0.8fr), inset: (y: 2.6pt, right: 7pt), stroke: (y: hairline), align: (left, left, right, left),
        ..it.steps.map(((name, equation, result, source)) => (name, equations.at(equation, default: if equation.len() > 70 { text(size: 7pt, equation) } else { emph(equation) }), result, small(source))).flatten(),
      )
    }
    if it.requires != none { par[#text(fill: muted)[Rule:] #it.requires] }
    if it.outcome != none { par[#text(fill: muted)[Value:] #strong(it.outcome.value) #h(10pt) #text(fill: muted)[Limit:] #strong(it.outcome.limit)] }
    par(small[#emph(it.citation + ".") #it.notes.join(" ")])
  },
)

#let method(it) = block(breakable: false)[
  Each reach is solved for every storm in two conditions. _Stability_ takes the least roughness (mown grass) and governs
  velocity and shear. _Capacity_ takes the greatest (tall grass) and governs depth and freeboard. Uniform flow, the
  greatest shear on a straight bed, and the energy balance between two stations are
  $ Q = k / n A R^(2 slash 3) S^(1 slash 2), wide tau = gamma d S, wide z_2 + d_2 + alpha_2 V_2^2 / (2 g) = z_1 + d_1 + alpha_1 V_1^2 / (2 g) + h_L $
  with $k$ = #it.manning, $g$ = #it.gravity and $gamma$ = #it.unit_weight. Flow is steady and one-dimensional. Profiles
  are by direct step in prismatic reaches and by standard step between surveyed sections, and a jump stands where the
  specific forces on its two sides are equal. Numbers are rounded only for printing. A dash is a number that could not
  be computed or does not apply.
]

#let signature(..names) = grid(
  columns: 1fr, row-gutter: 26pt,
  ..names.pos().map(name => block(width: 100%, stroke: (top: 0.5pt), inset: (top: 4pt), small(name))),
)

#let cover(it) = page(header: none, {
  text(size: 11pt, fill: accent, tracking: 1.5pt, weight: "bold", upper(data.title))
  v(-4pt)
  line(length: 100%, stroke: 1.5pt + accent)
  v(0.5fr)
  block(text(size: if data.name.len() > 70 { 16pt } else { 28pt }, weight: "bold", data.name))
  text(size: 13pt, fill: muted)[Hydraulic design of stormwater channels]
  v(0.4fr)
  banner(it.banner)
  v(6pt)
  text(size: 9.5pt, pairs-grid(it.pairs, label: 22%))
  v(1fr)
  grid(
    columns: (1fr, 2.6in), gutter: 28pt, align: bottom,
    signature[Engineer of record][Licence number and expiry][Signature][Date],
    rect(width: 100%, height: 2.6in, stroke: hairline, align(center + bottom, small[Engineer's seal])),
  )
})

#let letterhead(it) = {
  text(size: 18pt, weight: "bold", fill: accent, it.agency)
  v(-10pt)
  line(length: 100%, stroke: 1.5pt + accent)
  block(below: 12pt, text(size: 14pt, weight: "bold", data.title + ": " + data.name))
}

#let thread(it) = block(width: 100%, inset: (left: 8pt, y: 2pt), below: 12pt, stroke: (left: 1.5pt + tones.at(it.status.tone)), {
  set par(spacing: 10pt, leading: 4.5pt)
  block(sticky: true, below: 7pt, grid(columns: (1fr, auto), gutter: 8pt, strong(it.title), cell(it.status)))
  for each in it.messages { par[#small(each.by) \ #each.text] }
})

#let verification(it) = block(breakable: false, grid(
  columns: (1.25in, 1fr), gutter: 10pt, align: horizon,
  image(bytes(it.svg), format: "svg", width: 100%),
  [
    *Verify this approval.* Anyone can scan the code or open the link, with no account. The page shows the hashes
    above, and nothing of the design. \
    #link(it.url, text(fill: accent, mono(size: 7.5pt, it.url))) \
    Approval code: #mono(it.code)
  ],
))

#let contents(it) = {
  heading(outlined: false, "Contents")
  if it.entries <= 12 { outline(title: none, depth: 1) } else {
    set text(size: 9pt)
    if it.entries <= 48 { outline(title: none, depth: 1) } else { columns(2, outline(title: none, depth: 1)) }
  }
}

#let setters = (
  heading: it => heading(level: it.level, it.text),
  paragraph: it => par(if it.small { small(it.text) } else { it.text }),
  contents: contents,
  signature: it => block(width: 55%, breakable: false, inset: (top: 34pt), signature(it.name)),
  table: listing,
  plot: plot, facts: facts, banner: banner, survey: survey, check: check, method: method, cover: cover,
  letterhead: letterhead, thread: thread, verification: verification,
)

#set document(title: data.title + ": " + data.name)
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", ligatures: false)
#set page(
  paper: data.paper,
  margin: (x: 0.85in, top: 0.95in, bottom: 0.9in),
  header: context if counter(page).get().first() > 1 {
    // The chapter that the page opens in, unless its heading is there to be read.
    let chapters = query(heading.where(level: 1)).filter(each => {
      let at = each.location().position()
      at.page < here().page() or (at.page == here().page() and at.y < 1.2in)
    })
    let chapter = if chapters.len() > 0 and chapters.last().location().page() < here().page() [ · #shortened(chapters.last().body.text, 40)]
    small[#shortened(data.name, 50)#chapter #h(1fr) *#data.stamp*]
  },
  footer: context small[Design SHA-256 #cell(data.hash) #h(1fr) Page #counter(page).display() of #counter(page).final().first()],
)
#show heading: set text(fill: accent)
#show heading.where(level: 1): set text(size: 15pt)
// Chapters run on under a rule: a page break before each would leave pages with a few lines on them.
#show heading.where(level: 1): set block(width: 100%, above: 26pt, inset: (bottom: 5pt), stroke: (bottom: 1pt + accent))
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 3): set text(size: 9.5pt)

#for each in data.blocks { setters.at(each.kind)(each) }
