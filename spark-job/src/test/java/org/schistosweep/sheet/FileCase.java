package org.schistosweep.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.schistosweep.sweep.BadInputException;

/** One reading of a small file, from a list of such cases. */
public record FileCase(
    String name, String text, List<String> options, boolean asks, String expected) {
  /** The cases of a resource, whose first lines give its format. */
  public static List<FileCase> all(Class<?> owner, String resource) throws IOException {
    List<FileCase> cases = new ArrayList<>();
    try (InputStream in = owner.getResourceAsStream(resource)) {
      String[] blocks = new String(in.readAllBytes(), UTF_8).split("\n== ", -1);
      for (String block : List.of(blocks).subList(1, blocks.length)) {
        String name = block.substring(0, block.indexOf('\n'));
        String text = block.substring(name.length() + 1, block.indexOf("\n? ") + 1);
        for (String line : block.lines().filter(each -> each.startsWith("? ")).toList()) {
          String[] halves = line.substring(1).split(" (=>|!!) ", 2);
          List<String> options =
              Stream.of(halves[0].split(" ", -1))
                  .filter(word -> !word.isEmpty())
                  .map(FileCase::plain)
                  .toList();
          cases.add(new FileCase(name, plain(text), options, line.contains(" !! "), halves[1]));
        }
      }
    }
    return cases;
  }

  private static String plain(String text) {
    return text.replace('→', '\t').replace('␣', ' ');
  }

  /** Checks what a reader gives, or what it asks. */
  public void check(Supplier<String> reading) {
    if (asks) {
      assertThatThrownBy(reading::get, "%s", this)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(expected.split(" \\| ", -1));
    } else {
      assertThat(reading.get()).as("%s", this).isEqualTo(expected);
    }
  }

  @Override
  public String toString() {
    return name + " " + options;
  }
}
