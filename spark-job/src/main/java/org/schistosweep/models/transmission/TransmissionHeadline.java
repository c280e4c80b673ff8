package org.schistosweep.models.transmission;

import static org.schistosweep.transmission.TransmissionParameters.MAX_ROUNDS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.schistosweep.model.Values;
import org.schistosweep.report.Row;
import org.schistosweep.report.Words;

/** The opening words, from a tally of every set. */
final class TransmissionHeadline {
  static final List<String> COLUMNS =
      List.of("sustained", "interrupted", "fewest_rounds", "years_to_interruption");

  private final int maxRounds;
  private final DoubleSummaryStatistics rounds = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics years = new DoubleSummaryStatistics();
  private int unsustained;
  private int programmes;
  private int interrupted;

  TransmissionHeadline(Values settings) {
    maxRounds = settings.whole(MAX_ROUNDS);
  }

  void add(Row set) {
    if (!set.flag("sustained")) {
      unsustained++;
      return;
    }
    programmes++;
    interrupted += set.flag("interrupted") ? 1 : 0;
    if (set.get("fewest_rounds") != null) {
      rounds.accept(set.real("fewest_rounds"));
      years.accept(set.real("years_to_interruption"));
    }
  }

  String headline() {
    if (programmes == 0) {
      return "Infection is not sustained";
    }
    if (programmes == 1) {
      return "The programme %s transmission"
          .formatted(interrupted == 1 ? "interrupts" : "does not interrupt");
    }
    return "%s of %s %s transmission"
        .formatted(
            interrupted == 0 ? "None" : Words.whole(interrupted),
            Words.count(programmes, "programme"),
            interrupted > 1 ? "interrupt" : "interrupts");
  }

  String sentences() {
    if (programmes == 0) {
      return "R0 is below the critical value, so the worms die out without treatment.";
    }
    String others =
        unsustained == 0
            ? ""
            : " In %s more, R0 is too low to sustain infection."
                .formatted(Words.count(unsustained, "set"));
    return needs() + others;
  }

  private String needs() {
    String limit = Words.count(maxRounds, "round");
    if (rounds.getCount() == 0) {
      return "Even %s would not be enough.".formatted(limit);
    }
    String fewest = Words.count((long) rounds.getMin(), "round");
    if (programmes == 1) {
      return "It takes %s, the last at year %s.".formatted(fewest, Words.number(years.getMin()));
    }
    return "Kept up for as many as %s, %s would do it. The fewest that any needs is %s."
        .formatted(limit, Words.whole(rounds.getCount()), fewest);
  }
}
