// Each kind of mark that Figure.java offers, drawn in a group of its own.
// A panel gives its rows, its axes and their scales, which of x and y is the value axis, and the series' style.
"use strict";

const PASSING = "#bfe3d4";
const NO_VALUE = "#e4e7ea";
const RING = "#d55e00";
const GOAL = "#b2182b";
const BAND_OPACITY = 0.16;
/** The height of one series' line of events. */
const EVENT_LINE = 7;
const EVENT_SHAPE = "M-3,-5H3L0,0Z";

/** The rows that have a place on the other axis, and a value in each of the columns. */
function drawable(panel, ...columns) {
  const { rows, [panel.value]: value, [panel.other]: other } = panel;
  return rows.filter((row) => isDrawable(other, row[other.column]) && columns.every((c) => isDrawable(value, row[c])));
}

/** A row's [x, y] for a value. Where series share a level, each is moved a little to one side. */
function point(panel, row, value, apart = true) {
  const { at, style, other } = panel;
  const shifted = apart && panel[other].scale === "levels" && style.series.length;
  const along = at[other](row[panel[other].column]) + (shifted ? 7 * (style.place(row) - (style.series.length - 1) / 2) : 0);
  return other === "x" ? [along, at.y(value)] : [at.x(value), along];
}

/** Each series' rows, in the order of the other axis. */
const series = (panel, rows) =>
  d3.groups(rows, panel.style.place).map(([, own]) => d3.sort(own, (row) => panel.at[panel.other](row[panel[panel.other].column])));

const paths = (g, data, shape) => g.selectAll().data(data).join("path").attr("fill", "none").attr("d", shape);

const strokes = (g, panel, rows, ends, apart) =>
  paths(g, rows, (row) => d3.line()(ends(row).map((end) => point(panel, row, end, apart))));

const symbols = (g, rows, type, place, size = () => 42) =>
  paths(g, rows, (row) => d3.symbol(type(row), size(row))()).attr("transform", (row) => `translate(${place(row)})`);

function withTips(shapes, panel) {
  const axes = [panel.x, panel.y, panel.colour].filter(Boolean);
  shapes.append("title").text((row) => axes.map((axis) => `${axis.label}: ${showOn(axis, row[axis.column])}`).join("\n"));
}

function boxes(g, { at, x, y }, rows, inset) {
  return g.selectAll().data(rows).join("rect")
    .attr("x", (row) => at.x(row[x.column]) - at.x.step() / 2 + inset)
    .attr("y", (row) => at.y(row[y.column]) - at.y.step() / 2 + inset)
    .attr("width", Math.max(0.5, at.x.step() - 2 * inset))
    .attr("height", Math.max(0.5, at.y.step() - 2 * inset));
}

/** A line across the panel at a value of the value axis. */
const across = (panel, value) =>
  panel.at[panel.other].range().map((end) => (panel.value === "y" ? [end, panel.at.y(value)] : [panel.at.x(value), end]));

/** The rows that have a place on x and a flag set. */
const flagged = (rows, x, flag) => rows.filter((row) => row[flag] && isDrawable(x, row[x.column]));

/** The places of the series that have events, each of which gets a line above the panel. */
const eventLines = (rows, style, flag) => d3.sort(new Set(rows.filter((row) => row[flag]).map(style.place)));

