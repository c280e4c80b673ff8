package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people look at: the tutorial, each kind of report in Chromium, and the notebooks. */
class PagesIT {
  /** Laid out as a checkout in which the notebooks' commands have been run. */
  private static final Path HOME = ScratchFolder.folder("pages");

  @BeforeAll
  static void sweep() throws IOException {
    Files.createSymbolicLink(HOME.resolve("bin"), Tools.ROOT.resolve("bin"));
    Files.createSymbolicLink(HOME.resolve("data"), Tools.ROOT.resolve("data"));
    Files.createDirectory(HOME.resolve("notebooks"));
    TutorialSteps.follow(HOME);
    run("quickstart.conf", "results");
    run("sensitivity-small.conf", "results-sensitivity");
    run("senescence/supplement.conf", "results-senescence");
    run("transmission/coverage.conf", "results-transmission");
  }

  private static void run(String conf, String dir) {
    Tools.schisto("run", Tools.ROOT.resolve("conf/" + conf), "--out", HOME.resolve(dir)).succeed();
  }

  @Test
  void theReportsWorkInChromium() {
    Path tests = Path.of("src/test/python/test_report.py").toAbsolutePath();
    Child pytest =
        Tools.python("-m", "pytest", "-q", "-p", "no:cacheprovider", tests)
            .env("SWEEPS", HOME)
            .env("CHROMIUM", Tools.chromium())
            .succeed();
    assertThat(pytest.out()).contains(" passed").doesNotContain("skipped");
  }

  @ParameterizedTest
  @CsvSource({
    "explore, of the 200 surveys of set",
    "population, 161 people pass",
    "programmes, The probability that protection acts on eggs is",
    "sensitivity, eggs_per_worm matters most to mean_eggs."
  })
  void aNotebookRunsFromTopToBottom(String name, String printed) throws IOException {
    String file = "notebooks/" + name + ".ipynb";
    Path copy = Files.copy(Tools.ROOT.resolve(file), HOME.resolve(file));
    Tools.jupyter("execute", "--inplace", copy).succeed();
    assertThat(copy).content().contains(printed, "image/png");
  }
}
