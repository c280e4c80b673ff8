package org.schistosweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.schistosweep.sweep.Sweep;

/** Puts a sweep's story together, from its model's narrator and from what its design asks. */
final class Stories {
  private Stories() {}

  /** A design with indices asks which parameters matter, so that comes before the model's part. */
  static Story finished(Results results) {
    Story told =
        narrator(results)
            .map(each -> each.tell(results))
            .orElseGet(
                () ->
                    new Story(
                        "This sweep is complete",
                        "Its model has no figures of its own. The tables are in its folder.",
                        List.of()));
    List<StoredIndices> tables = indices(results);
    if (tables.isEmpty()) {
      return told;
    }
    Story answer = new IndicesAnswer(tables.get(0)).story();
    List<Section> sections = new ArrayList<>();
    IndicesSection.section(tables).ifPresent(sections::add);
    sections.add(new Section("The sampled sets", told.headline() + ". " + told.lead()));
    sections.addAll(told.sections());
    List<String> points =
        Stream.of(
                answer.points(),
                List.of("The sampled sets themselves: " + told.headline() + "."),
                answer.warnings(),
                told.warnings())
            .flatMap(List::stream)
            .toList();
    return new Story(answer.headline(), answer.lead(), points, sections);
  }

  /** Only which parameters matter, if the sweep has indices. */
  static Optional<Story> ofIndices(Results results) {
    return indices(results).stream().findFirst().map(main -> new IndicesAnswer(main).story());
  }

  static Story unfinished(Results results) {
    Sweep sweep = results.sweep();
    return new Story(
        "This sweep is unfinished",
        "It holds %s so far, of a plan for %s by %s. Verdicts come at its end: if it has stopped, run the same command to go on."
            .formatted(
                Words.count(results.inventory().tuples(), "replicate"),
                Words.count(sweep.design().size(), "set"),
                Words.count(sweep.replicates(), "replicate")),
        narrator(results).map(each -> each.soFar(results)).orElse(List.of()));
  }

  private static List<StoredIndices> indices(Results results) {
    return StoredIndices.of(
        results, narrator(results).orElse(null) instanceof OutcomeGuide guide ? guide : List::of);
  }

  private static Optional<Narrator> narrator(Results results) {
    return ServiceLoader.load(Narrator.class, Narrator.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .filter(each -> each.model().equals(results.sweep().model().name()))
        .findFirst();
  }
}
