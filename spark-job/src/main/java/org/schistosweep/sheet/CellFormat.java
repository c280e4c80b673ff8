package org.schistosweep.sheet;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a workbook shows a number (ECMA-376, part 1, sections 18.8.30 and 18.8.31). */
enum CellFormat {
  NUMBER,
  PERCENT,
  DATE,
  DATE_AND_TIME,
  /** A time of day, or a span of time. */
  TIME;

  /**
   * Text in quotes, escaped characters, colours and conditions, which say nothing of a format's
   * kind. Of what stands in brackets, only elapsed time such as [h] does.
   */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?!(?:h+|m+|s+)])[^\\]]*]|[\\\\_*].|est[aá]ndar|standaa?rd");

  /** Seconds are told from a word such as "eggs" by having no letter beside them but a time's. */
  private static final Pattern CLOCK = Pattern.compile("h|a/p|(?<![a-ln-z])ss?(?![a-z])");

  /** Besides days and years, the eras and weekdays of Asian calendars. */
  private static final Pattern CALENDAR =
      Pattern.compile("[dy]|(?<![a-z0-9#?.])(?:g*e+|gg+|bb+|aaa+)(?![a-z+-])");

  private static final int SECONDS_A_DAY = 86_400;
  private static final int YEAR_10000 = 2_958_466;

  /** The 1900 system counts a 29 February 1900, which there never was. */
  private static final int FALSE_LEAP_DAY = 60;

  /** One of the formats that have a number and no code. Those from 27 on are East Asian or Thai. */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 9, 10, 67, 68 -> PERCENT;
      case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> TIME;
      case 22, 77 -> DATE_AND_TIME;
      default ->
          (id >= 14 && id <= 17)
                  || (id >= 27 && id <= 36)
                  || (id >= 50 && id <= 58)
                  || (id >= 71 && id <= 81)
              ? DATE
              : NUMBER;
    };
  }

  static CellFormat of(String code) {
    String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean hasClock = CLOCK.matcher(bare).find() || bare.contains("[m");
    if (CALENDAR.matcher(bare).find()) {
      return hasClock ? DATE_AND_TIME : DATE;
    }
    if (hasClock || bare.contains("m")) { // Without hours or seconds, m is a month.
      return hasClock ? TIME : DATE;
    }
    return bare.contains("%") ? PERCENT : NUMBER;
  }

  Cell.Kind kind() {
    return switch (this) {
      case NUMBER -> Cell.Kind.NUMBER;
      case PERCENT -> Cell.Kind.PERCENT;
      case DATE, DATE_AND_TIME, TIME -> Cell.Kind.DATE;
    };
  }

  /**
   * A date or a time, written as 2019-03-01 10:30:00. Any other number is returned as it is.
   *
   * @param from1904 whether day 0 is 1 January 1904, and not the day before 1 January 1900
   */
  String show(String number, boolean from1904) {
    if (kind() != Cell.Kind.DATE) {
      return number;
    }
    double days = Double.parseDouble(number);
    if (days < 0 || days >= YEAR_10000) {
      return number;
    }
    Duration since = Duration.ofSeconds(Math.round(days * SECONDS_A_DAY));
    if (this == TIME) {
      return clock(since);
    }
    long day = since.toDays();
    if (!from1904 && (day == 0 || day == FALSE_LEAP_DAY)) {
      return number;
    }
    LocalDate dayZero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, day < FALSE_LEAP_DAY ? 31 : 30);
    return dayZero.plusDays(day) + (this == DATE ? "" : " " + clock(since.minusDays(day)));
  }

  private static String clock(Duration time) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }
}
