package org.schistosweep.immunity.internal.fast;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Calls kernels through method handles, which the JIT cannot see through, so that each is compiled
 * once and by itself. Inlined into a large caller, a kernel can pass the JIT's limit on size, and
 * then allocates every vector and runs twenty times slower. Three kernels are too long to be
 * inlined.
 */
final class OutOfLine implements DayKernels, SumKernels, LaneKernels, WormKernels {
  /** Shared, since each new handle would be compiled afresh. */
  private static final Map<String, MethodHandle> HANDLES = new ConcurrentHashMap<>();

  private final DayKernels days;
  private final SumKernels sums;
  private final LaneKernels lanes;
  private final WormKernels worms;

  // The JIT takes a static field for a constant, but not an instance's.
  private final MethodHandle widen = handle(DayKernels.class, "widen");
  private final MethodHandle segmentSums = handle(DayKernels.class, "segmentSums");
  private final MethodHandle segmentCounts = handle(DayKernels.class, "segmentCounts");
  private final MethodHandle follow = handle(DayKernels.class, "follow");
  private final MethodHandle burdens = handle(DayKernels.class, "burdens");
  private final MethodHandle halvings = handle(DayKernels.class, "halvings");
  private final MethodHandle fourthPowers = handle(DayKernels.class, "fourthPowers");
  private final MethodHandle multiply = handle(DayKernels.class, "multiply");
  private final MethodHandle weighPage = handle(SumKernels.class, "weighPage");
  private final MethodHandle dot = handle(SumKernels.class, "dot");
  private final MethodHandle fourDots = handle(SumKernels.class, "fourDots");
  private final MethodHandle weighRows = handle(LaneKernels.class, "weighRows");
  private final MethodHandle contacts = handle(WormKernels.class, "contacts");
  private final MethodHandle randomInts = handle(WormKernels.class, "randomInts");
  private final MethodHandle addLives = handle(WormKernels.class, "addLives");
  private final MethodHandle kill = handle(WormKernels.class, "kill");
  private final MethodHandle exponentials = handle(WormKernels.class, "exponentials");
  private final MethodHandle places = handle(WormKernels.class, "places");
  private final MethodHandle repeat = handle(WormKernels.class, "repeat");
  private final MethodHandle nextZero = handle(WormKernels.class, "nextZero");
  private final MethodHandle earliest = handle(WormKernels.class, "earliest");
  private final MethodHandle alive = handle(WormKernels.class, "alive");
  private final MethodHandle markAlive = handle(WormKernels.class, "markAlive");
  private final MethodHandle survivors = handle(WormKernels.class, "survivors");

  OutOfLine(DayKernels days, SumKernels sums, LaneKernels lanes, WormKernels worms) {
    this.days = days;
    this.sums = sums;
    this.lanes = lanes;
    this.worms = worms;
  }

  private static MethodHandle handle(Class<?> kernels, String name) {
    return HANDLES.computeIfAbsent(name, key -> find(kernels, name));
  }

