package org.schistosweep.sweep;

import java.util.List;
import java.util.Optional;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Values;

/**
 * What a report calls the field survey that a sweep is set against. It is the one setting that is
 * free text, so no model declares it. No row or verdict depends on it.
 */
public final class SurveyName {
  public static final String KEY = "observed.name";
  public static final int MOST_CHARS = 200;

  private SurveyName() {}

  /** Whether the model can be set against a survey. */
  public static boolean suits(Model model) {
    return JobSettings.with(model).stream().anyMatch(each -> each.name().startsWith("observed."));
  }

  /** The settings with this name in them. */
  public static Values put(Values settings, String name) {
    Domain onlyThis = new Domain.Choice(List.of(name));
    return settings.with(new Parameter(KEY, "the survey's name", onlyThis, Parameter.UNSET), name);
  }

  /** The name in the settings, if they have one. */
  public static Optional<String> in(Values settings) {
    return Optional.ofNullable(settings.changed().get(KEY)).map(Object::toString);
  }
}
