package org.schistosweep.spark;

import org.apache.spark.SparkConf;

/**
 * Settings under which Spark's web page listens where the driver does. Spark takes the page's
 * address only from the variable SPARK_LOCAL_IP, and without that listens on every interface.
 */
final class LoopbackConf extends SparkConf {
  private static final long serialVersionUID = 1L;

  LoopbackConf(SparkConf settings) {
    super(false);
    for (scala.Tuple2<String, String> setting : settings.getAll()) {
      set(setting._1(), setting._2());
    }
  }

  @Override
  public String getenv(String name) {
    String value = super.getenv(name);
    return value == null && name.equals("SPARK_LOCAL_IP") ? get("spark.driver.bindAddress") : value;
  }

  /** Spark works on a copy. */
  @Override
  public SparkConf clone() {
    return new LoopbackConf(this);
  }
}
