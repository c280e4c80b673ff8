package org.schistosweep.immunity.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.schistosweep.immunity.internal.ReadingSlots;
import org.schistosweep.immunity.internal.Visits;
import org.schistosweep.immunity.internal.fast.FeedbackSets.Fed;
import org.schistosweep.immunity.internal.fast.FeedbackSets.Protection;
import org.schistosweep.internal.host.A1Response;
import org.schistosweep.internal.host.Antigen;
import org.schistosweep.internal.host.Days;
import org.schistosweep.internal.host.ParameterSet;

/**
 * Follows the waiting lives day by day from their onsets, under each of some {@link FeedbackSets}.
 *
 * <p>Days count from the treatment day, so everyone's visits coincide. People are sorted by onset
 * and grouped, a group to a vector. A lane has no worms before its own onset and stays at zero, so
 * a person's bits do not depend on the others.
 */
final class FeedbackRun {
  private final WaitingLives lives;
  private final Visits visits;
  private final DayKernels days;
  private final LaneKernels kernels;
  private final int width;
  private final FeedbackTiles tiles;

  /** Each life that has an onset: that day times 256, plus its place among the waiting. */
  private final int[] members = new int[WaitingLives.MAX_PEOPLE];

  private int memberCount;

  /** The group whose worms each matrix of the tiles holds. */
  private final int[] heldGroup = new int[FeedbackTiles.MAX];

  private final Buffer a2Levels = new Buffer();
  private final Buffer a1Levels = new Buffer();
  private final double[] counts;
  private final double[] regulated;
  private final double[] gained = new double[Kernels.MAX_LANES];

  /** Where the stretches end that each call covers: before the treatment day, and from it on. */
  private final int[] endsBefore;

  private final int[] endsAfter;

  FeedbackRun(WaitingLives lives, Visits visits, Kernels kernels) {
    this.lives = lives;
    this.visits = visits;
    this.kernels = kernels.lanes();
    days = kernels.days();
    width = this.kernels.width();
    tiles = new FeedbackTiles(width);
    counts = new double[Page.DAYS * width];
    regulated = new double[FeedbackTiles.MAX_DAYS * width];
    endsBefore = new int[Page.DAYS / FeedbackTiles.MAX_DAYS];
    Arrays.setAll(endsBefore, stretch -> (stretch + 1) * FeedbackTiles.MAX_DAYS);
    List<Integer> ends = new ArrayList<>();
    for (int visit = 1, end = 0; visit < visits.count(); visit++) {
      while (end <= visitDay(visit)) {
        end = Math.min(end + FeedbackTiles.MAX_DAYS, visitDay(visit) + 1);
        ends.add(end);
      }
    }
    endsAfter = ends.stream().mapToInt(Integer::intValue).toArray();
  }

  private int visitDay(int visit) {
    return visit == 0 ? -1 : Days.followUp(-1, visits.week(visit));
  }

  void follow(FeedbackSets sets, ReadingSlots readings) {
    memberCount = 0;
    boolean anyTreated = false;
    for (int life = 0; life < lives.count(); life++) {
      if (sets.onsets[life] < Page.DAYS) {
        members[memberCount++] = sets.onsets[life] * WaitingLives.MAX_PEOPLE + life;
        anyTreated |= visits.count(lives.person[life]) > 1;
      }
    }
    if (memberCount == 0) {
      return;
    }
    Arrays.sort(members, 0, memberCount);
    int groups = (memberCount + width - 1) / width;
    int protections = sets.protections.size();
    double[] a2s = a2Levels.atLeast(groups * protections * width);
    double[] a1s = a1Levels.atLeast(groups * sets.a1Count * width);
    Arrays.fill(a2s, 0, groups * protections * width, 0);
    Arrays.fill(a1s, 0, groups * sets.a1Count * width, 0);
    int begun = 0;
    for (int first = onset(0) & -Page.DAYS; first < (anyTreated ? 1 : 0); first += Page.DAYS) {
      while (begun < groups && onset(begun * width) < first + Page.DAYS) {
        begun++;
      }
      Arrays.fill(heldGroup, -1);
      int all = begun * protections;
      for (int from = 0; from < all; from += tiles.count) {
        tiles.count = Math.min(FeedbackTiles.MAX, all - from);
        load(sets, from, first);
        System.arraycopy(a2s, from * width, tiles.level, 0, tiles.count * width);
        followPage(sets, from, first, a1s, readings);
        System.arraycopy(tiles.level, 0, a2s, from * width, tiles.count * width);
      }
    }
  }

  private int onset(int member) {
    return Math.floorDiv(members[member], WaitingLives.MAX_PEOPLE);
  }

  private int life(int member) {
    return Math.floorMod(members[member], WaitingLives.MAX_PEOPLE);
  }

