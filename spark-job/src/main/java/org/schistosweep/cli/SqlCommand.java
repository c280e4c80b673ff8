package org.schistosweep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.schistosweep.console.Terminal;
import org.schistosweep.query.Format;
import org.schistosweep.query.Queries;
import org.schistosweep.sheet.Encoding;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.StorageException;
import org.schistosweep.sweep.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code schisto sql}. */
@Command(
    name = "sql",
    description = "Runs Spark SQL over a sweep's tables; a prompt when given no query.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SqlCommand implements Runnable {
  private static final int MAX_FILE_BYTES = 8_000_000;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The result folder.")
  private String dir;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUERY",
      description = "A query, such as \"SELECT * FROM structures\".")
  private @Nullable String query;

  @Option(names = "--file", paramLabel = "F", description = "A file of queries, each ended by ;")
  private @Nullable String file;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), csv or json.")
  private Format format = Format.TABLE;

  @Option(
      names = "--judgement",
      paramLabel = "NAME",
      description = "Shows every table as this judgement has it; see judge.")
  private @Nullable String judgement;

  @Override
  public void run() {
    if (query != null && file != null) {
      throw new BadInputException("both a query and --file are given; give one of them");
    }
    CommandLine command = spec.commandLine();
    Queries queries =
        new Queries(Folder.at(dir), judgement, format, command.getOut(), command.getErr());
    if (query != null) {
      queries.answer(query, "the query");
    } else if (file != null) {
      queries.answer(read(file), file);
    } else {
      queries.prompt(
          new BufferedReader(new InputStreamReader(System.in, UTF_8)), Terminal.isAttached());
    }
  }

  private static String read(String file) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
      if (bytes.length > MAX_FILE_BYTES) {
        throw new BadInputException(file + ": it is past the limit of 8 MB; give a file of SQL");
      }
      return Encoding.decode(bytes);
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "no such file" : StorageException.reason(e);
      throw new BadInputException(file + ": " + cause + "; give a file of SQL", e);
    }
  }
}
