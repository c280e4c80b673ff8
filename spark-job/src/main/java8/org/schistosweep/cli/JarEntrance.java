package org.schistosweep.cli;

/**
 * The jar's main class. It is compiled for Java 8, so that an old Java, such as that of a cluster
 * with Spark 3, can get as far as saying that it is too old.
 */
public final class JarEntrance {
  private JarEntrance() {}

  /** Hands over to {@link Main}. */
  public static void main(String[] args) {
    String java = System.getProperty("java.specification.version");
    if (java.startsWith("1.") || Integer.parseInt(java) < 17) {
      System.err.println("schisto: Java " + java + " is too old; " + Prerequisites.WHAT_WORKS);
      System.exit(1);
    }
    Main.main(args);
  }
}
