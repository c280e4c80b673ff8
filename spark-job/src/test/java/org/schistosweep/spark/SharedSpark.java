package org.schistosweep.spark;

import org.apache.spark.sql.SparkSession;
import org.schistosweep.console.SparkLog;

/** The one Spark that tests share, on two cores, with a second attempt for a failed task. */
public final class SharedSpark {
  private static Spark spark;

  private SharedSpark() {}

  /** Starts Spark if need be. Commands that run in this JVM then use it, whatever their master. */
  public static synchronized SparkSession session() {
    if (spark == null) {
      SparkLog.silence();
      spark = new Spark(new Master("local[2,2]"));
    }
    return spark.session().newSession();
  }

  /** Stops Spark, so that the next command starts its own. */
  public static synchronized void stop() {
    if (spark != null) {
      spark.close();
      spark = null;
    }
  }
}
