package org.schistosweep.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schistosweep.console.SparkLog;
import org.schistosweep.sweep.BadInputException;

class FolderTest {
  @TempDir Path temp;

  private Folder open(boolean throughHadoop) throws IOException {
    Folder folder = Folder.at(temp.resolve("a b [1]*%20").toString());
    if (throughHadoop) {
      SparkLog.silence();
      Configuration settings = new Configuration();
      settings.set("fs.file.impl", RawLocalFileSystem.class.getName());
      settings.setBoolean("fs.file.impl.disable.cache", true);
      folder = new HadoopFolder(folder.hadoopPath(""), new SerializableConfiguration(settings));
    }
    folder.touch(Folder.WORK + "/lock");
    return folder;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void addKeepsTheFirstFileAndReplaceTheLast(boolean throughHadoop) throws IOException {
    Folder folder = open(throughHadoop);
    folder.add("t/f", out -> out.write(1));
    folder.add("t/f", out -> out.write(2));
    assertThat(folder.read("t/f", 0, 1)).containsExactly(1);

    folder.replace("t/f", out -> out.write(3));
    assertThat(temp.resolve("a b [1]*%20/t/f")).hasBinaryContent(new byte[] {3});
    assertThat(folder.list("t")).extracting(Folder.Entry::name).containsExactly("f");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailedWriteLeavesNothingAndKeepsTheOldFile(boolean throughHadoop) throws IOException {
    Folder folder = open(throughHadoop);
    folder.add("t/old", out -> out.write(1));
    Folder.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> folder.add("t/new", failing)).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> folder.replace("t/old", failing)).isInstanceOf(IOException.class);
    assertThat(folder.list("t")).singleElement().matches(file -> file.bytes() == 1);
    assertThat(folder.list(Folder.WORK)).extracting(Folder.Entry::name).containsExactly("lock");
  }

  @Test
  void hadoopsChecksumGoesWithTheFileThatItDescribed() throws IOException {
    Folder folder = open(false);
    for (String name : new String[] {"added", "replaced", "deleted", "kept"}) {
      folder.touch("t/." + name + ".crc");
    }
    folder.touch("t/kept");

    folder.add("t/added", out -> out.write(1));
    folder.replace("t/replaced", out -> out.write(1));
    folder.delete("t/deleted");
    folder.add("t/kept", out -> out.write(1));

    assertThat(folder.list("t"))
        .extracting(Folder.Entry::name)
        .containsExactlyInAnyOrder("added", "replaced", "kept", ".kept.crc");
  }

  @Test
  void aPathAUriAndALinkNameTheSameFolder() throws IOException {
    Path real = Files.createDirectories(temp.resolve("deep/my results"));
    Path link = Files.createSymbolicLink(temp.resolve("link"), real);
    String expected = Folder.at(real.toString()).hadoopPath("t");

    assertThat(new String[] {"" + real.toUri(), "file://" + real, link + "/../my results"})
        .allMatch(name -> Folder.at(name).hadoopPath("t").equals(expected));
  }

  @Test
  void anUnknownSchemeIsBadInput() {
    assertThatThrownBy(() -> Folder.at("nosuch://bucket/results"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("nosuch://bucket/results", "connector");
  }
}
