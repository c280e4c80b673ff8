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
import java.util.stream.IntStream;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.Release;
import org.schistosweep.sweep.Sweep;

/**
 * Fills {@code page.mustache}. Only the style and the scripts, which are resources, go in
 * unescaped; even a figure's JSON is an attribute's escaped text.
 */
record HtmlPage(Story story, StoredSweep stored) {
  /** A config that lists its sets can be far longer. */
  private static final int MAX_CONFIG_CHARS = 300_000;

  private static final List<String> SCRIPTS =
      List.of(
          "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js",
          "scales.js",
          "marks.js",
          "axes.js",
          "charts.js",
          "page.js");
  private static final ObjectMapper JSON = new ObjectMapper();

  String html() {
    Sweep sweep = stored.sweep();
    Manifest manifest = stored.manifest();
    String config = sweep.resolvedConfig();
    Map<String, Object> page = new HashMap<>();
    page.put("headline", story.headline());
    page.put("finding", story.finding());
    page.put("model", sweep.model().name());
    page.put("sets", Words.count(sweep.design().size(), "set"));
    page.put("replicates", Words.count(sweep.replicates(), "replicate"));
    page.put("random", sweep.model().isRandom());
    page.put("seed", sweep.seed());
    page.put(
        "sections", IntStream.range(0, story.sections().size()).mapToObj(this::section).toList());
    page.put("config", config.length() > MAX_CONFIG_CHARS ? List.of() : List.of(config));
    page.put("release", manifest.software().release());
    page.put("spark", manifest.software().spark());
    page.put("java", manifest.software().java());
    page.put("drawnBy", Release.version());
    page.put("otherStreams", !stored.canRepeatRows());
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
        "headings", listing.headings(),
        "lines", listing.lines().stream().map(HtmlPage::line).toList(),
        "choice", choice == null ? List.of() : List.of(choice),
        "numbers", numbers == null ? List.of() : List.of(json(numbers.toJson())));
  }

  private static Map<String, Object> line(Listing.Line line) {
    List<String> cells = line.cells();
    return Map.of(
        "name", cells.get(0),
        "cells", cells.subList(1, cells.size()),
        "stressed", line.stressed(),
        "key", line.key());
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
