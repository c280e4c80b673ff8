package org.schistosweep.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.schistosweep.model.Column;
import org.schistosweep.model.ConfigPart;
import org.schistosweep.model.Definition;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.model.Parameter;
import org.schistosweep.model.Simulator;
import org.schistosweep.model.Table;
import org.schistosweep.model.Values;

/**
 * A game of {@link Coin}s in two releases. The later one prefers another dealer, has another
 * default stake and house fee, and adds a block of bets, a column of text in the middle of a table,
 * and a table.
 */
record Casino(boolean isLater) implements Model {
  static final Parameter DEALER =
      new Parameter("dealer", "", new Domain.Choice(List.of("old", "new")), "old");
  static final Parameter FEE = new Parameter("fee", "", new Domain.Real(0, 9), 0.0);
  static final Parameter BET =
      new Parameter(
          "bet", "", new Domain.Defined("bets", Bet.Reading.READER, List.of(FEE)), Parameter.UNSET);

  /** The sums that are laid on a toss. */
  record Bet(String name, List<Double> sums) implements Definition {
    enum Reading implements Definition.Reader {
      READER;

      @Override
      public Definition read(ConfigPart part) {
        List<Double> sums = new ArrayList<>();
        for (ConfigPart item : part.items()) {
          ConfigPart sum = item.withKeys("lay").get("lay");
          if (sum == null) {
            throw item.refusal(part.key() + " lays nothing; give lay");
          }
          sums.add((Double) sum.read(new Domain.Real(0, 100)));
        }
        return new Bet(part.key(), sums);
      }
    }

    @Override
    public Object written() {
      return sums.stream().map(sum -> Map.of("lay", sum)).toList();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  Parameter stake() {
    return new Parameter("stake", "", new Domain.Real(0, 9), isLater ? 2.0 : 1.0);
  }

  @Override
  public String name() {
    return "casino";
  }

  @Override
  public int streamVersion() {
    return 1;
  }

  @Override
  public List<Parameter> parameters() {
    return isLater ? List.of(Coin.CHANCE, stake(), FEE, BET) : List.of(Coin.CHANCE, stake(), FEE);
  }

  @Override
  public List<Parameter> sharedParameters() {
    return List.of();
  }

  @Override
  public List<Parameter> settings() {
    return List.of(DEALER);
  }

  @Override
  public Values preferredSettings(List<Parameter> sampled, boolean fromPosterior) {
    return isLater
        ? Values.DEFAULTS.with(DEALER, sampled.contains(FEE) ? "old" : "new")
        : Values.DEFAULTS;
  }

  @Override
  public Values defaults(Values settings) {
    return Values.DEFAULTS.with(FEE, isLater ? 0.5 : 0.25);
  }

  @Override
  public void check(Values set, Values settings) {}

  @Override
  public List<Table> tables() {
    Column heads = new Column("heads", Column.Type.FLAG, "");
    Column won = new Column("won", Column.Type.REAL, "");
    return isLater
        ? List.of(
            new Table("games", List.of(heads, new Column("winner", Column.Type.TEXT, ""), won)),
            new Table("tips", List.of(won)))
        : List.of(new Table("games", List.of(heads, won)));
  }

  @Override
  public Simulator simulator(List<Values> sets, Values settings) {
    return (seed, sink) -> {
      double draw = new SplittableRandom(seed + settings.choice(DEALER).charAt(0)).nextDouble();
      for (int i = 0; i < sets.size(); i++) {
        Values set = sets.get(i);
        double heads = draw < set.real(Coin.CHANCE) ? 1 : 0;
        double laid =
            set.get(BET) instanceof Bet bet ? bet.sums().stream().mapToDouble(x -> x).sum() : 1;
        double won = draw * laid * set.real(stake()) - set.real(FEE);
        if (isLater) {
          double winner = heads == 1 ? Column.code(set.get(BET).toString()) : Double.NaN;
          sink.accept(0, i, new double[] {heads, winner, won});
          sink.accept(1, i, new double[] {won});
        } else {
          sink.accept(0, i, new double[] {heads, won});
        }
      }
    };
  }

  @Override
  public double cost(List<Values> sets, Values settings) {
    return sets.size();
  }

  @Override
  public List<Column> detailColumns() {
    return List.of();
  }

  @Override
  public void detail(Values set, Values settings, long replicateSeed, Consumer<double[]> rows) {}
}