  private static MethodHandle find(Class<?> kernels, String name) {
    try {
      for (Method method : kernels.getMethods()) {
        if (method.getName().equals(name)) {
          return MethodHandles.lookup().unreflect(method);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine was built without the kernel " + name, e);
    }
  }

  /** No kernel throws a checked exception. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }

  @Override
  public void widen(int[] counts, int from, double[] out, int outFrom) {
    try {
      widen.invokeExact(days, counts, from, out, outFrom);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void segmentSums(
      double[] x, int from, int pages, double[] weights, double[] out, int outFrom) {
    try {
      segmentSums.invokeExact(days, x, from, pages, weights, out, outFrom);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void segmentCounts(
      int[] x, int from, int pages, double[] weights, double[] out, int outFrom) {
    try {
      segmentCounts.invokeExact(days, x, from, pages, weights, out, outFrom);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void follow(
      double[] x,
      int from,
      double q,
      double[] starts,
      int startsFrom,
      double floor,
      double[] out,
      int outFrom) {
    try {
      follow.invokeExact(days, x, from, q, starts, startsFrom, floor, out, outFrom);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int burdens(int[] arrivals, int[] deaths, int from, int last, double[] out) {
    try {
      return (int) burdens.invokeExact(days, arrivals, deaths, from, last, out);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void halvings(double[] x, int from, double scale, double[] out, int outFrom, int count) {
    try {
      halvings.invokeExact(days, x, from, scale, out, outFrom, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void fourthPowers(double[] values, int from, int to, int times) {
    try {
      fourthPowers.invokeExact(days, values, from, to, times);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void multiply(
      double[] a,
      int aFrom,
      double[] b,
      int bFrom,
      double factor,
      double[] out,
      int outFrom,
      int count) {
    try {
      multiply.invokeExact(days, a, aFrom, b, bFrom, factor, out, outFrom, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public double weighPage(double[] x, int from, double[] weights) {
    try {
      return (double) weighPage.invokeExact(sums, x, from, weights);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public double dot(double[] a, int aFrom, double[] rows, int row, int count) {
    try {
      return (double) dot.invokeExact(sums, a, aFrom, rows, row, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void fourDots(
      double[] a, int aFrom, double[] rows, int row, int count, double[] out, int outFrom) {
    try {
      fourDots.invokeExact(sums, a, aFrom, rows, row, count, out, outFrom);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void twelveDots(
      double[] a,
      double[] b,
      double[] c,
      int from,
      double[] rows,
      int row,
      int count,
      double[] out) {
    sums.twelveDots(a, b, c, from, rows, row, count, out);
  }

  @Override
  public int width() {
    return lanes.width();
  }

  @Override
  public void weighRows(
      double[] weights, int from, double[] rows, int start, int count, double[] out) {
    try {
      weighRows.invokeExact(lanes, weights, from, rows, start, count, out);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void feedBack(FeedbackTiles tiles, int firstDay, int days) {
    lanes.feedBack(tiles, firstDay, days);
  }

  @Override
  public void challenge(Events events, int from, int to, Survivors survivors) {
    lanes.challenge(events, from, to, survivors);
  }

  @Override
  public void contacts(
      long state,
      double scale,
      double base,
      boolean root,
      int[] days,
      int[] spare,
      int from,
      int count) {
    try {
      contacts.invokeExact(worms, state, scale, base, root, days, spare, from, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void randomInts(long state, int[] out, int count) {
    try {
      randomInts.invokeExact(worms, state, out, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void addLives(int[] random, int[] arrivalDay, int[] layers, int count) {
    try {
      addLives.invokeExact(worms, random, arrivalDay, layers, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void kill(int[] random, int bound, int day, int[] arrivalDay, int[] deathDay, int count) {
    try {
      kill.invokeExact(worms, random, bound, day, arrivalDay, deathDay, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void exponentials(long state, double[] out, int count) {
    try {
      exponentials.invokeExact(worms, state, out, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void places(int[] days, int shift, int end, int[] out, int count) {
    try {
      places.invokeExact(worms, days, shift, end, out, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void repeat(int[] days, int count, int times, int[] out) {
    try {
      repeat.invokeExact(worms, days, count, times, out);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int nextZero(int[] values, int from, int count) {
    try {
      return (int) nextZero.invokeExact(worms, values, from, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int earliest(int[] days, int count) {
    try {
      return (int) earliest.invokeExact(worms, days, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public int alive(int[] arrivalDay, int[] deathDay, int day, int count) {
    try {
      return (int) alive.invokeExact(worms, arrivalDay, deathDay, day, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void markAlive(int[] arrivalDay, int[] deathDay, int day, double[] out, int count) {
    try {
      markAlive.invokeExact(worms, arrivalDay, deathDay, day, out, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void survivors(
      double[] a2,
      double strength,
      double[] resistance,
      int from,
      double[] out,
      int outFrom,
      int count) {
    try {
      survivors.invokeExact(worms, a2, strength, resistance, from, out, outFrom, count);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }
}
