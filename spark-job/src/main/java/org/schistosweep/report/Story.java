package org.schistosweep.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * A model's part of the page. Its headline and finding are the run's answer, which opens the page
 * and is also said in the terminal. All its strings are plain text.
 *
 * @param headline the answer in a few words
 * @param finding the answer in a sentence or two. Each further line is one point of a list, or, if
 *     it starts with {@link #WARNING}, a notice.
 */
public record Story(String headline, String finding, List<Section> sections) {
  /** Starts a point that limits how far the answer can be trusted. */
  public static final String WARNING = "Warning: ";

  /** A story whose finding goes on with a list, such as each programme with its outcome. */
  public Story(String headline, String finding, List<String> points, List<Section> sections) {
    this(
        headline,
        Stream.concat(Stream.of(finding), points.stream())
            .map(line -> line.replaceAll("\\R", " "))
            .collect(joining("\n")),
        sections);
  }

  /** The finding without its list. */
  String lead() {
    return finding.lines().findFirst().orElse("");
  }

  List<String> points() {
    return finding.lines().skip(1).filter(line -> !line.startsWith(WARNING)).toList();
  }

  List<String> warnings() {
    return finding.lines().skip(1).filter(line -> line.startsWith(WARNING)).toList();
  }
}
