package org.schistosweep.cli;

/**
 * Loads Java's vector module into a running JVM. With {@code --add-modules} instead, Java would
 * print a warning about incubator modules that no option turns off.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  /** The JDK loads its own agents through this package. {@code bin/schisto} exports it to ask. */
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private VectorModule() {}

  static void loadIfAsked() {
    if (Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule())
        && ModuleLayer.boot().findModule(NAME).isEmpty()) {
      try {
        Class.forName(LOADER_PACKAGE + ".Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      } catch (ReflectiveOperationException e) {
        // The engine then takes its scalar kernels, and the run says so.
      }
    }
  }
}
