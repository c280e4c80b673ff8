package org.schistosweep.immunity.internal.fast;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels on data in cache, vector beside scalar, in nanoseconds an element. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
  private static final int DAYS = Blocks.LENGTH;
  private static final int LANES = Kernels.MAX_LANES;
  private static final int FEEDBACK_LANES = 40;

  @Param({"scalar", "vector"})
  public String kind = "";

  private Kernels kernels = new ScalarKernels();
  private final double[] days = new Random(1).doubles(DAYS).toArray();
  private final double[] rows = new Random(2).doubles(DAYS * LANES).toArray();
  private final double[] scales = new Random(3).doubles(FEEDBACK_LANES, -1, 0).toArray();
  private final double[] levels = new double[FEEDBACK_LANES];
  private final double[] out = new double[DAYS * FEEDBACK_LANES];

  /** Picks the kernels. */
  @Setup
  public void choose() {
    kernels = kind.equals("vector") ? Kernels.best() : new ScalarKernels();
  }

  /** One exponential. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void halvings() {
    kernels.halvings(days, 0, 3, out, DAYS);
  }

  /** One rung of a ladder. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void fourthPowers() {
    kernels.fourthPowers(rows, 0, DAYS, DAYS);
  }

  /** One term of eight dot products. */
  @Benchmark
  @OperationsPerInvocation(DAYS * LANES)
  public void dots() {
    kernels.dots(days, 0, rows, DAYS, (1 << LANES) - 1, out);
  }

  /** One day of an unprotected A1. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public double sumOfProducts() {
    return kernels.sumOfProducts(days, rows, 0, days);
  }

  /** One cercaria's fate. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void survivors() {
    kernels.survivors(days, 1, rows, 0, out, 0, DAYS);
  }

  /** One lane's term of a weighted sum of rows. */
  @Benchmark
  @OperationsPerInvocation(DAYS * LANES)
  public void weighRows() {
    for (int lane = 0; lane < LANES; lane += kernels.lanes()) {
      kernels.weighRows(days, 0, rows, lane * DAYS, DAYS, out);
    }
  }

  /** One set's day of eggs feeding A2. */
  @Benchmark
  @OperationsPerInvocation(DAYS * FEEDBACK_LANES)
  public void feedBack() {
    int width = kernels.lanes();
    kernels.feedBack(
        days, 0, DAYS, days, scales, levels, FEEDBACK_LANES / width, out, DAYS * width);
  }
}
