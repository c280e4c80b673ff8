package org.schistosweep.config;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.schistosweep.spelling.Names;
import org.schistosweep.sweep.BadInputException;

/**
 * Serves the includes of one source. The library's own would skip a missing file and fetch a URL;
 * here every include is a local file that must exist.
 *
 * @param file names are taken from the folder that holds it
 */
record Includer(ConfigFiles files, ConfigText source, Path file)
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {

  @Override
  public ConfigIncluder withFallback(ConfigIncluder ignored) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    if (name.matches("(?s)\\p{Alpha}[\\p{Alnum}+.:-]+:/.*")) {
      throw notLocal(name);
    }
    return parse(name, file.resolveSibling(path(name)));
  }

  /** As HOCON has it, file("…") is taken from the working folder; failing that, like any other. */
  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File included) {
    String name = included.getPath();
    return Files.exists(withEnding(path(name))) ? parse(name, path(name)) : include(context, name);
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw notLocal(url.toString());
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String name) {
    throw notLocal(name);
  }

  private ConfigObject parse(String name, Path included) {
    Path found = withEnding(included);
    return files.parse(found, place(name) + ": the included file " + found);
  }

  /** HOCON lets an include leave out the ending. */
  private static Path withEnding(Path included) {
    Path conf = Path.of(included + ".conf");
    return !Files.isRegularFile(included) && Files.exists(ConfigFiles.shippedInstead(conf))
        ? conf
        : included;
  }

  private Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          place(name)
              + ": "
              + Names.shorten(name)
              + " cannot be a file's name here; rename the file, or use a UTF-8 locale",
          e);
    }
  }

  private BadInputException notLocal(String name) {
    return new BadInputException(
        place(name)
            + ": only local files can be included, not "
            + Names.shorten(name)
            + "; save it beside the config and write include \"name.conf\"");
  }

  /** The parser does not say where an include stands, so look for it, by the end of its name. */
  private String place(String name) {
    String end = Pattern.quote(name.substring(name.lastIndexOf('/') + 1));
    Matcher include =
        Pattern.compile(
                "(?:#|//).*|(\\binclude\\s[^\"]{0,40}\"[^\"]*?" + end + "/?\")|\"[^\"\\n]*\"")
            .matcher(source.text());
    while (include.find()) {
      if (include.group(1) != null) {
        return source.placeAt(include.start());
      }
    }
    return source.name();
  }
}
