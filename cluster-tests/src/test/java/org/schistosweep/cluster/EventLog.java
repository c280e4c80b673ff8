package org.schistosweep.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Spark's own record of one application, which shows what befell its tasks. */
record EventLog(Path folder) {
  /** One try at a task. Its ending is "Success", "ExecutorLostFailure" or the like. */
  record Attempt(String host, boolean speculative, String ending) {
    boolean succeeded() {
      return ending.equals("Success");
    }
  }

  EventLog() {
    this(ScratchFolder.folder("events"));
  }

  /** The options of spark-submit that write it, as one plain file. */
  List<String> options() {
    return List.of(
        "--conf=spark.eventLog.enabled=true",
        "--conf=spark.eventLog.dir=" + folder.toUri(),
        "--conf=spark.eventLog.compress=false",
        "--conf=spark.eventLog.rolling.enabled=false");
  }

  /** The application's id, once it has started. */
  Optional<String> application() {
    return file().map(file -> file.getFileName().toString().replace(".inprogress", ""));
  }

  /** Whether the first job, which simulates, is over. */
  boolean simulationEnded() {
    return text().contains("\"SparkListenerJobEnd\"");
  }

  /** The attempts at the simulation's pieces, once the application has ended. */
  List<Attempt> attempts() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Attempt> attempts = new ArrayList<>();
    for (String line : text().lines().toList()) {
      JsonNode event = json.readTree(line);
      if (event.get("Event").asText().equals("SparkListenerTaskEnd")
          && event.get("Stage ID").asInt() == 0) {
        attempts.add(
            new Attempt(
                event.at("/Task Info/Host").asText(),
                event.at("/Task Info/Speculative").asBoolean(),
                event.at("/Task End Reason/Reason").asText()));
      }
    }
    return attempts;
  }

  /** The hosts that simulated at least one piece. */
  List<String> hosts() throws IOException {
    return attempts().stream().filter(Attempt::succeeded).map(Attempt::host).distinct().toList();
  }

  private String text() {
    return file().map(ScratchFolder::text).orElse("");
  }

  private Optional<Path> file() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().startsWith("app-")).findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
