"""Opens reports in Chromium. PagesIT runs the sweeps, and names their folder in SWEEPS."""

import csv
import html
import json
import os
import re
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

import duckdb
import pytest
from playwright.sync_api import sync_playwright

SWEEPS = Path(os.environ["SWEEPS"])
QUICK_START = SWEEPS / "results"
QUIET = ["--disable-background-networking", "--disable-component-update"]
MAP = "Pass fraction over the parameters"
DATA_MARKS = "svg :is(.line, .dots, .bars, .cells) > :is(path, rect)"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=os.environ["CHROMIUM"], args=QUIET)


@contextmanager
def report(browser, folder, width=1100):
    """The page, which must log nothing and ask for nothing but itself."""
    address = (folder / "report.html").as_uri()
    page = browser.new_page(viewport={"width": width, "height": 900})
    events = []
    page.on("console", lambda message: events.append(message.text))
    page.on("pageerror", lambda error: events.append(error.message))
    page.on("request", lambda request: events.append(request.url))
    page.goto(address)
    yield page
    page.close()
    assert events == [address]


def figure(page, title):
    return page.locator("figure", has=page.get_by_role("heading", name=title))


def saved(page, title, button):
    with page.expect_download() as download:
        figure(page, title).get_by_role("button", name=button).click()
    return Path(download.value.path()).read_text(encoding="utf-8-sig")


def best_fractions(antigen, column):
    """By protection, falling, and then by contact rate, as a map is read."""
    sets = duckdb.read_parquet(str(QUICK_START / "pass_fractions/*"))
    cells = sets.filter(f"a2_antigen = '{antigen}'").aggregate(
        f"protection, contact_rate, max({column})"
    )
    return [row[2] for row in cells.order("protection DESC, contact_rate").fetchall()]


def drawn_fractions(page):
    """The tips of the first map's cells, from the top left."""
    tips = figure(page, MAP).locator(".cells").first.locator("rect")
    cells = tips.evaluate_all(
        "all => all.map(r => [r.y.baseVal.value, r.x.baseVal.value, r.textContent])"
    )
    return [float(re.findall(r"([\d.]+)%", tip)[0]) / 100 for *_, tip in sorted(cells)]


@pytest.mark.parametrize("width", [1100, 360])
@pytest.mark.parametrize(
    "sweep",
    ["", "-sensitivity", "-senescence", "-transmission", "-fit", "-programmes"],
)
def test_every_figure_is_drawn_and_fits_the_screen(browser, sweep, width):
    with report(browser, SWEEPS / f"results{sweep}", width) as page:
        charts = page.locator("figure[data-chart]").all()
        # The programmes have a figure by year and one by age, each of four panels.
        assert len(charts) >= (2 if sweep == "-programmes" else 3)
        for chart in charts:
            assert chart.locator("figcaption").inner_text()
            svg = chart.locator("svg").inner_html()
            assert "NaN" not in svg and "undefined" not in svg
            title = chart.locator("h3").inner_text()
            assert 'class="labels"' in svg, f"{title} has no axes"
            assert chart.locator(DATA_MARKS).count() > 0, f"{title} shows no data"
        assert page.evaluate("document.documentElement.scrollWidth") == width


def test_the_map_shows_the_tables_fractions_for_what_the_reader_picks(browser):
    with report(browser, QUICK_START) as page:
        expected = best_fractions("dying_worms", "pass_all")
        assert drawn_fractions(page) == pytest.approx(expected)
        assert figure(page, MAP).locator(".rings rect").count() > 0

        section = page.locator("section", has=figure(page, MAP))
        section.get_by_label("Structure").select_option(index=1)
        assert figure(page, MAP).locator(".rings rect").count() == 0
        section.get_by_label("Judged by").select_option("the survey alone")
        expected = best_fractions("live_worms", "pass_cross_sectional")
        assert drawn_fractions(page) == pytest.approx(expected)


def test_what_is_saved_is_a_picture_and_the_tables_counts(browser):
    stored = duckdb.read_parquet(str(QUICK_START / "structures/*"))
    with report(browser, QUICK_START) as page:
        picture = ElementTree.fromstring(saved(page, MAP, "Save SVG"))
        assert picture.tag == "{http://www.w3.org/2000/svg}svg"
        words = " ".join(picture.itertext())
        assert "Contact rate (per year)" in words and "dying worms" in words

        picture = ElementTree.fromstring(saved(page, "Egg output by age", "Save SVG"))
        assert re.search(r"Set \d+: contact rate \d+", " ".join(picture.itertext()))

        text = saved(page, "Accepted sets for each structure", "Save CSV")
        rows = csv.DictReader(text.splitlines())
        counts = [int(row["count"]) for row in rows if "all criteria" in row.values()]
        assert counts == [row[0] for row in stored.select("accepted_all").fetchall()]


def test_the_best_set_is_the_one_solid_line(browser):
    with report(browser, QUICK_START) as page:
        chart = figure(page, "Egg output by age")
        best, partner = chart.locator(".line path").all()
        assert best.get_attribute("stroke-dasharray") is None
        assert partner.get_attribute("stroke-dasharray")
        name = chart.locator(".legend g", has_text="the best set")
        assert name.locator("line").get_attribute("stroke") == best.get_attribute(
            "stroke"
        )


def test_indices_come_first_with_the_largest_on_top(browser):
    folder = SWEEPS / "results-sensitivity"
    indices = duckdb.read_parquet(str(folder / "sobol_indices/*"))
    ranked = indices.filter("outcome = 'pass_all'").order("total DESC")
    names = [row[0] for row in ranked.select("parameter").fetchall()]
    with report(browser, folder) as page:
        assert names[0] in page.locator("h1").inner_text()
        chart = page.locator("figure").first
        assert chart.bounding_box()["y"] < 1200
        ticks = chart.locator(".tick text").all_text_contents()[: len(names)]
        assert [tick.lower().replace(" ", "_") for tick in ticks] == names


def test_it_prints(browser):
    with report(browser, QUICK_START) as page:
        assert page.pdf().count(b"/Type /Page\n") >= 4


def test_a_name_stays_text_in_a_figure_and_its_csv(browser, tmp_path):
    name = "=1+1<img src=x>"
    text = (QUICK_START / "report.html").read_text(encoding="utf-8")
    escaped = html.escape(json.dumps(name)[1:-1])
    renamed = text.replace("threshold: dying worms → eggs; A1 eggs", escaped)
    (tmp_path / "report.html").write_text(renamed, encoding="utf-8")
    title = "How near each structure comes"
    with report(browser, tmp_path) as page:
        assert name in figure(page, title).locator("svg").text_content()
        assert page.locator("img").count() == 0
        assert f"'{name}" in saved(page, title, "Save CSV")
