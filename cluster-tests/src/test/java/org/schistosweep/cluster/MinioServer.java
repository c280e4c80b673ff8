package org.schistosweep.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.schistosweep.storage.Folder;

/** A real S3 server on loopback, with one bucket. */
final class MinioServer implements AutoCloseable {
  private static final String KEY = "tester";
  private static final String SECRET = "not-a-secret";
  private static final String AWS_LIBRARIES =
      "/software/amazon/|/reactivestreams/|/httpcomponents/";

  private final String bucket;
  private final String endpoint;
  private final Child server;

  /** Each server needs its own bucket's name, by which this JVM's Hadoop tells them apart. */
  MinioServer(String bucket) throws IOException {
    this.bucket = bucket;
    Path data = ScratchFolder.folder("minio-data");
    Files.createDirectory(data.resolve(bucket));
    String address = "127.0.0.1:" + freePort();
    endpoint = "http://" + address;
    server =
        Tools.minio("server", data, "--address", address, "--certs-dir", "certs")
            .env("MINIO_ROOT_USER", KEY)
            .env("MINIO_ROOT_PASSWORD", SECRET)
            .env("MINIO_UPDATE", "off")
            .env("MINIO_BROWSER", "off")
            .env("MINIO_CALLHOME_ENABLE", "off")
            .start();
    server.await("it serves", () -> (server.out() + server.err()).contains("API: "));
    settings().forEach(System::setProperty);
    System.setProperty(name("access.key"), KEY);
    System.setProperty(name("secret.key"), SECRET);
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private String name(String setting) {
    return "spark.hadoop.fs.s3a.bucket." + bucket + "." + setting;
  }

  /** With these, a client asks nobody else for a region, and takes keys only from its settings. */
  private Map<String, String> settings() {
    return Map.of(
        name("endpoint"), endpoint,
        name("endpoint.region"), "us-east-1",
        name("path.style.access"), "true",
        name("aws.credentials.provider"), "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");
  }

  /** The settings, apart from the keys, as options of {@code java}. */
  String javaOptions() {
    return settings().entrySet().stream().map(entry -> "-D" + entry).collect(joining(" "));
  }

  /** The same for a stock Spark, which also needs Hadoop's connector and the AWS libraries. */
  String[] sparkSettings(Path connector) {
    String jars = connector + ":" + String.join(":", Tools.launcherJars(AWS_LIBRARIES));
    return Stream.concat(
            settings().entrySet().stream().map(Object::toString),
            Stream.of(
                "spark.driver.extraClassPath=" + jars, "spark.executor.extraClassPath=" + jars))
        .toArray(String[]::new);
  }

  /** Gives a command the keys in the way that the docs say. */
  Command withKeys(Command command) {
    return command.env("AWS_ACCESS_KEY_ID", KEY).env("AWS_SECRET_ACCESS_KEY", SECRET);
  }

  String dir() {
    return "s3a://" + bucket + "/sweeps/first try";
  }

  Folder folder() {
    return Folder.at(dir());
  }

  @Override
  public void close() {
    server.close();
  }
}
