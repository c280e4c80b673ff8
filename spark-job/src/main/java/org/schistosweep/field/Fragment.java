package org.schistosweep.field;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.schistosweep.immunity.ImmunityParameters;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;
import org.schistosweep.sheet.Texts;
import org.schistosweep.survey.ObservedCurve;
import org.schistosweep.survey.SurveySettings;
import org.schistosweep.sweep.SurveyName;

/**
 * The part of a config that stands for a survey. The file's own text is only in comments, and in
 * the quoted name.
 */
final class Fragment {
  private static final Pattern FULL_LINE = Pattern.compile("(.{85,}?,) ");

  private Fragment() {}

  static String of(Findings findings) {
    FieldFile file = findings.file;
    Values settings =
        findings
            .survey
            .sweepSettings()
            .orElseThrow(
                () ->
                    file.table.refusal(
                        "it can bound no criterion, so every set would fit; give more people, or move the criteria to its ages, as with --set criteria.younger_ages=[2,5]"));
    StringBuilder text =
        new StringBuilder(
            "# Made by schisto survey, for a sweep to include. docs/survey.md explains the bounds.\n");
    file.account().forEach(line -> text.append("# ").append(line).append('\n'));
    int simulated = settings.list(SurveySettings.AGES).size();
    if (simulated < file.people.size()) {
      text.append(
          "# The ages are thinned evenly to %s people, the most that can be simulated.\n"
              .formatted(simulated));
    }
    text.append('\n');
    Parameter samples = ImmunityParameters.URINE_SAMPLES;
    if (!file.samples.isEmpty() && samples.domain().contains(file.usualSamples())) {
      text.append(line("parameters." + samples.name(), file.usualSamples()));
    } else {
      text.append("# Set parameters.urine_samples to the number of samples behind each count.\n");
    }
    Stream.of(SurveySettings.ALL, ObservedCurve.SETTINGS)
        .flatMap(List::stream)
        .filter(setting -> settings.changed().containsKey(setting.name()))
        .forEach(setting -> text.append(line(setting.name(), settings.get(setting))));
    return text + SurveyName.KEY + " = " + Literals.of(name(file)) + "\n";
  }

  /** The file without its folders, with any sheet, and the site if there is just one. */
  private static String name(FieldFile file) {
    List<String> sites =
        file.sites.entrySet().stream()
            .filter(site -> !site.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    String name =
        file.table.sheet().place().replaceFirst("^[^\"]*[/\\\\]", "")
            + (sites.size() == 1 && !sites.get(0).isEmpty() ? ", " + sites.get(0) : "");
    return Texts.line(name.substring(0, Math.min(name.length(), SurveyName.MOST_CHARS)));
  }

  private static String line(String key, Object value) {
    return FULL_LINE.matcher(key + " = " + Literals.of(value)).replaceAll("$1\n  ") + "\n";
  }
}
