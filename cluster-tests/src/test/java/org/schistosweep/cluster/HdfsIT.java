package org.schistosweep.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.schistosweep.storage.Folder;

/** DIR on Hadoop's mini cluster, which is named only in {@code HADOOP_CONF_DIR}. */
class HdfsIT extends RemoteFolderChecks {
  private static final String PATH = "/sweeps/first try";
  private static final Path SETTINGS = ScratchFolder.folder("hadoop-conf");
  private static MiniDFSCluster hdfs;

  @BeforeAll
  static void startHdfs() throws IOException {
    hdfs =
        new MiniDFSCluster.Builder(new Configuration(), ScratchFolder.folder("hdfs").toFile())
            .build();
    Configuration site = new Configuration(false);
    site.set("fs.defaultFS", hdfs.getURI().toString());
    site.set("dfs.replication", "1");
    try (OutputStream out = Files.newOutputStream(SETTINGS.resolve("core-site.xml"))) {
      site.writeXml(out);
    }
  }

  @AfterAll
  static void stopHdfs() {
    if (hdfs != null) {
      hdfs.shutdown(true);
    }
  }

  @Override
  String dir() {
    return "hdfs://" + PATH;
  }

  @Override
  Folder folder() {
    return Folder.at(hdfs.getURI() + PATH);
  }

  @Override
  Command schisto(Object... arguments) {
    return Tools.schisto(arguments).env("HADOOP_CONF_DIR", SETTINGS);
  }
}
