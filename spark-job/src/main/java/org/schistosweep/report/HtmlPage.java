package org.schistosweep.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.schistosweep.sweep.Release;

/**
 * Fills {@code page.mustache}. Only the style and the scripts, which are resources, go in
 * unescaped; even a figure's JSON is an attribute's escaped text.
 */
record HtmlPage(Story story, Origin origin) {
  /** A config that lists its sets can be far longer. */
  private static final int MAX_CONFIG_CHARS = 300_000;

  private static final List<String> SCRIPTS =
      List.of(
          "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js",
          "scales.js",
          "marks.js",
          "axes.js",
          "legend.js",
          "charts.js",
          "page.js");
  private static final Pattern PHRASE = Pattern.compile("\\p{L}.{15,}");
  private static final ObjectMapper JSON = new ObjectMapper();

  String html() {
    String config = origin.config();
    Map<String, Object> page = new HashMap<>();
    page.put("headline", story.headline());
    page.put("finding", story.lead());
    page.put("hasPoints", !story.points().isEmpty());
    page.put("points", story.points());
    page.put(
        "notices", Stream.concat(story.warnings().stream(), origin.notices().stream()).toList());
    page.put("about", origin.about());
    page.put(
        "sections", IntStream.range(0, story.sections().size()).mapToObj(this::section).toList());
    page.put("madeBy", origin.madeBy());
    page.put("command", origin.command());
    page.put("configName", origin.configName());
    page.put("config", config.length() > MAX_CONFIG_CHARS ? List.of() : List.of(config));
    page.put("drawnBy", Release.version());
    page.put("style", resource("page.css"));
    page.put("scripts", SCRIPTS.stream().map(HtmlPage::resource).toList());
    return Mustache.compiler().compile(resource("page.mustache")).execute(page);
  }

  private Map<String, Object> section(int index) {
    Section section = story.sections().get(index);
    return Map.of(
        "id", "section-" + (index + 1),
        "title", section.title(),
        "text", section.text(),
        "blocks", section.blocks().stream().map(HtmlPage::block).toList());
  }

  private static Map<String, Object> block(Block block) {
    if (block instanceof Figure figure) {
      return Map.of(
          "isFigure", true,
          "title", figure.title(),
          "caption", figure.caption(),
          "json", json(figure.toJson()));
    }
    Listing listing = (Listing) block;
    Rows numbers = listing.numbers();
    String choice = listing.choice();
    return Map.of(
        "isFigure", false,
        "title", listing.title(),
        "caption", listing.caption(),
        "headings", cells(listing, listing.headings(), 0),
        "lines", listing.lines().stream().map(line -> line(listing, line)).toList(),
        "choice", choice == null ? List.of() : List.of(choice),
        "numbers", numbers == null ? List.of() : List.of(json(numbers.toJson())));
  }

  private static Map<String, Object> line(Listing listing, Listing.Line line) {
    List<String> cells = line.cells();
    return Map.of(
        "name", cells.get(0),
        "cells", cells(listing, cells, 1),
        "stressed", line.stressed(),
        "key", line.key());
  }

  /** A column of phrases is set to the left and may wrap, where numbers are set to the right. */
  private static List<Map<String, Object>> cells(Listing listing, List<String> texts, int from) {
    return IntStream.range(from, texts.size())
        .mapToObj(
            column ->
                Map.<String, Object>of(
                    "cell", texts.get(column), "wordy", isWordy(listing, column)))
        .toList();
  }

  private static boolean isWordy(Listing listing, int column) {
    return listing.lines().stream()
        .limit(50)
        .map(Listing.Line::cells)
        .anyMatch(cells -> column < cells.size() && PHRASE.matcher(cells.get(column)).matches());
  }

  private static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
