package org.schistosweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarIT {
  private static final Path JAR = Path.of("target/schistosweep.jar").toAbsolutePath();

  /** It cannot clash: 3.6.1, which Spark brings too, is the last release under this name. */
  private static final String COMMONS_MATH = "org/apache/commons/math3/";

  @Test
  void theJarHoldsNoClassThatCouldClashWithSparks() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/schistosweep/") || name.startsWith(COMMONS_MATH));
    }
  }

  @Test
  void theJarSimulatesWithoutSparkOrTheVectorModule(@TempDir Path folder) throws Exception {
    String conf = "" + Path.of("../conf/quickstart.conf").toAbsolutePath();
    String line = "\"$JAVA_HOME/bin/java\" -jar \"$1\" simulate \"$2\" --set-id 5";
    assertThat(ManagementFactory.getRuntimeMXBean().getInputArguments())
        .contains("--add-modules=jdk.incubator.vector");
    assertThat(Ending.ofShell(folder, line, JAR, conf).output())
        .isEqualTo(Ending.of("simulate", conf, "--set-id", "5").output());
  }

  @Test
  void theLauncherPassesTheOptionsOfSparkSubmitThatPrintNoWarning() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/main/jvm/spark.options")))
        .containsAll(
            Stream.of(JavaModuleOptions.defaultModuleOptionArray())
                .filter(option -> !option.matches(".*(incubator|sun.security.action).*"))
                .toList());
  }

  @Test
  void aSparkThatIsTooOldGetsOneLine(@TempDir Path spark) throws Exception {
    Files.writeString(spark.resolve("spark-version-info.properties"), "version=3.5.6");
    String line = "\"$JAVA_HOME/bin/java\" -cp \"$1:.\" org.schistosweep.cli.JarEntrance sql x";

    Ending ending = Ending.ofShell(spark, line, JAR);

    assertThat(ending.code()).isOne();
    assertThat(ending.err())
        .hasLineCount(1)
        .contains("Spark 3.5.6 is too old", "Spark 4.0 to 4.3", "JDK 17, 21 or 25");
  }

  @Test
  void theMainClassLoadsOnJava8() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
      byte[] start =
          jar.getInputStream(jar.getEntry(main.replace('.', '/') + ".class")).readNBytes(8);
      assertThat(start[7]).as("the class file's version").isEqualTo((byte) 52);
    }
  }
}
