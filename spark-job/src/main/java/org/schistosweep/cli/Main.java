package org.schistosweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/**
 * The root command. A subcommand writes data to {@code spec.commandLine().getOut()} and messages to
 * {@code getErr()}, and throws {@link BadInputException} for what the user must change. Its fields
 * and signatures name no Spark type, so that the other commands start without Spark.
 */
@Command(
    name = "schisto",
    description = "Finds which models of schistosome infection fit what field surveys show.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      PlanCommand.class,
      JudgeCommand.class,
      SqlCommand.class,
      SimulateCommand.class,
      ReportCommand.class,
      SurveyCommand.class,
      FitCommand.class
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.US);
    VectorModule.loadIfAsked();
    // No option takes a date, and loading those classes would take a tenth of a quick command.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    if (Thread.getDefaultUncaughtExceptionHandler() == null) {
      Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> ended(thread, fault, err));
    }
    int code = execute(new PrintWriter(new StandardOutput(), false, UTF_8), err, args);
    // YARN takes any exit of a driver that it hosts for a failure, and starts it again.
    if (code != 0 || !"cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      System.exit(code);
    }
  }

  /**
   * Takes the fault that ended another thread. Spark would wait for ever on one that ran out of
   * memory, and an orderly exit would say that the run was interrupted.
   */
  private static void ended(Thread thread, Throwable fault, PrintWriter err) {
    if (Failure.isOutOfMemory(fault)) {
      Runtime.getRuntime().halt(Failure.report(fault, err));
    }
    err.print("Exception in thread \"" + thread.getName() + "\" ");
    fault.printStackTrace(err);
  }

  /** Runs one command and returns its exit code. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command = new CommandLine(new Main()).setOut(out).setErr(err);
    command.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    command
        .getCommandSpec()
        .usageMessage()
        .footer(
            "",
            "Start with: schisto run conf/quickstart.conf --out results",
            "Each command has its own --help.");
    try {
      int code = dispatch(command.parseArgs(args), out);
      out.flush();
      return code;
    } catch (RuntimeException | OutOfMemoryError | LinkageError fault) {
      return Failure.report(
          fault instanceof ExecutionException && fault.getCause() != null
              ? fault.getCause()
              : fault,
          err);
    } finally {
      err.flush();
    }
  }

  private static int dispatch(ParseResult parsed, PrintWriter out) {
    if (parsed.asCommandLineList().stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      out.println("schistosweep " + Release.version());
      return 0;
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "no command is given");
    }
    if (Precheck.isRequested()) {
      return Precheck.run(parsed.subcommand());
    }
    Prerequisites.check(parsed.subcommand().commandSpec().name());
    return new CommandLine.RunLast().execute(parsed);
  }
}
