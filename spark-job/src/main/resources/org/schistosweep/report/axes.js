// A panel's frame: room for its labels, the ranges of its scales, and its axes and grid.
"use strict";

const GRID = "#e4e7ea";

/** The values that get a label. A log scale labels as many of its powers, and then its 2s and 5s, as fit. */
function ticksOf(axis, scale, count) {
  if (axis.scale === "levels") return scale.domain();
  if (axis.scale !== "log") return scale.ticks(count);
  const ticks = scale.ticks(count);
  const labelled = ticks.filter((tick) => scale.tickFormat(count, "g")(tick) !== "");
  return labelled.length > 1 ? labelled : scale.domain();
}

/** Every nth level, so that each label has 13 pixels. */
const thinned = (scale, ticks) => (scale.step ? ticks.filter((_, i) => i % Math.ceil(13 / scale.step()) === 0) : ticks);

function drawAxis(g, maker, ticks, gridLength) {
  g.call(maker.tickValues(ticks).tickSize(-gridLength).tickPadding(6));
  g.attr("font-family", null).attr("font-size", null).select(".domain").remove();
  g.selectAll("line").attr("stroke", GRID);
  return g.selectAll("text").attr("fill", INK);
}

/** Gives the scales in `at` their ranges, draws their axes, and gives the top of the grid and the panel's height. */
function drawAxes(g, { x, y, at, width, lineHeight, inset, headroom }) {
  const widest = (axis, ticks) => d3.max(ticks, (tick) => textWidth(showOn(axis, tick))) ?? 0;
  const yTicks = ticksOf(y, at.y, 5);
  const labelRoom = Math.min(widest(y, yTicks), 0.48 * width);
  const yLines = (tick) => wrap(showOn(y, tick), labelRoom + 1);
  const yLabel = y.label ? wrap(y.label, width) : [];
  const [left, top] = [Math.max(labelRoom + 10, 24), 15 * yLabel.length + 6 + headroom];
  const isMap = x.scale === "levels" && y.scale === "levels";
  const right = isMap ? Math.min(width - 4, left + 90 * at.x.domain().length) : width - 18;
  const lines = d3.max(yTicks, (tick) => yLines(tick).length) ?? 1;
  const inner =
    y.scale === "levels"
      ? yTicks.length * Math.max(lineHeight, lines > 1 ? 13 * lines + 6 : 0)
      : Math.min(290, Math.max(190, 0.55 * width));
  const bottom = top + inner;
  at.x.range(x.scale === "levels" ? [left, right] : [left + inset, right - inset]);
  at.y.range(y.scale === "levels" ? [top, bottom] : [bottom - inset, top + inset]);

  drawAxis(g.append("g").attr("transform", `translate(${left})`), d3.axisLeft(at.y), thinned(at.y, yTicks), y.scale === "levels" ? 0 : right - left)
    .text(null)
    .selectAll("tspan")
    .data((tick) => yLines(tick))
    .join("tspan")
    .attr("x", -6)
    .attr("y", (_, n, all) => 4 + 13 * (n - (all.length - 1) / 2))
    .attr("dy", 0)
    .text((line) => line);
  const xTicks = thinned(at.x, ticksOf(x, at.x, Math.max(2, Math.min(8, (right - left) / 70))));
  const xTexts = drawAxis(g.append("g").attr("transform", `translate(0,${bottom})`), d3.axisBottom(at.x), xTicks, x.scale === "levels" ? 0 : inner)
    .text((tick) => showOn(x, tick));
  const slanted = widest(x, xTicks) + 4 > (right - left) / xTicks.length;
  if (slanted) xTexts.attr("text-anchor", "end").attr("transform", "translate(-4) rotate(-42)");

  const below = bottom + 34 + (slanted ? 0.7 * widest(x, xTicks) - 4 : 0);
  const xLabel = wrap(x.label, width);
  const middle = (line) => Math.min(Math.max(left + right, textWidth(line)) / 2, width - textWidth(line) / 2);
  const labels = g.append("g").attr("class", "labels").attr("fill", SOFT);
  yLabel.forEach((line, n) => labels.append("text").attr("y", 12 + 15 * n).text(line));
  xLabel.forEach((line, n) => labels.append("text").attr("x", middle(line)).attr("y", below + 15 * n).attr("text-anchor", "middle").text(line));
  return { top, height: below + 15 * xLabel.length - 10 };
}
