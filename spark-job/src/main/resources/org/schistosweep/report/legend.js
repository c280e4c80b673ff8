// A figure's legend: a sample and a name for each series, and for each mark that has a label.
"use strict";

const sampleLine = (g, colour, dashes, width = 2) =>
  g.append("line").attr("x2", 22).attr("stroke", colour).attr("stroke-width", width).attr("stroke-dasharray", dashes);
const sampleBox = (g) => g.append("rect").attr("x", 3).attr("y", -6).attr("width", 17).attr("height", 12);
const sampleShape = (g, shape) => g.append("path").attr("transform", "translate(11)").attr("d", shape);

/** Each kind of mark's sample. Bands darken where they overlap, so a later one is shown darker. */
const SAMPLES = {
  rings: (g) => sampleBox(g).attr("rx", 4).attr("fill", "none").attr("stroke", RING).attr("stroke-width", 2.2),
  bounds: (g) => sampleBox(g).attr("fill", PASSING),
  band: (g, earlier, colour) => sampleBox(g).attr("fill", colour).attr("fill-opacity", 1 - (1 - BAND_OPACITY) ** (earlier + 1)),
  reference: (g) => sampleLine(g, INK, "4 3"),
  points: (g) => sampleShape(g, d3.symbol(d3.symbolCircle, 42)),
  events: (g) => sampleShape(g, EVENT_SHAPE).attr("transform", "translate(11,3) scale(1.3)").attr("fill", SOFT),
  moments: (g) => sampleShape(g, "M0,-7V7").attr("stroke", SOFT).attr("stroke-dasharray", "5 3"),
  goal: (g) => sampleLine(g, GOAL, "6 2", 1.3),
  rule: (g) => sampleLine(g, SOFT, "2 3"),
};

/** The entries, each as a text, the width of its sample, and a function that draws that. */
function legendEntries(spec, rows, { style, shades: shade }) {
  const has = (kind) => spec.marks.some((mark) => mark.kind === kind);
  const entries = [];
  if (shade) {
    const ends = shade.domain().map((end) => showOn(spec.colour, end, 3));
    entries.push([`${spec.colour.label}: ${ends[0]}`, 0], [ends[1], 80, (g) =>
      g.selectAll().data(d3.range(20)).join("rect").attr("x", (i) => 4 * i - 6).attr("y", -6).attr("width", 4.5)
        .attr("height", 12).attr("fill", (i) => shade.interpolator()(i / 19))]);
  } else if (style.series.length > 1 || (style.series.length && (has("line") || typeof style.series[0] === "number"))) {
    if (spec.colour.label) entries.push([`${spec.colour.label}:`, 0]);
    for (const name of style.series) {
      const row = { [spec.colour.column]: name };
      entries.push([show(name), 26, (g) => {
        if (has("line")) sampleLine(g, style.colour(row), style.dashes(row), style.width(row));
        else if (!has("dots")) sampleBox(g).attr("fill", style.colour(row));
        if (has("dots")) sampleShape(g, d3.symbol(style.symbol(row), 48)).attr("fill", style.colour(row));
      }]);
    }
  }
  const isShown = ({ flag, column, kind }) =>
    flag || kind === "rings" ? rows.some((row) => row[flag ?? column]) : !column || rows.some((row) => row[column] !== null);
  spec.marks.forEach((mark, place) => {
    const label = mark.kind === "bounds" ? "passes" : mark.label;
    const earlier = spec.marks.slice(0, place).filter((other) => other.kind === mark.kind).length;
    const colour = style.series.length > 1 ? SOFT : COLOURS[0];
    if (label && isShown(mark)) entries.push([label, 26, (g) => SAMPLES[mark.kind](g, earlier, colour)]);
  });
  return entries;
}

/** Draws the legend below `start`, and gives its height. A name that is too long for a line wraps. */
function drawLegend(svg, entries, width, start) {
  const legend = svg.append("g").attr("class", "legend");
  let [left, top] = [0, 9];
  for (const [text, sampleWidth, sample] of entries) {
    const size = sampleWidth + textWidth(text);
    if (left > 0 && left + size > width) [left, top] = [0, top + LINE];
    const g = legend.append("g").attr("transform", `translate(${left + (left === 0 && sampleWidth > 26 ? 6 : 0)},${start + top})`);
    sample?.(g);
    const lines = wrap(text, width - sampleWidth);
    g.selectAll().data(lines).join("text").attr("x", sampleWidth).attr("y", (_, n) => 4 + 14 * n)
      .attr("fill", sample ? INK : SOFT).text((line) => line);
    top += 14 * (lines.length - 1);
    left += size + 12;
  }
  return entries.length ? top + LINE : 0;
}
