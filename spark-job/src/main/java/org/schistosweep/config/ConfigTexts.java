package org.schistosweep.config;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schistosweep.sweep.BadInputException;

/** Parses the texts of one config, and traces any value or fault back to its file and line. */
final class ConfigTexts {
  /**
   * The parser knows each source by its number, since it runs the names of merged ones together.
   */
  private static final Pattern ORIGIN = Pattern.compile("source#(\\d+)(?:: (\\d+)(?:-\\d+)?)?");

  private final List<ConfigText> sources = new ArrayList<>();
  private final SyntaxPrecheck screening = new SyntaxPrecheck();
  private final List<String> account = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** How the config's table of sets was read, as lines to show. */
  List<String> account() {
    return account;
  }

  /** What a run, too, must say of how it has taken the config. */
  List<String> notes() {
    return notes;
  }

  SyntaxPrecheck screening() {
    return screening;
  }

  /** The values of a source, with its substitutions still to be made. */
  ConfigObject parse(ConfigText source, ConfigIncluder includer) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription("source#" + sources.size())
            .setIncluder(includer);
    sources.add(source);
    try {
      return ConfigFactory.parseString(screening.screen(source), options).root();
    } catch (ConfigException e) {
      throw new BadInputException(
          source.place(line(e.origin()))
              + ": this is not valid HOCON ("
              + reason(e)
              + "); write key = value, lists in [ ] and blocks in { },"
              + " and put quotes round text with signs in it, such as \"a1_decay >= a2_decay\"",
          e);
    }
  }

  /** The library's reason for a fault, without its place and its advice. */
  static String reason(ConfigException fault) {
    String reason =
        String.valueOf(fault.getMessage())
            .replaceFirst("^(merge of )?(" + ORIGIN + ",?)+: ", "")
            .replaceFirst("(?s) \\((if you|Reserved|backslash).*", "")
            .replaceAll(ORIGIN.pattern(), "the text")
            .replaceAll("\\s+", " ");
    return reason.length() > 200 ? reason.substring(0, 200) + "…" : reason;
  }

  /** As in "sweep.conf:3". Of merged values, it is the place of the one that prevailed. */
  String place(@Nullable ConfigOrigin origin) {
    return source(origin).place(line(origin));
  }

  /** The name of the config itself, for what no one line is to blame. */
  String main() {
    return sources.get(0).name();
  }

  ConfigText source(@Nullable ConfigOrigin origin) {
    Matcher match = match(origin);
    return sources.get(match.find() ? Integer.parseInt(match.group(1)) : 0);
  }

  static int line(@Nullable ConfigOrigin origin) {
    Matcher match = match(origin);
    return match.find() && match.group(2) != null ? Integer.parseInt(match.group(2)) : 0;
  }

  private static Matcher match(@Nullable ConfigOrigin origin) {
    return ORIGIN.matcher(origin == null ? "" : origin.description());
  }
}
