package org.schistosweep.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.schistosweep.spelling.Names;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit code. */
final class Failure {
  private static final int OTHER = 1;
  private static final int BAD_INPUT = 2;

  private static final String OUT_OF_MEMORY =
      "out of memory; what is finished is kept. Give more, as with SCHISTO_HEAP=8g or spark-submit's --driver-memory 8g and --executor-memory 8g, or use fewer cores at once, as with --master 'local[1]'";

  /** How Spark, YARN and Kubernetes report an executor that ran out, when no cause is kept. */
  private static final Pattern LOST_FOR_MEMORY =
      Pattern.compile(
          "java\\.lang\\.OutOfMemoryError|INVALID_DRIVER_MEMORY|OOMKilled|exceeding (physical )?memory limits|ExecutorLostFailure.*(code|status):? 52\\b",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private Failure() {}

  /** Whether memory ran out in this JVM or in a task, however the fault has been wrapped since. */
  static boolean isOutOfMemory(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError
          || LOST_FOR_MEMORY.matcher(String.valueOf(cause.getMessage())).find()) {
        return true;
      }
    }
    return false;
  }

  /** Prints the message and returns the code. Only a fault of the program gets a stack trace. */
  static int report(Throwable fault, PrintWriter err) {
    if (fault instanceof StandardOutput.Unwritable output) {
      return output.readerLeft() ? 0 : say(err, fault.getMessage(), OTHER);
    }
    if (fault instanceof BadInputException) {
      return say(err, fault.getMessage(), BAD_INPUT);
    }
    if (isOutOfMemory(fault)) {
      return say(err, OUT_OF_MEMORY, OTHER);
    }
    if (fault instanceof StorageException) {
      return say(err, fault.getMessage(), OTHER);
    }
    if (fault instanceof ParameterException usage) {
      return say(err, explain(usage), BAD_INPUT);
    }
    if (fault instanceof InvalidPathException path) {
      return say(
          err,
          path.getInput() + " cannot be a file's name here; rename it, or use a UTF-8 locale",
          BAD_INPUT);
    }
    if (fault instanceof IncompatibleClassChangeError || fault instanceof NoClassDefFoundError) {
      return say(
          err,
          "this Spark or Java lacks something that schistosweep needs (%s); %s"
              .formatted(StorageException.reason(fault), Prerequisites.WHAT_WORKS),
          OTHER);
    }
    err.println("schisto: stopped by an unexpected fault; please report what follows");
    fault.printStackTrace(err);
    return OTHER;
  }

  private static int say(PrintWriter err, @Nullable String message, int code) {
    err.println("schisto: " + message);
    return code;
  }

  private static String explain(ParameterException usage) {
    CommandLine command = usage.getCommandLine();
    String help = command.getCommandSpec().qualifiedName() + " --help";
    String cause = String.valueOf(usage.getMessage());
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        List<String> options =
            command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
        return "unknown option %s; did you mean %s? See %s"
            .formatted(word, Names.nearest(word.replaceFirst("=.*", ""), options), help);
      }
      if (command.getParent() == null) {
        return "unknown command %s; did you mean %s? See %s"
            .formatted(word, Names.nearest(word, command.getSubcommands().keySet()), help);
      }
      cause = "one argument too many: " + word + " (put quotes round a value with spaces in it)";
    }
    if (usage.getArgSpec() instanceof OptionSpec option && usage.getValue() != null) {
      return "%s is %s; give %s".formatted(option.longestName(), usage.getValue(), wanted(option));
    }
    return cause + "; see " + help;
  }

  private static String wanted(OptionSpec option) {
    Class<?> type = option.type();
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    return type == int.class || type == Integer.class ? "a whole number" : "what --help describes";
  }
}
