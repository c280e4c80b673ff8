// Brings the page to life: the reader's choices, drawing at the page's width, and saving.
"use strict";

/** The width of a figure on paper, in CSS pixels. */
const PRINT_WIDTH = 720;
const MARGIN = 16;
const chosen = new Map();

/** Rows from columns, each of which is its distinct values and an index into them for each row. */
function unpack(columns) {
  return columns[0].rows.map((_, i) => Object.fromEntries(columns.map((c) => [c.name, c.values[c.rows[i]]])));
}

const charts = d3.selectAll("figure[data-chart]").nodes().map((element) => {
  const spec = JSON.parse(element.dataset.chart);
  return { element, spec, rows: unpack(spec.columns), shown: [], drawnFor: "" };
});

/** Narrows a chart's rows by each choice in turn, and gives the options that each had. */
function narrow(chart) {
  chart.shown = chart.rows;
  return chart.spec.choices.map(({ column, label }) => {
    const options = [...new Set(chart.shown.map((row) => row[column]))];
    const value = options.includes(chosen.get(column)) ? chosen.get(column) : options[0];
    chart.shown = chart.shown.filter((row) => row[column] === value);
    return { column, label, options, value };
  });
}

function drawChoices(section, choices) {
  const labels = d3.select(section).select(".choices").selectAll("label")
    .data(choices.filter((choice) => choice.options.length > 1), (choice) => choice.column)
    .join((enter) => {
      const label = enter.append("label").text((choice) => choice.label);
      label.append("select").attr("name", (choice) => choice.column);
      return label;
    });
  labels.select("select")
    .on("change", (event, choice) => {
      chosen.set(choice.column, choice.options[event.target.selectedIndex]);
      draw();
    })
    .each(function (choice) {
      d3.select(this).selectAll("option").data(choice.options).join("option").text((option) => show(option, 7));
      this.selectedIndex = choice.options.indexOf(choice.value);
    });
}

/** Draws whatever the choices or the width have changed. */
function draw(fixedWidth) {
  for (const [section, own] of d3.group(charts, (chart) => chart.element.closest("section"))) {
    const offered = new Map();
    for (const chart of own) {
      const choices = narrow(chart);
      choices.filter(({ column }) => !offered.has(column)).forEach((choice) => offered.set(choice.column, choice));
      const holder = chart.element.querySelector(".chart");
      const width = fixedWidth ?? holder.clientWidth;
      const state = JSON.stringify([width, ...choices.map((choice) => choice.value)]);
      if (state !== chart.drawnFor && width > 0) {
        const svg = drawChart(chart.spec, chart.shown, width, { setting: settingOf(chart) });
        svg.setAttribute("aria-label", titleOf(chart.element));
        holder.replaceChildren(svg);
        chart.drawnFor = state;
      }
    }
    drawChoices(section, [...offered.values()]);
    for (const line of section.querySelectorAll("[data-choice] tbody tr")) {
      line.hidden = line.dataset.key !== String(offered.get(line.closest("figure").dataset.choice).value);
    }
  }
}

const settingOf = ({ spec, shown }) => (spec.columns.some(({ name }) => name === spec.setting) ? shown[0]?.[spec.setting] : spec.setting);
const titleOf = (figure) => figure.querySelector("h3").textContent;
const fileName = (figure) => titleOf(figure).toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");

function save(name, type, text) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A spreadsheet would run a text that starts like a formula, so such a text gets an apostrophe. */
function saveCsv(figure, columns, rows) {
  const cell = (value) => (typeof value === "string" && /^[=+\-@\t\r]/.test(value) ? `'${value}` : value);
  const names = columns.map((column) => column.name);
  const lines = [names.map(cell), ...rows.map((row) => names.map((name) => cell(row[name])))];
  save(`${fileName(figure)}.csv`, "text/csv", `\uFEFF${d3.csvFormatRows(lines)}\n`);
}

/** The picture leaves the page, so it takes its title, the reader's choices and the sweep's line with it. */
function saveSvg(chart) {
  const { element, spec } = chart;
  const setting = settingOf(chart);
  const choices = narrow(chart).filter(({ value }) => value !== "" && value !== setting).map(({ label, value }) => `${label}: ${show(value, 7)}`);
  const svg = drawChart(spec, chart.shown, PRINT_WIDTH, {
    title: titleOf(element),
    setting: [setting, ...choices].filter(Boolean).join(" · "),
    footer: `${element.querySelector("figcaption").textContent} (${document.querySelector(".about").textContent})`,
  });
  const [width, height] = [PRINT_WIDTH + 2 * MARGIN, svg.height.baseVal.value + 2 * MARGIN];
  const picture = d3.select(svg).attr("width", width).attr("height", height).attr("viewBox", [-MARGIN, -MARGIN, width, height]);
  picture.insert("rect", "*").attr("x", -MARGIN).attr("y", -MARGIN).attr("width", width).attr("height", height).attr("fill", "white");
  picture.insert("title", "*").text(titleOf(element));
  save(`${fileName(element)}.svg`, "image/svg+xml", new XMLSerializer().serializeToString(svg));
}

for (const chart of charts) {
  const { element } = chart;
  element.querySelector("button.csv").onclick = () => saveCsv(element, chart.spec.columns, chart.shown);
  element.querySelector("button.svg").onclick = () => saveSvg(chart);
}
for (const listing of document.querySelectorAll("figure[data-numbers]")) {
  const columns = JSON.parse(listing.dataset.numbers);
  listing.querySelector("button.csv").onclick = () => saveCsv(listing, columns, unpack(columns));
}
document.getElementById("save-config")?.addEventListener("click", (event) =>
  save(event.target.dataset.name, "text/plain", document.getElementById("config").textContent),
);

let printing = false;
addEventListener("resize", () => printing || draw());
addEventListener("beforeprint", () => {
  printing = true;
  draw(PRINT_WIDTH);
});
addEventListener("afterprint", () => {
  printing = false;
  draw();
});
draw();
