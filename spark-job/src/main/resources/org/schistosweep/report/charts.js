// Lays a figure out as one SVG, with its legend and panels, so that the saved file stands alone.
"use strict";

const FONT = "system-ui, Helvetica, Arial, sans-serif";
const GAP = 18;
const LINE = 18;
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, weight = 400) {
  ruler.font = `${weight} 12px ${FONT}`;
  return ruler.measureText(text).width;
}

/** Breaks a text at spaces into lines no wider than the width. */
function wrap(text, width, weight) {
  const lines = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(longer, weight) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Everything that the value axis must hold. */
function valuesOf(spec, axis, rows) {
  return spec.marks.flatMap((mark) => {
    const own = mark.kind === "rings" ? [] : [mark.low, mark.high, mark.column].filter(Boolean);
    const fixed = mark.kind === "rule" ? [mark.value] : ["bars", "area"].includes(mark.kind) ? [0] : [];
    return [...fixed, ...rows.flatMap((row) => [axis.column, ...own].map((column) => row[column]))];
  });
}

/** The rows of the ranking series by their size along x, the largest first, and then the others. */
function ranked({ x, ranked: { column, series } }, rows) {
  return d3.sort(rows, (row) => (row[column] === series ? -Math.abs(row[x.column]) : 1));
}

/** One panel, drawn in `g`. Its scales hold the rows of `scaled`. Gives its height. */
function drawPanel(g, spec, rows, scaled, width, shared) {
  const labelled = (axis) => axis && { ...axis, label: typeof rows[0][axis.label] === "string" ? rows[0][axis.label] : axis.label };
  const logged = (axis, flag) => (rows[0][flag] ? { ...axis, scale: "log" } : axis);
  const [x, y, colour] = [logged(spec.x, spec.logX), logged(spec.y, spec.logY), spec.colour].map(labelled);
  const has = (kind) => spec.marks.some((mark) => mark.kind === kind);
  const [isMap, hasBars] = [has("cells"), has("bars")];
  const [value, other] = y.scale === "levels" && !isMap ? ["x", "y"] : ["y", "x"];
  const scale = (name, axis) => {
    if (axis.scale === "levels") {
      const domain = levels(name === "y" && spec.ranked ? ranked(spec, scaled) : scaled, axis.column);
      return d3.scalePoint().domain(name === "y" && typeof domain[0] === "number" ? domain.reverse() : domain).padding(0.5);
    }
    const values = name === value ? valuesOf(spec, axis, scaled) : scaled.map((row) => row[axis.column]);
    const fitted = (axis.scale === "log" ? d3.scaleLog : d3.scaleLinear)().domain(extent(axis, values, spec.fitShares));
    if (axis.scale !== "log" && name === value && (axis.scale === "linear" || spec.fitShares)) {
      const [low, high] = fitted.domain();
      const room = has("bounds") ? 0.08 * (high - low) : 0;
      fitted.domain([low < 0 ? low - room : low, high + room]).nice(5);
    }
    return fitted;
  };
  const at = { x: scale("x", x), y: scale("y", y) };
  const lineHeight = isMap ? Math.min(30, 420 / at.y.domain().length) : hasBars ? 22 : 10 + 7 * Math.max(2, shared.style.series.length);
  const events = spec.marks.find((mark) => mark.kind === "events");
  const headroom = events ? EVENT_LINE * eventLines(rows, shared.style, events.flag).length : 0;
  const { top, height } = drawAxes(g, { x, y, at, width, lineHeight, headroom, inset: hasBars ? 0 : 6 });
  const panel = { ...shared, top, rows, x, y, at, colour, value, other, hasBars };
  for (const mark of spec.marks) MARKS[mark.kind](g.append("g").attr("class", mark.kind), panel, mark);
  return height;
}

/** Draws a wrapped text below `top`, and gives its height. */
function drawText(svg, text, { top, width, size = 12, weight = 400, colour = SOFT }) {
  const lines = text ? wrap(text, (width * 12) / size, weight) : [];
  svg.selectAll().data(lines).join("text").attr("y", (_, n) => top + size * (1 + 1.25 * n))
    .attr("font-size", size).attr("font-weight", weight).attr("fill", colour).text((line) => line);
  return lines.length && 1.25 * size * lines.length + 6;
}

/** The whole figure, for the rows that the reader has chosen, with any words to stand above and below it. */
function drawChart(spec, rows, width, { title, setting, footer }) {
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", 12).attr("fill", INK).attr("role", "img");
  const isMap = spec.marks.some((mark) => mark.kind === "cells");
  const shared = { style: seriesStyle(spec, rows), shades: isMap ? shades(spec.colour, rows) : null };
  let top = drawText(svg, title, { top: 0, width, size: 15, weight: 600, colour: INK });
  top += drawText(svg, setting, { top, width });
  top += drawLegend(svg, legendEntries(spec, rows, shared), width, top);
  const panels = d3.groups(rows, (row) => (spec.panels ? row[spec.panels] : ""))
    .filter(([, own]) => !spec.ranked || own.some((row) => row[spec.x.column] !== null));
  if (!panels.length) {
    svg.append("text").attr("y", top + LINE).attr("fill", SOFT).text("There is nothing to draw for this choice.");
    top += 2 * LINE;
  }
  const wordy = rows.some((row) => typeof row[spec.y.column] === "string" && row[spec.y.column].length > 14);
  const across = Math.max(1, Math.min(panels.length, Math.floor((width + GAP) / (wordy ? 330 : 230))));
  const perLine = panels.length === 4 && across >= 3 ? 2 : Math.min(across, 3);
  const panelWidth = Math.min(isMap ? 640 : width, (width - GAP * (perLine - 1)) / perLine);
  for (let first = 0; first < panels.length; first += perLine) {
    const line = panels.slice(first, first + perLine);
    // An axis that takes its label from the panels' column already names the panel.
    const titled = spec.panels && ![spec.x.label, spec.y.label].includes(spec.panels);
    const titles = line.map(([name]) => (titled ? wrap(show(name), panelWidth, 600) : []));
    const titleHeight = 15 * d3.max(titles, (lines) => lines.length) + 2;
    const heights = line.map(([, own], i) => {
      const g = svg.append("g").attr("transform", `translate(${i * (panelWidth + GAP)},${top})`);
      g.selectAll().data(titles[i]).join("text").attr("y", (_, n) => 12 + 15 * n).attr("font-weight", 600)
        .attr("fill", INK).text((text) => text);
      const plot = g.append("g").attr("transform", `translate(0,${titleHeight})`);
      return titleHeight + drawPanel(plot, spec, own, spec.sameScales ? rows : own, panelWidth, shared);
    });
    top += d3.max(heights) + 12;
  }
  top += drawText(svg, footer, { top, width, size: 10 });
  return svg.attr("width", width).attr("height", top).attr("viewBox", `0 0 ${width} ${top}`).node();
}
