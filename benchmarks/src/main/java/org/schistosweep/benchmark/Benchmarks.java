package org.schistosweep.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that are named, or all of them. */
final class Benchmarks {
  private Benchmarks() {}

  private interface Benchmark {
    void run(Product product) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    Speed speed = new Speed();
    all.put("baseline", speed::baseline);
    all.put("early-stopping", speed::earlyStopping);
    all.put("programmes", speed::programmes);
    all.put("villages", Villages::speed);
    all.put("village-sizes", Villages::scaling);
    all.put("lone", Speed::loneSets);
    all.put("hypercube", EverydayJobs::hypercube);
    all.put("sobol", EverydayJobs::sobol);
    all.put("small-jobs", EverydayJobs::smallJobs);
    all.put("fit", Fits::run);
    all.put("cores", Scaling::cores);
    all.put("scaling", Scaling::sizes);
    all.put("start-up", StartUp::run);
    all.put("survey", SurveyFiles::run);
    all.put(
        "kernels",
        product -> new Runner(new OptionsBuilder().include("KernelBenchmark").build()).run());

    List<Benchmark> chosen = new ArrayList<>();
    int replicates = 400;
    int samples = 512;
    Optional<EarlierRelease> earlier = Optional.empty();
    for (String argument : List.of(args).subList(1, args.length)) {
      String value = argument.substring(argument.indexOf('=') + 1);
      if (argument.matches("replicates=[1-9][0-9]{0,5}")) {
        replicates = Integer.parseInt(value);
      } else if (argument.matches("samples=[1-9][0-9]{0,5}")) {
        samples = Integer.parseInt(value);
      } else if (argument.startsWith("release=")) {
        earlier = Optional.of(new EarlierRelease(Path.of(value).toAbsolutePath()));
      } else if (all.containsKey(argument)) {
        chosen.add(all.get(argument));
      } else {
        System.err.println(
            "There is no benchmark "
                + argument
                + "; give any of "
                + all.keySet()
                + ", replicates=N and samples=N for shorter runs, and release=DIR to compare with a built checkout.");
        System.exit(2);
      }
    }
    Path home = Path.of(args[0]);
    Path results = Files.createTempDirectory(home.resolve("benchmarks/target"), "results-");
    Product product = new Product(home, results, replicates, samples, earlier);
    MeasuredFigures.line(
        "%d cores, %s, Java %s; results stay in %s",
        Product.CORES, System.getProperty("os.arch"), Runtime.version(), results);
    // Untimed, since the launcher's first sweep also prepares its archive of classes.
    product.seconds(
        product.schisto("run", product.quickStart(), "--out", product.newFolder().toString()));
    for (Benchmark benchmark : chosen.isEmpty() ? all.values() : chosen) {
      benchmark.run(product);
    }
  }
}
