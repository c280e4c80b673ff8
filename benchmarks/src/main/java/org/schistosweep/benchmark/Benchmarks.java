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
  private static final List<String> EVERYDAY =
      List.of("small-jobs", "hypercube", "sobol", "villages", "lone", "fit");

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
    List<String> survey = new ArrayList<>(List.of(args[0] + "/data/simulated-survey.csv"));
    all.put("fit", product -> Fits.run(product, survey));
    all.put("cores", Scaling::cores);
    all.put("scaling", Scaling::sizes);
    all.put("start-up", StartUp::run);
    all.put("survey", SurveyFiles::run);
    all.put(
        "kernels",
        product -> new Runner(new OptionsBuilder().include("KernelBenchmark").build()).run());

    List<Benchmark> chosen = new ArrayList<>();
    int replicates = 400;
    int samples = 128;
    Optional<EarlierRelease> earlier = Optional.empty();
    for (String argument : List.of(args).subList(1, args.length)) {
      String value = argument.substring(argument.indexOf('=') + 1);
      if (argument.matches("replicates=[1-9][0-9]{0,5}")) {
        replicates = Integer.parseInt(value);
      } else if (argument.matches("samples=[1-9][0-9]{0,5}")) {
        samples = Integer.parseInt(value);
      } else if (argument.startsWith("release=")) {
        earlier = Optional.of(new EarlierRelease(Path.of(value).toAbsolutePath()));
      } else if (argument.startsWith("survey=")) {
        survey.set(0, value);
      } else if (argument.startsWith("--")) {
        survey.add(argument);
      } else if (argument.equals("everyday")) {
        EVERYDAY.forEach(name -> chosen.add(all.get(name)));
      } else if (all.containsKey(argument)) {
        chosen.add(all.get(argument));
      } else {
        System.err.println(
            "There is no benchmark "
                + argument
                + "; give any of "
                + all.keySet()
                + " or everyday, replicates=N and samples=N for other sizes, survey=FILE and its --flag=VALUE for the fit,"
                + " and release=DIR to compare with a built checkout.");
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
    if (earlier.isPresent()) {
      String folder = product.newFolder().toString();
      product.seconds(
          earlier.get().schisto(product.schisto("run", product.quickStart(), "--out", folder)));
    }
    for (Benchmark benchmark : chosen.isEmpty() ? all.values() : chosen) {
      benchmark.run(product);
    }
  }
}
