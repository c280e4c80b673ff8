package org.schistosweep.field;

import java.util.LinkedHashMap;
import java.util.Map;
import org.schistosweep.model.Values;
import org.schistosweep.survey.FieldSurvey;

/** What a survey's file shows. */
public final class Findings {
  private static final int MOST_SITES = 1000;

  final FieldFile file;
  final Values settings;
  final FieldSurvey survey;

  /**
   * Reads the file, and judges it by the settings.
   *
   * @throws org.schistosweep.sweep.BadInputException if it cannot be read in just one way
   */
  public Findings(Request request, Values settings, long seed) {
    SurveySheet table = SurveySheet.open(request);
    if (GroupColumns.describe(table)) {
      throw table.refusal(
          "its rows seem to be age groups, and the criteria need a row a person; give it to schisto fit, or add --id none if they are people");
    }
    this.file = new FieldFile(table);
    this.settings = settings;
    survey = FieldSurvey.of(file.people, settings, seed);
    if (file.sites.size() > MOST_SITES) {
      file.account.remark(
          "There are over 1,000 sites, so they are not listed. See one with --only-site.");
    }
  }

  /** Each site by itself, where there are several. */
  Map<String, FieldSurvey> sites() {
    Map<String, FieldSurvey> sites = new LinkedHashMap<>();
    if (file.sites.size() > 1 && file.sites.size() <= MOST_SITES) {
      file.sites.forEach(
          (name, people) -> sites.put(name, FieldSurvey.withoutIntervals(people, settings)));
    }
    return sites;
  }

  /** The columns that were taken and the rows that were left out, as lines. */
  public String account() {
    return String.join("\n", file.account()) + "\n";
  }

  /** Tables for a person to read. */
  public String tables() {
    return new FindingsText(this).text();
  }

  /** One JSON object. */
  public String json() {
    return SurveyJson.of(this);
  }

  /** HOCON for a sweep to include. */
  public String config() {
    return Fragment.of(this);
  }
}