const MARKS = {
  line(g, panel) {
    const all = series(panel, drawable(panel, panel.y.column));
    paths(g, all, d3.line((row) => point(panel, row, row[panel.y.column])[0], (row) => panel.at.y(row[panel.y.column])))
      .attr("stroke", (rows) => panel.style.colour(rows[0]))
      .attr("stroke-dasharray", (rows) => (rows.length > 1 ? panel.style.dashes(rows[0]) : null))
      .attr("stroke-linecap", (rows) => (rows.length > 1 ? null : "round"))
      .attr("stroke-linejoin", "round")
      .attr("stroke-width", (rows) => (rows.length > 1 ? panel.style.width(rows[0]) : 7));
  },

  dots(g, panel, { weight }) {
    const { column } = panel[panel.value];
    const rows = drawable(panel, column);
    const usual = rows.length > 300 ? 16 : 42;
    const meanWeight = weight && d3.mean(rows, (row) => row[weight]);
    const size = (row) => (meanWeight ? Math.min(400, (usual * row[weight]) / meanWeight) : usual);
    symbols(g, rows, panel.style.symbol, (row) => point(panel, row, row[column]), size)
      .attr("fill", panel.style.colour)
      .attr("fill-opacity", rows.length > 100 ? 0.55 : 1)
      .call(withTips, panel);
  },

  bars(g, panel) {
    const { column } = panel.x;
    strokes(g, panel, drawable(panel, column), (row) => [0, row[column]], false)
      .attr("stroke", panel.style.colour)
      .attr("stroke-width", 16)
      .call(withTips, panel);
  },

  cells(g, panel) {
    const { at, x, y, colour } = panel;
    const rows = drawable(panel).filter((row) => row[y.column] !== null);
    const fill = (row) => (isDrawable(colour, row[colour.column]) ? panel.shades(row[colour.column]) : NO_VALUE);
    const text = ({ [colour.column]: value }) =>
      value === null ? "–" : colour.scale === "share" ? d3.format(".0f")(100 * value) : show(value, 3);
    boxes(g, panel, rows, 0.5).attr("fill", fill).call(withTips, panel);
    if (at.x.step() < d3.max(rows, (row) => textWidth(text(row))) + 2 || at.y.step() < 12) return;
    g.attr("text-anchor", "middle").selectAll().data(rows).join("text")
      .attr("x", (row) => at.x(row[x.column]))
      .attr("y", (row) => at.y(row[y.column]) + 4)
      .attr("fill", (row) => (d3.lab(fill(row)).l < 58 ? "white" : INK))
      .attr("pointer-events", "none")
      .text(text);
  },

  rings(g, panel, { column }) {
    const marked = panel.rows.filter((row) => row[column] > 0);
    for (const [colour, width] of [["white", 4], [RING, 2.2]]) {
      boxes(g, panel, marked, 2.5).attr("rx", 5).attr("fill", "none").attr("stroke", colour).attr("stroke-width", width);
    }
  },

  band(g, panel, { low, high }) {
    const area = d3.area((row) => point(panel, row, row[low])[0], (row) => panel.at.y(row[low]), (row) => panel.at.y(row[high]));
    paths(g, series(panel, drawable(panel, low, high)), area)
      .attr("fill", (rows) => panel.style.colour(rows[0]))
      .attr("fill-opacity", BAND_OPACITY);
  },

  area(g, panel) {
    const { column } = panel.y;
    const area = d3.area((row) => point(panel, row, row[column])[0], panel.at.y.range()[0], (row) => panel.at.y(row[column]));
    paths(g, series(panel, drawable(panel, column)), area)
      .attr("fill", (rows) => panel.style.colour(rows[0]))
      .attr("fill-opacity", 0.22);
  },

  intervals(g, panel, { low, high }) {
    strokes(g, panel, drawable(panel, low, high), (row) => [row[low], row[high]], !panel.hasBars)
      .attr("stroke", panel.hasBars ? INK : panel.style.colour)
      .attr("stroke-width", 1.6);
  },

  bounds(g, panel, { low, high }) {
    const [least, most] = panel.at[panel.value].domain();
    const rows = drawable(panel).filter((row) => row[low] !== null && row[high] !== null);
    strokes(g, panel, rows, (row) => [row[low], row[high]].map((end) => Math.min(most, Math.max(least, end))), false)
      .attr("stroke", PASSING)
      .attr("stroke-width", 24);
  },

  reference(g, panel, { column, low, high }) {
    const rows = drawable(panel, column);
    const place = (row) => point(panel, row, row[column], false);
    g.attr("stroke", INK);
    if (low) strokes(g, panel, drawable(panel, low, high), (row) => [row[low], row[high]], false);
    paths(g, series(panel, rows), (own) => d3.line()(own.map(place))).attr("stroke-dasharray", "4 3");
    symbols(g, rows, () => d3.symbolCircle, place).attr("fill", "white");
  },

  points(g, panel, { column, low, high }) {
    const place = (row) => point(panel, row, row[column], false);
    if (low) strokes(g, panel, drawable(panel, low, high), (row) => [row[low], row[high]], false).attr("stroke", INK);
    symbols(g, drawable(panel, column), () => d3.symbolCircle, place).attr("fill", INK).attr("stroke", "white")
      .call(withTips, { ...panel, colour: null, [panel.value]: { ...panel[panel.value], column } });
  },

  events(g, { rows, at, x, style, top }, { flag }) {
    const lines = eventLines(rows, style, flag);
    const above = (row) => 1 + EVENT_LINE * (lines.length - 1 - lines.indexOf(style.place(row)));
    paths(g, flagged(rows, x, flag), EVENT_SHAPE)
      .attr("transform", (row) => `translate(${at.x(row[x.column])},${top - above(row)})`)
      .attr("fill", style.colour);
  },

  /** A moment that several series share is grey. */
  moments(g, { rows, at, x, style, top }, { flag }) {
    const moments = d3.groups(flagged(rows, x, flag), (row) => row[x.column]);
    paths(g, moments, ([time]) => `M${at.x(time)},${top}V${at.y.range()[0]}`)
      .attr("stroke", ([, own]) => (new Set(own.map(style.place)).size > 1 ? SOFT : style.colour(own[0])))
      .attr("stroke-dasharray", "5 3");
  },

  goal(g, panel, { column }) {
    const values = new Set(panel.rows.map((row) => row[column]).filter((value) => isDrawable(panel[panel.value], value)));
    paths(g, [...values].map((value) => across(panel, value)), d3.line())
      .attr("stroke", GOAL).attr("stroke-width", 1.3).attr("stroke-dasharray", "6 2");
  },

  rule(g, panel, { value }) {
    if (!isDrawable(panel[panel.value], value)) return;
    paths(g, [across(panel, value)], d3.line()).attr("stroke", SOFT).attr("stroke-dasharray", "2 3");
  },
};
