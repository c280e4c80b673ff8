package org.schistosweep.cluster;

import static org.schistosweep.cluster.Command.QUICK_START;

import java.nio.file.Path;

/** A stock distribution of Spark. */
record SparkHome(Path folder) {
  String version() {
    return ScratchFolder.text(folder.resolve(".version")).strip();
  }

  /** {@code spark-submit} with these options and the jar, ready for the product's arguments. */
  Command submit(Object... options) {
    return program("spark-submit")
        .with("--driver-java-options", QUICK_START, "--conf=spark.ui.enabled=false")
        .with("--conf=spark.executor.extraJavaOptions=" + QUICK_START)
        .with(options)
        .with(Tools.JAR);
  }

  /** A master or a worker on free ports of one loopback address. */
  Command daemon(String type, String host) {
    return program("spark-class")
        .with("org.apache.spark.deploy." + type, "--host", host, "--port", 0, "--webui-port", 0)
        .env("SPARK_LOCAL_IP", host)
        .env("SPARK_DAEMON_JAVA_OPTS", QUICK_START + " -Dspark.master.rest.enabled=false");
  }

  private Command program(String name) {
    return new Command(folder.resolve("bin").resolve(name)).env("SPARK_HOME", folder);
  }
}
