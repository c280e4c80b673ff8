package org.schistosweep.storage;

import java.util.Map;
import java.util.Properties;
import org.apache.hadoop.conf.Configuration;

/**
 * Gathers Hadoop's settings as Spark does, so that a folder is written with the settings that it is
 * read with. They travel to executors, which do not have the driver's environment.
 */
final class HadoopSettings {
  private static final String SPARK_PREFIX = "spark.hadoop.";

  private HadoopSettings() {}

  /** Hadoop's files, overridden by the AWS variables, and those by the spark.hadoop properties. */
  static Configuration of(Map<String, String> environment, Properties properties) {
    Configuration settings = new Configuration();
    // Hadoop 3.5 would otherwise cache and prefetch from S3, though a run replaces its own files.
    settings.setIfUnset("fs.s3a.input.stream.type", "classic");
    String key = environment.get("AWS_ACCESS_KEY_ID");
    String secret = environment.get("AWS_SECRET_ACCESS_KEY");
    if (key != null && secret != null) {
      settings.set("fs.s3a.access.key", key);
      settings.set("fs.s3a.secret.key", secret);
      String token = environment.get("AWS_SESSION_TOKEN");
      if (token != null) {
        settings.set("fs.s3a.session.token", token);
      }
    }
    String endpoint = environment.get("AWS_ENDPOINT_URL");
    if (endpoint != null) {
      settings.set("fs.s3a.endpoint", endpoint);
    }
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith(SPARK_PREFIX)) {
        settings.set(name.substring(SPARK_PREFIX.length()), properties.getProperty(name));
      }
    }
    return settings;
  }
}
