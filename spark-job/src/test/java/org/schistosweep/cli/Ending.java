package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a command ended. */
record Ending(int code, String out, String err) {
  /** Runs schisto in this JVM. */
  static Ending of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Ending(code, out.toString(), err.toString());
  }

  /** Runs a line of bash in a folder, in the C locale. Its arguments are $1, $2 and so on. */
  static Ending ofShell(Path folder, String line, Object... args)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", line, "bash")
            .directory(folder.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    for (Object arg : args) {
      shell.command().add(arg.toString());
    }
    shell.environment().put("LC_ALL", "C");
    shell.environment().put("SCHISTO_PREPARE", "off");
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = shell.start();
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
      return new Ending(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** The output of a command that must have succeeded. */
  String output() {
    assertThat(code).as("the exit code, after: %s", err).isZero();
    return out;
  }

  /** The one message of a command that must have refused its input. */
  String refusal() {
    assertThat(code).as("the exit code, after: %s", err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("schisto: ");
    return err.strip();
  }
}
