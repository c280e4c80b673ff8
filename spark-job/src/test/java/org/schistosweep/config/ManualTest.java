package org.schistosweep.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.sweep.JobSettings;

/** Keeps the docs' tables in step with the declarations. Run with -Ddocs.update to rewrite them. */
class ManualTest extends ConfigFolder {
  private static final Path DOCS = Path.of("../docs");
  private static final Model MODEL = Models.named(null);
  private static final Pattern GENERATED =
      Pattern.compile("(?s)(<!-- generated: (\\w+) -->\n).*?(?=<!-- end -->)");

  @ParameterizedTest
  @ValueSource(strings = {"config.md", "commands.md"})
  void theGeneratedTablesAreCurrent(String name) throws IOException {
    Path page = DOCS.resolve(name);
    String current =
        GENERATED
            .matcher(Files.readString(page))
            .replaceAll(part -> "$1" + Matcher.quoteReplacement(section(part.group(2))));
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(page, current);
    }
    assertThat(Files.readString(page))
        .as("%s; to rewrite it, run this test with -Ddocs.update", page)
        .containsPattern(GENERATED)
        .isEqualTo(current);
  }

  @Test
  void theExamplesHaveTheSetsThatTheyDescribe() throws IOException {
    assertThat(
            Pattern.compile("(?s)```hocon\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve("config.md")))
                .results()
                .map(example -> read(example.group(1)).design().size()))
        .containsExactly(2 * 5 * 3 * 7 * 3, 64);
  }

  @Test
  void theLibraryPageShowsTheExampleAsItIs() throws IOException {
    Path example = Path.of("../examples/one-survey/src/main/java/org/example/OneSurvey.java");
    assertThat(Files.readString(DOCS.resolve("architecture.md")))
        .contains(Files.readString(example));
  }

  private static String section(String name) {
    return switch (name) {
      case "structure" -> table(MODEL.structure().stream());
      case "parameters" -> table(MODEL.parameters().stream());
      case "settings" -> table(Stream.concat(MODEL.settings().stream(), JobSettings.ROWS.stream()));
      case "verdicts" -> table(MODEL.verdictSettings().stream());
      case "shared" ->
          MODEL.sharedParameters().stream()
              .map(Parameter::name)
              .collect(joining("`, `", "`", "`.\n"));
      case "limits" ->
          Arrays.stream(Limit.values())
              .map(limit -> "- " + limit.describe() + "\n")
              .collect(joining());
      case "detail" ->
          MODEL.detailColumns().stream()
              .map(column -> row("`" + column.name() + "`", column.meaning()))
              .collect(joining("", "| Column | Meaning |\n|---|---|\n", ""));
      default -> throw new IllegalArgumentException("no generated section is called " + name);
    };
  }

  static String table(Stream<Parameter> parameters) {
    return parameters
        .map(
            parameter ->
                row(
                    "`" + parameter.name() + "`" + symbols(parameter.symbols()),
                    parameter.meaning()
                        + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"),
                    parameter.domain().describe(),
                    "`" + CanonicalConfig.json(parameter.defaultValue()).replace("\"", "") + "`"))
        .collect(joining("", "| Name | Meaning | Takes | Default |\n|---|---|---|---|\n", ""));
  }

  private static String symbols(List<String> symbols) {
    return symbols.isEmpty() ? "" : symbols.stream().collect(joining("`, `", " (`", "`)"));
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
