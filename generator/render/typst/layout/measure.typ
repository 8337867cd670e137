// The document's data, and the units of every layout.
#let data = json("/data.json")

// Large print enlarges the units, and so all that is on the page, maths and figures included.
#let scale = data.scale
#let large = scale > 1
#let pt = scale * 1pt
#let mm = scale * 1mm
#let margin = if large { (top: 15mm, x: 15mm, bottom: 20.5mm) } else { (top: 12mm, x: 20mm, bottom: 15mm) }
#let leading = 1.28
#let indent = if large { 10 } else { 22 } * pt // of equations and answers

// Keep something on one page, if a page can hold it; if none can, start it on a `fresh` page or where it stands.
// It is measured unless heights.py has found that it `fits`.
#let together(body, fits: false, sticky: false, fresh: false, above: 0pt) = {
  let whole = block.with(width: 100%, breakable: false, sticky: sticky, above: above)
  if fits { return whole(body) }
  context if measure(body, width: page.width - 2 * margin.x).height <= page.height - margin.top - margin.bottom {
    whole(body)
  } else {
    if fresh { colbreak(weak: true) }
    block(width: 100%, above: above, body)
  }
}
