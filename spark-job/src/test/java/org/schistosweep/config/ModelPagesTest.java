package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.schistosweep.model.Model;

/**
 * Keeps the page of each model but the default in step with its declarations. Run with
 * -Ddocs.update to rewrite the tables.
 */
class ModelPagesTest extends ConfigFolder {
  private static final Pattern GENERATED =
      Pattern.compile("(?s)(<!-- generated: (\\w+) -->\n).*?(?=<!-- end -->)");

  static List<Model> models() {
    return Models.ALL.stream().filter(model -> !model.name().equals(Models.DEFAULT)).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void thePageListsEveryKeyAndColumnAndItsExamplesAreValid(Model model) throws IOException {
    Path ownPage = Path.of("../docs", model.name() + ".md");
    Path page = Files.exists(ownPage) ? ownPage : Path.of("../docs/other-models.md");
    String stored = about(model, page);
    String current =
        GENERATED
            .matcher(stored)
            .replaceAll(part -> "$1" + Matcher.quoteReplacement(section(model, part.group(2))));
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(page, Files.readString(page).replace(stored, current));
    }
    assertThat(about(model, page))
        .as("%s; to rewrite it, run this test with -Ddocs.update", page)
        .isEqualTo(current)
        .contains("generated: parameters", "generated: settings")
        .contains(model.tables().stream().map(table -> "generated: " + table.name()).toList());
    assertThat(Pattern.compile("(?s)```hocon\n(.*?)```").matcher(current).results())
        .isNotEmpty()
        .allMatch(example -> read(example.group(1)).model().name().equals(model.name()));
  }

  /** The part of the page from the model's heading to the next model's. */
  private static String about(Model model, Path page) throws IOException {
    return Files.readString(page)
        .split("# The " + model.name() + " model\n", -1)[1]
        .split("# The \\w+ model\n", -1)[0];
  }

  private static String section(Model model, String name) {
    return switch (name) {
      case "parameters" -> ManualTest.table(model.parameters().stream());
      case "settings" -> ManualTest.table(model.settings().stream());
      default ->
          model.tables().stream()
              .filter(table -> table.name().equals(name))
              .flatMap(table -> table.columns().stream())
              .map(column -> "| `%s` | %s |\n".formatted(column.name(), column.meaning()))
              .collect(joining("", "| Column | Meaning |\n|---|---|\n", ""));
    };
  }
}