  /** Readies the tiles from one on, for a page. Tiles are numbered by group, then by protection. */
  private void load(FeedbackSets sets, int firstTile, int firstDay) {
    for (int tile = 0; tile < tiles.count; tile++) {
      int group = (firstTile + tile) / sets.protections.size();
      Protection protection = sets.protections.get((firstTile + tile) % sets.protections.size());
      tiles.kept[tile] = protection.kept;
      tiles.scale[tile] = protection.scale;
      int matrix = group % FeedbackTiles.MAX;
      tiles.wormsAt[tile] = matrix * Page.DAYS * width;
      if (heldGroup[matrix] != group) {
        heldGroup[matrix] = group;
        interleave(group, Antigen.LIVE_WORMS, firstDay, tiles.worms, tiles.wormsAt[tile]);
      }
    }
  }

  /** Writes a group's counts for a page, a row a day. Spare lanes repeat the last member. */
  private void interleave(int group, Antigen antigen, int firstDay, double[] out, int outFrom) {
    for (int lane = 0; lane < width; lane++) {
      int member = Math.min(group * width + lane, memberCount - 1);
      lives.copy(life(member), antigen, firstDay, onset(member), out, outFrom + lane, width);
    }
  }

  private void followPage(
      FeedbackSets sets, int firstTile, int firstDay, double[] a1s, ReadingSlots readings) {
    int from = 0;
    for (int end : firstDay < 0 ? endsBefore : endsAfter) {
      kernels.feedBack(tiles, from, end - from);
      int visit = visitOn(firstDay + end - 1);
      for (int tile = 0; tile < tiles.count; tile++) {
        int group = (firstTile + tile) / sets.protections.size();
        Protection protection = sets.protections.get((firstTile + tile) % sets.protections.size());
        for (Fed fed : protection.a1s) {
          weigh(fed, tile, group, firstDay, from, end - from);
          double kept = fed.decay().kept[end - from];
          for (int lane = 0, at = (group * sets.a1Count + fed.index()) * width;
              lane < width;
              lane++) {
            a1s[at + lane] = Decay.normal(Math.fma(a1s[at + lane], kept, gained[lane]));
          }
        }
        for (int lane = 0; visit >= 0 && lane < width; lane++) {
          int member = group * width + lane;
          if (member < memberCount && isSeen(member, visit)) {
            double[] recorded = readings.of(visit, lives.person[life(member)]);
            recorded[protection.eggs] =
                tiles.eggs[(tile * FeedbackTiles.MAX_DAYS + end - from - 1) * width + lane];
            recorded[protection.a2] =
                protection.response.recorded(tiles.level[tile * width + lane], true);
            for (Fed fed : protection.a1s) {
              double level = a1s[(group * sets.a1Count + fed.index()) * width + lane];
              record(fed, level, life(member), visit, recorded);
            }
          }
        }
      }
      from = end;
    }
  }

  private int visitOn(int day) {
    int visit = day < -1 ? -1 : visits.count() - 1;
    while (visit >= 0 && visitDay(visit) != day) {
      visit--;
    }
    return visit;
  }

  private boolean isSeen(int member, int visit) {
    return onset(member) <= visitDay(visit) && visit < visits.count(lives.person[life(member)]);
  }

  /** Works out what a stretch's days leave in an A1 at its end, by lane. */
  private void weigh(Fed fed, int tile, int group, int firstDay, int from, int count) {
    A1Response a1 = fed.response();
    double[] rows = tiles.eggs;
    int start = tile * FeedbackTiles.MAX_DAYS * width;
    if (a1.regulation() > 0) {
      int size = FeedbackTiles.MAX_DAYS * width;
      double strength = a1.regulation() / Antigen.EGGS.perUnit * Halving.LOG2_E;
      days.halvings(tiles.eggs, start, strength, regulated, 0, size);
      double[] antigen = tiles.eggs;
      if (a1.antigen() == Antigen.LIVE_WORMS) {
        antigen = tiles.worms;
        start = tiles.wormsAt[tile] + from * width;
      } else if (a1.antigen().isPulse()) {
        antigen = pulses(group, a1.antigen(), firstDay);
        start = from * width;
      }
      for (int i = 0; i < count * width; i++) {
        regulated[i] *= antigen[start + i];
      }
      rows = regulated;
      start = 0;
    }
    kernels.weighRows(fed.decay().fading, Page.DAYS - count, rows, start, count, gained);
  }

  private double[] pulses(int group, Antigen antigen, int firstDay) {
    interleave(group, antigen, firstDay, counts, 0);
    return counts;
  }

  /** The slot holds what the days before the onset have left. */
  private void record(Fed fed, double sinceOnset, int life, int visit, double[] recorded) {
    double gain = fed.response().gain();
    boolean stimulated =
        fed.response().antigen() != Antigen.DYING_WORMS
            || lives.firstDeath[life] <= visitDay(visit);
    recorded[fed.slot()] =
        ParameterSet.recorded(gain * (recorded[fed.slot()] + sinceOnset), stimulated && gain > 0);
  }
}
