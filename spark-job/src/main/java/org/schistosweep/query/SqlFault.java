package org.schistosweep.query;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.schistosweep.spelling.Names;

/**
 * Puts Spark's reason for refusing a query into one sentence.
 *
 * @param tables the names that a user may have meant
 */
record SqlFault(Supplier<List<String>> tables, Supplier<List<String>> functions) {
  private static final int MOST_CHARS = 300;

  String sentence(SparkThrowable fault) {
    Map<String, String> facts = fault.getMessageParameters();
    return switch (String.valueOf(fault.getCondition()).replaceFirst("\\..*", "")) {
      case "TABLE_OR_VIEW_NOT_FOUND" -> noTable(name(facts, "relationName"));
      case "UNRESOLVED_COLUMN" -> noColumn(name(facts, "objectName"), name(facts, "proposal"));
      case "UNRESOLVED_USING_COLUMN_FOR_JOIN" ->
          noColumn(name(facts, "colName"), name(facts, "suggestion"));
      case "UNRESOLVED_ROUTINE" -> noFunction(name(facts, "routineName"));
      case "AMBIGUOUS_REFERENCE" ->
          "more than one table has the column %s; write one of %s"
              .formatted(
                  name(facts, "name"), name(facts, "referenceNames").replaceAll("[\\[\\]]", ""));
      case "MISSING_AGGREGATION", "MISSING_GROUP_BY" ->
          "it selects a column that is neither grouped nor aggregated; end it with GROUP BY ALL";
      case "UNBOUND_SQL_PARAMETER" ->
          "the sweep has no setting :%s; write a setting's name with _ for the dot"
              .formatted(name(facts, "name"));
      case "DIVIDE_BY_ZERO" -> "it divides by zero; use try_divide(a, b), which gives null there";
      case "PARSE_SYNTAX_ERROR" -> notSql(fault, facts.getOrDefault("error", ""));
      default -> firstSentence(String.valueOf(((Throwable) fault).getMessage()));
    };
  }

  private static String name(Map<String, String> facts, String key) {
    return oneLine(facts.getOrDefault(key, "").replace("`", ""));
  }

  private String noTable(String name) {
    List<String> known = tables.get();
    return "there is no table %s; %s"
        .formatted(name, guess(name, known).orElse("the tables are " + String.join(", ", known)));
  }

  /** Spark proposes the nearest few columns, each of which may have its table before it. */
  private static String noColumn(String name, String proposal) {
    List<String> near =
        Arrays.stream(proposal.split(", ", -1)).filter(one -> !one.isEmpty()).toList();
    return "there is no column %s; %s"
        .formatted(
            name,
            guess(name, near)
                .orElse("DESCRIBE a table to see its columns, or put a text in single quotes"));
  }

  private String noFunction(String name) {
    return "there is no function %s; %s"
        .formatted(name, guess(name, functions.get()).orElse("SHOW FUNCTIONS lists them"));
  }

  private static Optional<String> guess(String name, Collection<String> known) {
    return Names.likely(name, known).map(meant -> "did you mean " + meant + "?");
  }

  private static String notSql(SparkThrowable fault, String token) {
    if (token.equals("end of input")) {
      return "it ends too soon; look for a missing name, bracket or quote";
    }
    String line =
        fault instanceof AnalysisException placed && placed.line().isDefined()
            ? ", on its line " + placed.line().get()
            : "";
    return "it is not valid SQL at %s%s; check the spelling and punctuation there and just before"
        .formatted(oneLine(token), line);
  }

  /** Without the code before it, or the advice, SQL state and plan after it. */
  private static String firstSentence(String message) {
    return oneLine(
        message
            .strip()
            .split("\\R", 2)[0]
            .replaceFirst("^\\[[A-Z_.0-9]+] ", "")
            .replaceFirst("( SQLSTATE: .*|;)$", "")
            .replaceFirst("(?<!\\be\\.g|\\bi\\.e)\\.( [A-Z].*)?$", ""));
  }

  private static String oneLine(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return line.length() > MOST_CHARS ? line.substring(0, MOST_CHARS) + "…" : line;
  }
}
