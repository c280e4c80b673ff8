package org.schistosweep.immunity.internal.fast;

import java.util.Arrays;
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
  private static final int DAYS = Page.DAYS;

  @Param({"scalar", "vector"})
  public String kind = "";

  private Kernels kernels = Kernels.scalar();
  private FeedbackTiles tiles = new FeedbackTiles(1);
  private final double[] days = new Random(1).doubles(DAYS).toArray();
  private final double[] rows = new Random(2).doubles(4L * SumKernels.ROW).toArray();
  private final double[] out = new double[DAYS];
  private final int[] contacts = new int[DAYS];
  private final int[] spare = new int[DAYS];

  /** Picks the kernels. */
  @Setup
  public void choose() {
    kernels = kind.equals("vector") ? Kernels.best() : Kernels.scalar();
    tiles = new FeedbackTiles(kernels.lanes().width());
    tiles.count = FeedbackTiles.MAX;
    Arrays.fill(tiles.kept, 0.99);
    Arrays.fill(tiles.scale, 0.01);
    Arrays.fill(tiles.worms, 10);
  }

  /** One exponential. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void halvings() {
    kernels.days().halvings(days, 0, 3, out, 0, DAYS);
  }

  /** One day of A2's course. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void follow() {
    kernels.days().follow(days, 0, 0.99, rows, 0, 0, out, 0);
  }

  /** One term of twelve dot products. */
  @Benchmark
  @OperationsPerInvocation(12 * DAYS)
  public void twelveDots() {
    kernels.sums().twelveDots(days, days, days, 0, rows, 0, DAYS, out);
  }

  /** One contact's random number and day. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void contacts() {
    kernels.worms().contacts(1, 0.001, 1e7, true, contacts, spare, 0, DAYS);
  }

  /** One cercaria's resistance. */
  @Benchmark
  @OperationsPerInvocation(DAYS)
  public void exponentials() {
    kernels.worms().exponentials(1, out, DAYS);
  }

  /** One person's day of eggs feeding A2. */
  @Benchmark
  @OperationsPerInvocation(FeedbackTiles.MAX * FeedbackTiles.MAX_DAYS * Kernels.MAX_LANES)
  public void feedBack() {
    for (int lane = 0; lane < Kernels.MAX_LANES; lane += kernels.lanes().width()) {
      kernels.lanes().feedBack(tiles, 0, FeedbackTiles.MAX_DAYS);
    }
  }
}
