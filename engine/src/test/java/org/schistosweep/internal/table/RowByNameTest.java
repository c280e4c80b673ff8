package org.schistosweep.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.schistosweep.model.Column;

class RowByNameTest {
  private final RowByName row =
      new RowByName(
          List.of(
              new Column("eggs", Column.Type.REAL, "a number"),
              new Column("passed", Column.Type.FLAG, "a flag")));

  @Test
  void valuesTakeTheOrderOfTheColumns() {
    assertThat(row.set("passed", true).set("eggs", 7).values()).containsExactly(7, 1);
  }

  @Test
  void anUnknownOrForgottenColumnIsNamed() {
    assertThatThrownBy(() -> row.set("worms", 1)).hasMessageContaining("no column worms");
    assertThatThrownBy(() -> row.set("eggs", 1).values()).hasMessageContaining("for passed");
  }
}
