package org.schistosweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Reads the words of a folder's report, and the numbers behind its charts, without a browser. */
public record DrawnPage(String html) {
  private static final Pattern CHART =
      Pattern.compile("data-chart='([^']*)'.*?<h3>(.*?)</h3>", Pattern.DOTALL);

  /** The page that is in the folder now. */
  public static DrawnPage in(Path folder) throws IOException {
    return new DrawnPage(Files.readString(folder.resolve("report.html")));
  }

  public String headline() {
    return text("<h1[^>]*>(.*?)</h1>");
  }

  /** The paragraph under the headline. */
  public String finding() {
    return text("<p id=\"finding\">(.*?)</p>");
  }

  /** The list under the finding. */
  public List<String> points() {
    return all("<li>(.*?)</li>");
  }

  public List<String> notices() {
    return all("(?<!<noscript>)<p class=\"notice\">(.*?)</p>");
  }

  /** The titles of the figures and listings, from the top down. */
  public List<String> titles() {
    return all("<h3>(.*?)</h3>");
  }

  private List<String> all(String pattern) {
    return Pattern.compile(pattern)
        .matcher(html.substring(0, html.indexOf("<section id=\"again\"")))
        .results()
        .map(found -> StringEscapeUtils.unescapeHtml4(found.group(1)))
        .toList();
  }

  private String text(String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(html);
    assertThat(found.find()).as("the page has %s", pattern).isTrue();
    return StringEscapeUtils.unescapeHtml4(found.group(1));
  }

  /** The rows of the first chart whose title has these words, each by column. */
  public List<Map<String, JsonNode>> chart(String words) throws IOException {
    List<String> titles = new ArrayList<>();
    for (Matcher chart = CHART.matcher(html); chart.find(); ) {
      String title = StringEscapeUtils.unescapeHtml4(chart.group(2));
      if (title.contains(words)) {
        return rows(new ObjectMapper().readTree(StringEscapeUtils.unescapeHtml4(chart.group(1))));
      }
      titles.add(title);
    }
    throw new AssertionError("no chart has \"" + words + "\" in its title, among " + titles);
  }

  private static List<Map<String, JsonNode>> rows(JsonNode chart) {
    List<Map<String, JsonNode>> rows = new ArrayList<>();
    for (JsonNode column : chart.get("columns")) {
      JsonNode places = column.get("rows");
      for (int row = 0; row < places.size(); row++) {
        if (row == rows.size()) {
          rows.add(new HashMap<>());
        }
        JsonNode value = column.get("values").get(places.get(row).asInt());
        rows.get(row).put(column.get("name").asText(), value);
      }
    }
    return rows;
  }
}
