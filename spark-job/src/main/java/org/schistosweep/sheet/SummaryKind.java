package org.schistosweep.sheet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** What a summary row gives, and its names in the usual languages. */
enum SummaryKind {
  CENTRE(
      "totals?|totale|totales|totaux|totais|totaal|sum|somme|summe|gesamt|insgesamt|jumla|mean|average|median|mediane|mediana|moyenne|promedio|mittelwert|durchschnitt|gemiddelde?|wastani|geomean|(geometric|arithmetic) mean|mean (and )?s[de]|prevalence|overall|all ages|合计|总计|平均|平均值|合計|итого|среднее|المجموع",
      "media|soma|suma|somma|summa|avg|moy|mw|tot|all|ensemble"),
  SPREAD(
      "std|stdev|stddev|std? dev|standard (deviation|error)|std? err(or)?|variance|varianza|varianz|ecart type|desviacion (estandar|tipica)|desvio padrao|deviazione standard|standardabweichung|iqr|range|(1st|3rd) qu(artile)?|标准差",
      "sd|s d|se|sem|var|de|dp|ds|et|cv|mode|q1|q3|(25|50|75) %|((upper|lower) )?(95 % )?ci( (upper|lower))?|% (positive|infected)"),
  LEAST("(?!)", "min|minimum|minimo|lowest|最小值"),
  GREATEST("(?!)", "max|maximum|maximo|massimo|highest|最大值"),
  COUNT("(?!)", "n|count|number|nombre|anzahl|effectif");

  private static final int LONGEST = 40;
  private static final Pattern ASIDE = Pattern.compile("\\p{M}|\\([^)]*\\)");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}0-9%]+|(?=%)");

  /** Names that no person or place has. */
  private final Pattern sure;

  /** Names that a person or a place may have too, and longer labels such as "Total North". */
  private final Pattern possible;

  /**
   * A label that may be a summary's.
   *
   * @param isSure whether it can be nothing else
   */
  record Match(SummaryKind kind, boolean isSure) {}

  SummaryKind(String sure, String doubtful) {
    this.sure = Pattern.compile("((grand|sub|sous) ?)?(" + sure + ")( (general|geral))?");
    possible =
        Pattern.compile("(" + doubtful + ")( (age|eggs?|epg|value))?|(.* )?(" + sure + ")( .*)?");
  }

  static Optional<Match> of(String label) {
    if (label.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = ASIDE.matcher(Normalizer.normalize(label, Normalizer.Form.NFD)).replaceAll("");
    String words =
        GAP.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll(" ").strip().replace("  ", " ");
    for (boolean isSure : List.of(true, false)) {
      for (SummaryKind kind : values()) {
        if ((isSure ? kind.sure : kind.possible).matcher(words).matches()) {
          return Optional.of(new Match(kind, isSure));
        }
      }
    }
    return Optional.empty();
  }

  /** The figures that a row of this kind may give for two or more values. */
  DoubleStream figures(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    int n = values.length;
    return switch (this) {
      case CENTRE -> DoubleStream.of(all.getSum(), all.getAverage(), n);
      case SPREAD -> {
        double squares = Arrays.stream(values).map(x -> Math.pow(x - all.getAverage(), 2)).sum();
        double variance = squares / (n - 1);
        yield DoubleStream.of(
            variance, Math.sqrt(variance), Math.sqrt(squares / n), Math.sqrt(variance / n));
      }
      case LEAST -> DoubleStream.of(all.getMin());
      case GREATEST -> DoubleStream.of(all.getMax());
      case COUNT -> DoubleStream.of(n);
    };
  }
}
