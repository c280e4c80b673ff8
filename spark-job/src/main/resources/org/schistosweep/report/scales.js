// How values become texts, ranges and colours.
"use strict";

const INK = "#1c2530";
const SOFT = "#56616e";
const MUTED = "#7b858f";
// Okabe and Ito's colours, which colour-blind readers can tell apart. Symbols repeat the difference.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000", "#8c6d31"];
const SYMBOLS = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolStar, d3.symbolWye];
const DASHES = [null, "7 3", "2 3", "9 3 2 3", "14 4", "9 3 2 3 2 3"];

const isDrawable = (axis, value) =>
  axis.scale === "levels" ? value !== null : Number.isFinite(value) && (axis.scale !== "log" || value > 0);

/** A value as a reader sees it. */
function show(value, digits = 4) {
  if (typeof value !== "number") return value === null ? "none" : String(value);
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-5)) return d3.format(".2~e")(value);
  return d3.format(size >= 10 ** digits ? ",.0f" : `,.${digits}~r`)(value);
}

const showOn = (axis, value, digits = 4) =>
  axis.scale === "share" && value !== null ? `${show(100 * value, digits)}%` : show(value, digits);

/** The distinct values of a column: numbers rising, and texts in the order of the rows. */
function levels(rows, column) {
  const values = [...new Set(rows.map((row) => row[column]))].filter((value) => value !== null);
  return values.every((value) => typeof value === "number") ? values.sort(d3.ascending) : values;
}

/** The range that holds the values, with zero unless that would flatten them. */
function extent(axis, values, fitShares) {
  if (axis.scale === "share" && !fitShares) return [0, 1];
  let [low = 1, high = 1] = d3.extent(values.filter((value) => isDrawable(axis, value)));
  if (axis.scale === "log") return low < high ? [low, high] : [low / 2, high * 2];
  if (low > 0 && (low < 0.6 * high || low === high)) low = 0;
  return low < high ? [low, high] : [low, low + Math.max(1, Math.abs(low))];
}

/** Each series' colour, symbol and line, alike in every panel. A muted series uses up no colour. */
function seriesStyle({ colour: axis, solid, muted }, rows) {
  const series = axis?.scale === "levels" ? levels(rows, axis.column) : [];
  const places = new Map(series.map((name, place) => [name, place]));
  const place = (row) => places.get(row[axis?.column]) ?? 0;
  const flagged = (column) => new Set(rows.filter((row) => row[column]).map(place));
  const [solids, greys] = [flagged(solid), flagged(muted)];
  const coloured = d3.range(series.length).filter((i) => !greys.has(i));
  const rank = (row) => Math.max(0, coloured.indexOf(place(row)));
  const colours =
    coloured.length <= COLOURS.length ? COLOURS : d3.quantize((t) => d3.interpolateViridis(0.9 * t), coloured.length);
  const dashed = coloured.filter((i) => !solids.has(i));
  const dashes = (row) => {
    if (solids.size) return solids.has(place(row)) ? null : DASHES[1 + (Math.max(0, dashed.indexOf(place(row))) % (DASHES.length - 1))];
    return greys.has(place(row)) ? "4 3" : DASHES[rank(row) % DASHES.length];
  };
  return {
    series,
    place,
    dashes,
    colour: (row) => (greys.has(place(row)) ? MUTED : colours[rank(row)]),
    symbol: (row) => SYMBOLS[place(row) % SYMBOLS.length],
    width: (row) => (solids.size ? (solids.has(place(row)) ? 2.6 : 1.6) : 2),
  };
}

/** The shades of a heat map, which darken as values rise, and so survive a grey printer. */
function shades(axis, rows) {
  const domain = extent(axis, rows.map((row) => row[axis.column]));
  const scale = axis.scale === "log" ? d3.scaleSequentialLog : d3.scaleSequential;
  return scale(domain, (t) => d3.interpolateYlGnBu(0.02 + 0.9 * t));
}
