package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Does what docs/tutorial.md says, block by block, as its reader would. */
final class TutorialSteps {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");

  private TutorialSteps() {}

  /**
   * Runs each sh block, and saves each hocon block under the name in its first line. Every line of
   * a text block must have been printed by the sh block before it.
   *
   * @param home a folder with the project's bin and data
   */
  static void follow(Path home) throws IOException {
    String page = Files.readString(Tools.ROOT.resolve("docs/tutorial.md"));
    String printed = "";
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "sh" -> {
          Child shell =
              new Command(Path.of("bash"))
                  .with("-ec", "cd \"$1\"\n" + text, "bash", home)
                  .succeed();
          printed = shell.err() + shell.out();
        }
        case "hocon" ->
            Files.writeString(home.resolve(text.substring(2, text.indexOf('\n'))), text);
        case "text" -> assertThat(printed).contains(text.lines().toList());
        default -> throw new AssertionError("the tutorial has a block of " + block.group(1));
      }
    }
  }
}
