package org.schistosweep.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
  private static final List<String> NAMES = List.of("mechanism", "contact_rate", "pass_all");
  private static final List<String> ROW = List.of("threshold", "50.0", "0.5");

  private static TextTable table(int screen) {
    return new TextTable(NAMES, List.of(false, true, true), List.of(ROW), screen);
  }

  @Test
  void rowsThatFitHaveOneHeader() {
    TextTable table = table(33);
    assertThat(table.lines(List.of(ROW)))
        .containsExactly(
            "mechanism  contact_rate  pass_all",
            "---------  ------------  --------",
            "threshold          50.0       0.5");
    assertThat(table.lines(List.of(ROW))).containsExactly("threshold          50.0       0.5");
  }

  @Test
  void aWideRowIsTurnedOnItsSide() {
    assertThat(table(32).lines(List.of(ROW)))
        .containsExactly(
            "column        row 1",
            "------------  ---------",
            "mechanism     threshold",
            "contact_rate  50.0",
            "pass_all      0.5");
  }

  @Test
  void wideRowsAreCutIntoBlocksAndNumberedThroughout() {
    TextTable table = table(26);
    assertThat(table.lines(List.of(ROW, ROW)))
        .containsExactly(
            "   mechanism  contact_rate",
            "   ---------  ------------",
            "1  threshold          50.0",
            "2  threshold          50.0",
            "",
            "   pass_all",
            "   --------",
            "1       0.5",
            "2       0.5");
    assertThat(table.lines(List.of(ROW))).last().isEqualTo("3       0.5");
  }
}
