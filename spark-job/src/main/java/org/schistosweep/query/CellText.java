package org.schistosweep.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** Spark's values as text, the same in every locale, and with every digit of a double. */
final class CellText {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** How a formula starts. A text that is just a negative number is no formula. */
  private static final Pattern FORMULA =
      Pattern.compile("(?!-[\\d.,]++(?:[eE][+-]?\\d++)?\\z)(?:[\\t\\r]|\\s*+[=+@-])");

  private CellText() {}

  /** A value that is not null. An array, map or struct is given as JSON. */
  static String text(Object value) {
    if (value instanceof Double real) {
      return real(real);
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    Object plain = plain(value);
    return plain instanceof List || plain instanceof Map ? json(value) : String.valueOf(plain);
  }

  /** A text for a CSV file, with an apostrophe before it if a spreadsheet would run it. */
  static String forSpreadsheet(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Gives 0.00025 where Java gives 2.5E-4. */
  private static String real(double value) {
    String text = Double.toString(value);
    double size = Math.abs(value);
    return text.contains("E") && size >= 1e-6 && size < 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** JSON has no infinity, so that becomes the string "Infinity". */
  static String json(Object value) {
    try {
      return JSON.writeValueAsString(plain(value));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return value;
    }
    if (value instanceof scala.collection.Seq<?> items) {
      return CollectionConverters.asJava(items).stream().map(CellText::plain).toList();
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (value instanceof Row row) {
      String[] names = row.schema().fieldNames();
      for (int i = 0; i < names.length; i++) {
        // A join can give two columns one name, and an object would keep only the last.
        String name = members.containsKey(names[i]) ? names[i] + "_" + (i + 1) : names[i];
        members.put(name, plain(row.get(i)));
      }
    } else if (value instanceof scala.collection.Map<?, ?> map) {
      CollectionConverters.asJava(map).forEach((key, item) -> members.put(text(key), plain(item)));
    } else {
      return value.toString();
    }
    return members;
  }
}
