package org.schistosweep.models.immunity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.schistosweep.config.SweepReader;
import org.schistosweep.report.MadeUpRows;
import org.schistosweep.report.Row;
import org.schistosweep.report.Story;

class OneAtATimeAnswerTest {
  private static final String COLUMNS =
      "mechanism parameter value accepted_all accepted_all_low accepted_all_high a2_antigen a2_target a1_antigen";

  private static Story story(String... bars) {
    List<Row> rows = Stream.of(bars).map(bar -> MadeUpRows.of(COLUMNS, bar + " x x x")).toList();
    return new OneAtATimeAnswer(rows, Rules.of(SweepReader.defaults(List.of())))
        .story(new ImmunityHeadline("It fits", "Well."), List.of());
  }

  @Test
  void theLargestClearChangeLeads() {
    Story story =
        story(
            "one baseline null 20 15 25",
            "two baseline null 0 0 0",
            "one noisy 1 45 20 60",
            "one d 10 0 0 2",
            "two d 10 3 1 4",
            "one same 2 20 14 24");
    assertThat(story.headline()).isEqualTo("The number of accepted sets moves most with d = 10");
    assertThat(story.finding().lines().skip(1))
        .startsWith(
            "d = 10: from 20 to 3; 1 structure left with none; some in 1 structure that had none.",
            "noisy = 1: from 20 to 45, which could be chance.",
            "same = 2: unchanged.");
  }

  @Test
  void overlappingIntervalsClaimNothing() {
    assertThat(story("one baseline null 20 15 25", "one d 10 12 9 16").headline())
        .startsWith("No change clearly moves");
  }
}
