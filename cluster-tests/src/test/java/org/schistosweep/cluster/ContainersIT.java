package org.schistosweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.schistosweep.cluster.SampleSweep.SHORT;

import com.github.dockerjava.api.model.Volume;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.Container.ExecResult;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.utility.MountableFile;

/** A master and two workers in containers of Spark's image, or of .ci/with-docker's. */
class ContainersIT {
  /** The image that .ci/with-docker made; an empty name if its engine did not start. */
  private static final Optional<String> OWN_IMAGE =
      Optional.ofNullable(System.getenv("SCHISTO_SPARK_IMAGE"));

  private static final String MASTER = "spark://master:7077";

  /** The image's user may write here, and so to a volume that is mounted here. */
  private static final String SHARED = "/opt/spark/work-dir";

  @Test
  void twoWorkersInContainersGiveTheRowsOfALocalRun() throws Exception {
    assumeTrue(
        OWN_IMAGE
            .map(image -> !image.isEmpty())
            .orElseGet(DockerClientFactory.instance()::isDockerAvailable),
        "no Docker engine is running; start one, or use .ci/with-docker");
    Path copy = ScratchFolder.folder("containers");

    try (Network network = Network.newNetwork();
        GenericContainer<?> master = master(network)) {
      master.start();
      try (GenericContainer<?> first = worker(network, master);
          GenericContainer<?> second = worker(network, master)) {
        first.start();
        second.start();
        submit(master);
      }
      fetchShared(master, copy);
    }

    SHORT.assertIsIn(copy.resolve("results"));
    assertThat(new EventLog(copy).hosts()).hasSize(2);
  }

  private static GenericContainer<?> master(Network network) {
    return daemon(network, "I have been elected leader", "master.Master", "--host", "master")
        .withNetworkAliases("master")
        .withCreateContainerCmdModifier(create -> create.withVolumes(new Volume(SHARED)))
        .withCopyFileToContainer(MountableFile.forHostPath(Tools.JAR), "/opt/schistosweep.jar")
        .withCopyFileToContainer(MountableFile.forHostPath(SHORT.conf.getParent()), "/opt/conf");
  }

  private static GenericContainer<?> worker(Network network, GenericContainer<?> master) {
    String[] arguments = {"--cores", "1", "--memory", "1g", "--work-dir", "/tmp/work", MASTER};
    return daemon(network, "Successfully registered", "worker.Worker", arguments)
        .withVolumesFrom(master, BindMode.READ_WRITE);
  }

  private static GenericContainer<?> daemon(
      Network network, String whenReady, String type, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("/opt/spark/bin/spark-class", "org.apache.spark.deploy." + type));
    command.addAll(List.of(arguments));
    GenericContainer<?> container =
        new GenericContainer<>(OWN_IMAGE.orElse(System.getProperty("spark.image")));
    return container
        .withNetwork(network)
        .withEnv("JAVA_TOOL_OPTIONS", Command.QUICK_START)
        .withCommand(command.toArray(String[]::new))
        .waitingFor(Wait.forLogMessage(".*" + whenReady + ".*", 1))
        .withStartupTimeout(Child.DEADLINE);
  }

  private static void submit(GenericContainer<?> master) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("timeout", "" + Child.DEADLINE.toSeconds()));
    command.addAll(List.of("/opt/spark/bin/spark-submit", "--master", MASTER));
    command.add("--conf=spark.driver.host=master");
    command.addAll(StandaloneCluster.ON_BOTH_WORKERS);
    command.addAll(new EventLog(Path.of(SHARED)).options());
    command.addAll(List.of("/opt/schistosweep.jar", "run", "/opt/conf/short.conf"));
    command.addAll(List.of("--out", SHARED + "/results"));
    succeed(master, command.toArray(String[]::new));
  }

  private static void fetchShared(GenericContainer<?> master, Path copy)
      throws IOException, InterruptedException {
    succeed(master, "tar", "-cf", "/tmp/shared.tar", "-C", SHARED, ".");
    Path archive = copy.resolve("shared.tar");
    master.copyFileFromContainer("/tmp/shared.tar", archive.toString());
    new Command(Path.of("tar")).with("-xf", archive, "-C", copy).succeed();
  }

  private static void succeed(GenericContainer<?> container, String... command)
      throws IOException, InterruptedException {
    ExecResult result = container.execInContainer(command);
    assertThat(result.getExitCode()).as("the exit code, after:\n%s", result.getStderr()).isZero();
  }
}
