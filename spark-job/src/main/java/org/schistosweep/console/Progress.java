package org.schistosweep.console;

import java.util.Locale;

/** Words how far a job has got. The time left assumes that cost goes on at the pace so far. */
public final class Progress {
  private final String label;
  private final double before;
  private final double total;
  private double firstDone;
  private double firstSeconds;

  public Progress(String label, double total) {
    this(label, 0, total);
  }

  /** A job that an earlier run has begun: {@code total} is the cost that is still to do. */
  public Progress(String label, double before, double total) {
    this.label = label;
    this.before = before;
    this.total = total;
  }

  /** The pace is timed from the first finished piece, since a job may wait long for executors. */
  public String line(double done, double seconds) {
    if (firstDone == 0) {
      firstDone = done;
      firstSeconds = seconds;
    }
    String share =
        label + ": " + Math.min(99, (int) (100 * (before + done) / (before + total))) + "%";
    if (done <= firstDone) {
      return share;
    }
    double left = Math.max(0, total - done) * (seconds - firstSeconds) / (done - firstDone);
    return share + ", about " + time(left) + " left";
  }

  public static String time(double seconds) {
    long whole = Math.max(1, Math.round(seconds));
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
  }
}
