package org.schistosweep.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Looks over text before the HOCON parser does, for what that would refuse without need (a plus
 * sign), report at the wrong line (a decimal comma, an open bracket) or not survive (deep nesting).
 */
final class SyntaxPrecheck {
  private static final String BLANKS = "(?:\\s++|(?:#|//).*+)*+";

  /** What follows a key that was left without a value: the end of its block, or the next key. */
  private static final String NO_VALUE = BLANKS + "(?:\\z|[},]|[\\p{L}\\d_.]++\\h*+[=:{])";

  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "\"\"\"(?s:.*?)\"{3,}",
              "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"",
              "(?:#|//).*+",
              "\\$\\{\\??\\h*+\"?(?<substituted>[^.}\"\\s]*+)[^}\\n]*+}",
              "(?<append>\\+=)",
              "(?<plus>\\+(?=[\\d.∞]|(?i:inf)))",
              "(?<comma>(?<=\\d),\\d++)",
              "(?<dots>(?:\\.[^\\s.,=:#\\[\\]{}]*+){" + Limit.NESTING.most() + "})",
              "(?<unset>[=:](?=" + NO_VALUE + "))",
              "(?<open>[\\[{])",
              "(?<close>[\\]}])"));

  private final Set<String> substituted = new HashSet<>();
  private int substitutions;
  private int appends;

  /** The text to parse, line for line. */
  String screen(ConfigText source) {
    String text = source.text();
    StringBuilder screened = new StringBuilder();
    int copied = 0;
    Deque<Integer> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      int at = token.start();
      if (token.group("plus") != null) {
        screened.append(text, copied, at);
        copied = at + 1;
      } else if (token.group("open") != null) {
        open.push(at);
      } else if (token.group("close") != null) {
        open.poll();
      } else if (token.group("comma") != null) {
        checkComma(source, token, !open.isEmpty() && text.charAt(open.getFirst()) == '[');
      } else if (token.group("substituted") != null) {
        substituted.add(token.group("substituted"));
        substitutions++;
      } else if (token.group("unset") != null) {
        throw source.refusalAt(at, "this key has no value; give it one, or leave the key out");
      } else if (token.group("append") != null) {
        appends++;
      }
      if (open.size() > Limit.NESTING.most() || token.group("dots") != null) {
        throw source.refusalAt(at, "this is " + Limit.NESTING.exceeded() + "; flatten it");
      }
      if (substitutions + appends > Limit.SUBSTITUTIONS.most()) {
        throw source.refusalAt(
            at, "this is " + Limit.SUBSTITUTIONS.exceeded() + "; write the values out");
      }
    }
    if (!open.isEmpty()) {
      char bracket = text.charAt(open.getFirst());
      throw source.refusalAt(
          open.getFirst(),
          "this " + bracket + " is never closed; add the missing " + (bracket == '[' ? ']' : '}'));
    }
    return screened.append(text, copied, text.length()).toString();
  }

  /** In a list, 1,5 is two numbers; but no one means two by 1,000 or 0,05. */
  private static void checkComma(ConfigText source, Matcher comma, boolean inList) {
    if (!inList || comma.group().matches(",0\\d+")) {
      throw source.refusalAt(
          comma.start(),
          "a comma between digits could mean several things; write a decimal as 0.5,"
              + " a thousand as 1000 and a list as [25, 50]");
    }
  }

  /** Whether any text so far has a substitution of this top-level key, or of something in it. */
  boolean isSubstituted(String key) {
    return substituted.contains(key);
  }

  /** The number of += so far. */
  int appends() {
    return appends;
  }
}
