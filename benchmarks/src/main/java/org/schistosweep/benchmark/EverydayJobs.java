package org.schistosweep.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Sampled designs and small jobs, each beside the earlier release if one is given. */
final class EverydayJobs {
  private static final String QUERY = "SELECT count(*), avg(mean_eggs) FROM replicates";

  private EverydayJobs() {}

  static void hypercube(Product product) throws IOException, InterruptedException {
    sweep(product, "the Latin hypercube", "benchmarks/hypercube.conf");
  }

  static void sobol(Product product) throws IOException, InterruptedException {
    String config = "conf/sensitivity-sobol.conf";
    String samples = "--set=design.samples=" + product.samples();
    sweep(product, "the Sobol' design, with " + product.samples() + " samples", config, samples);
  }

  static void smallJobs(Product product) throws IOException, InterruptedException {
    Path[] quickStart = sweep(product, "the quick start", "conf/quickstart.conf");
    sweep(product, "district.conf", "conf/transmission/district.conf");
    time(
        product, "a query", quickStart, folder -> product.schisto("sql", folder.toString(), QUERY));
  }

  /** Returns the result folders: this build's, and then the earlier release's. */
  private static Path[] sweep(Product product, String name, String config, String... options)
      throws IOException, InterruptedException {
    Path[] folders = {product.newFolder(), product.newFolder()};
    String file = product.home().resolve(config).toString();
    time(
        product,
        name,
        folders,
        folder ->
            Product.join(
                product.schisto("run", file, "--out", folder.toString()), List.of(options)));
    product.plan(file, options);
    return folders;
  }

  private static void time(
      Product product, String name, Path[] folders, Function<Path, List<String>> command)
      throws IOException, InterruptedException {
    double seconds = product.seconds(command.apply(folders[0]));
    MeasuredFigures.line("%s: %.1f s", name, seconds);
    if (product.earlier().isPresent()) {
      product.compare(seconds, product.earlier().get().schisto(command.apply(folders[1])));
    }
  }
}
