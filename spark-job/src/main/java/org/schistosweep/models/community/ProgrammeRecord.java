package org.schistosweep.models.community;

import static java.util.Comparator.comparingDouble;
import static org.schistosweep.models.community.ProgrammeAnswer.some;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.schistosweep.report.Words;

/** How one programme does over the settings in which it was tried. */
record ProgrammeRecord(List<Outlook> outlooks) {
  /**
   * By how often most villages end at the goal, and then how often most reach it. Ties go by doses
   * where most do, and otherwise by the chance.
   */
  static final Comparator<ProgrammeRecord> BEST_FIRST =
      comparingDouble((ProgrammeRecord one) -> -one.share(Outlook::mostlyEndsAtGoal))
          .thenComparingDouble(one -> -one.share(Outlook::mostlyReaches))
          .thenComparingDouble(one -> one.count(Outlook::mostlyReaches) > 0 ? 0 : -one.chance())
          .thenComparingDouble(one -> one.doses().getAverage());

  private long count(Predicate<Outlook> test) {
    return outlooks.stream().filter(test).count();
  }

  private double share(Predicate<Outlook> test) {
    return (double) count(test) / outlooks.size();
  }

  private double chance() {
    return outlooks.stream().mapToDouble(Outlook::chance).average().orElseThrow();
  }

  private DoubleSummaryStatistics doses() {
    return outlooks.stream().mapToDouble(Outlook::doses).summaryStatistics();
  }

  String inWords(int lastYear) {
    DoubleSummaryStatistics years =
        outlooks.stream()
            .filter(Outlook::mostlyReaches)
            .mapToDouble(one -> one.row().whole("median_years_to_goal"))
            .summaryStatistics();
    String words =
        "most villages meet the goal at least once in %s of %s"
            .formatted(some(years.getCount()), Words.count(outlooks.size(), "setting"));
    if (years.getCount() > 0) {
      words +=
          ", half by year %s, and at year %s in %s"
              .formatted(range(years), lastYear, some(count(Outlook::mostlyEndsAtGoal)));
    }
    return doses().getMax() == 0
        ? words + "."
        : "%s. %s doses a village. Eggs clearly overshoot in %s."
            .formatted(words, range(doses()), some(count(Outlook::overshoots)));
  }

  /** As in "18 to 1,169". */
  private static String range(DoubleSummaryStatistics values) {
    long low = Math.round(values.getMin());
    long high = Math.round(values.getMax());
    return Words.whole(low) + (low == high ? "" : " to " + Words.whole(high));
  }
}
