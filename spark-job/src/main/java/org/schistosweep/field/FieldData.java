package org.schistosweep.field;

import java.util.List;
import org.schistosweep.survey.FieldPerson;

/** What a survey's file holds: a row for each person, or a row for each age group. */
public sealed interface FieldData {
  /** What was read and what was left out, as lines to show the user. Each ends in a newline. */
  String account();

  /**
   * Reads a file of either kind.
   *
   * @throws org.schistosweep.sweep.BadInputException if it cannot be read in just one way
   */
  static FieldData read(Request request) {
    SurveySheet table = SurveySheet.open(request);
    if (GroupColumns.describe(table)) {
      return new GroupFile(table).groups();
    }
    FieldFile file = new FieldFile(table);
    return new People(file.people, file.samples, String.join("\n", file.account()) + "\n");
  }

  /**
   * A survey with a row a person.
   *
   * @param people in the file's order
   * @param samples how many counts each person's mean rests on; empty if the file has one column of
   *     counts, which may itself be a mean
   */
  record People(List<FieldPerson> people, List<Integer> samples, String account)
      implements FieldData {}

  /**
   * A survey with a row an age group, as papers print it.
   *
   * @param groups youngest first, and none overlaps another
   * @param mean which mean count the groups have; arithmetic if they have none
   */
  record AgeGroups(List<GroupRow> groups, MeanKind mean, String account) implements FieldData {}

  /**
   * One age group. It has a prevalence, a mean count or both; what it lacks is NaN.
   *
   * @param fromAge in completed years
   * @param toAge in completed years, included
   * @param examined at least 1
   * @param prevalence from 0 to 1
   */
  record GroupRow(int fromAge, int toAge, int examined, double prevalence, double meanEggs) {}
}
