package org.schistosweep.fit;

import static org.schistosweep.immunity.ImmunityParameters.ENGINE;

import java.util.Optional;
import org.schistosweep.console.SparkLog;
import org.schistosweep.immunity.ImmunityModel;
import org.schistosweep.internal.observed.SurveySimulator;
import org.schistosweep.model.Model;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.storage.ResultFolder;

/**
 * What a fit's simulations rest on besides its survey and its config. A folder keeps the edition
 * that began it.
 *
 * @param method rises with each change that gives other trials, statistics or default priors, and
 *     the code for the lower ones stays
 * @param model at the version of its random streams
 * @param engine the one that simulates, unless the config names another
 */
public record FitEdition(int method, Model model, String engine) {
  /** The row key of the method. */
  static final String METHOD = "fit.method";

  /** The edition of a new fit. */
  public static final FitEdition NEWEST =
      new FitEdition(2, new ImmunityModel(), SurveySimulator.USUAL_ENGINE);

  /** The edition of the fit in a folder, if it holds one that this release can go on with. */
  public static FitEdition of(Folder folder) {
    SparkLog.silence();
    return ResultFolder.inspect(folder).flatMap(FitEdition::of).orElse(NEWEST);
  }

  private static Optional<FitEdition> of(Manifest stored) {
    String method = stored.rowKeys().getOrDefault(METHOD, "");
    return method.matches("[1-9]")
            && Integer.parseInt(method) <= NEWEST.method
            && ENGINE.domain().contains(engineOf(stored))
        ? NEWEST
            .model
            .atStreamVersion(stored.streamVersion())
            .map(model -> new FitEdition(Integer.parseInt(method), model, engineOf(stored)))
        : Optional.empty();
  }

  /** A folder without the key has the engine's declared default. */
  static String engineOf(Manifest stored) {
    return stored
        .rowKeys()
        .getOrDefault(ENGINE.name(), (String) ENGINE.defaultValue())
        .replace("\"", "");
  }

  /** Method 1 draws the surveys that test adequacy from the unadjusted mix of structures. */
  boolean testsTheAdjustedMix() {
    return method > 1;
  }
}
