package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StorageException;

class MainTest {
  @Test
  void theVersionIsTheBuilds() {
    assertThat(Ending.of("--version").output()).matches("schistosweep \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void everyCommandAndOptionInTheHelpIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    List<String> commands = find("(?m)(?<=^  )[a-z]+", Ending.of("--help").output());
    assertThat(commands).contains("run", "plan", "sql", "simulate");
    for (String command : commands) {
      assertThat(manual).contains("\n## " + command + "\n");
      String section = manual.split("\n## " + command + "\n", -1)[1].split("\n## ", -1)[0];
      List<String> options = new ArrayList<>(options(command));
      if (command.matches("fit|plan")) {
        // Those that read a survey's file are listed once: under survey, or with the age groups.
        options.removeAll(
            find(
                "(?<=\\| `)--[a-z-]+",
                Files.readString(Path.of("../docs/survey.md"))
                    .split("## A row an age group", -1)[1]
                    .split("\n## ", -1)[0]));
        options.removeIf(
            option -> !option.matches("--set|--config") && options("survey").contains(option));
      }
      assertThat(find("(?<=\\| `)--[a-z-]+", section)).hasSameElementsAs(options);
    }
  }

  private static List<String> options(String command) {
    return find("--(?!help|version)[a-z-]+", Ending.of(command, "--help").output());
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                            | no command is given; see schisto --help
          simulat a.conf                | unknown command simulat; did you mean simulate?
          plan a.conf --resolve         | unknown option --resolve; did you mean --resolved?
          plan a.conf b.conf            | one argument too many: b.conf
          plan                          | CONF'; see schisto plan --help
          run a.conf                    | --out=DIR'; see schisto run --help
          simulate a.conf --replicate x | '--replicate is x; give a whole number'
          sql results --format xml      | '--format is xml; give one of table, csv, json'
          plan @a.conf                  | the config @a.conf does not exist
          """)
  void aMistypedCommandGetsOneMessage(String line, String message) {
    assertThat(Ending.of(line.isEmpty() ? new String[0] : line.split(" ", -1)).refusal())
        .contains(message);
  }

  @Test
  void aBadConfigIsRefusedBeforeTheFolderIsMade(@TempDir Path folder) {
    Path out = folder.resolve("results");
    assertThat(
            Ending.of("run", "../conf/quickstart.conf", "--out", "" + out, "--set", "sed=1")
                .refusal())
        .isEqualTo("schisto: --set sed=1: unknown key sed; did you mean seed?");
    assertThat(out).doesNotExist();
  }

  @Test
  void aTaskOrAnExecutorThatRanOutOfMemoryIsNamedAsThat() {
    for (Throwable cause :
        List.of(
            new OutOfMemoryError("Java heap space"),
            new IOException(
                "ExecutorLostFailure (executor 1 exited caused by one of the running tasks) Reason: Command exited with code 52"))) {
      StringWriter err = new StringWriter();
      Throwable wrapped = new StorageException(Folder.at("results"), new IOException(cause));
      assertThat(Failure.report(wrapped, new PrintWriter(err))).isEqualTo(1);
      assertThat(err.toString()).startsWith("schisto: out of memory").contains("--executor-memory");
    }
  }

  @Test
  void onlyAFaultOfTheProgramGetsAStackTrace() {
    StringWriter err = new StringWriter();
    assertThat(Failure.report(new OutOfMemoryError(), new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains("SCHISTO_HEAP");
    assertThat(Failure.report(new IllegalStateException(), new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("\tat ");
  }
}
