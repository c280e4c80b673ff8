package org.schistosweep.storage;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.util.VersionInfo;

/** Hadoop does nothing, even on a local disk, until it knows who is running it. */
public final class HadoopUser {
  private HadoopUser() {}

  /**
   * Logs in. A user id that has no name, as under {@code docker run --user}, is given one.
   *
   * @throws StorageException if this Hadoop cannot run on this Java, or Kerberos refuses
   */
  public static synchronized void logIn() {
    try {
      UserGroupInformation.getCurrentUser();
    } catch (UnsupportedOperationException e) {
      throw new StorageException(
          "this Spark's Hadoop %s cannot run on Java %s; use JDK 17 or 21 with it, or Spark 4.3 or bin/schisto with JDK 25"
              .formatted(VersionInfo.getVersion(), Runtime.version().feature()));
    } catch (IOException e) {
      if (UserGroupInformation.isSecurityEnabled()) {
        throw new StorageException(
            "Hadoop cannot log in (%s); check your Kerberos ticket and your user's name"
                .formatted(StorageException.reason(e)));
      }
      String name =
          Stream.of("HADOOP_USER_NAME", "USER")
              .map(System::getenv)
              .filter(Objects::nonNull)
              .filter(given -> !given.isBlank())
              .findFirst()
              .orElse("schisto");
      UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser(name));
    }
  }
}
