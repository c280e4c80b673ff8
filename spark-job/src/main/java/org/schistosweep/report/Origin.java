package org.schistosweep.report;

import java.util.List;
import org.schistosweep.config.StoredSweep;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.Sweep;

/**
 * What a page says of the work behind it. All its strings are plain text.
 *
 * @param about the work in a line, which stands above the headline and in each saved SVG
 * @param madeBy a sentence or two on the release that did the work
 * @param command what does the work again
 * @param configName the name under which the command reads the config
 * @param notices what the reader must know of how the page was drawn
 */
public record Origin(
    String about,
    String madeBy,
    String command,
    String configName,
    String config,
    List<String> notices) {

  static Origin of(StoredSweep stored) {
    Sweep sweep = stored.sweep();
    Manifest manifest = stored.manifest();
    String release = manifest.software().release();
    String about = sweep.model().name() + " model · " + Words.count(sweep.design().size(), "set");
    if (sweep.model().isRandom()) {
      about += " × " + Words.count(sweep.replicates(), "replicate") + " · seed " + sweep.seed();
    }
    return new Origin(
        about,
        "The sweep was run by schistosweep %s, on Spark %s and Java %s. The same release and config give the same rows on any machine."
            .formatted(release, manifest.software().spark(), manifest.software().java()),
        "schisto run sweep.conf --out results",
        "sweep.conf",
        sweep.resolvedConfig(),
        stored.canRepeatRows()
            ? List.of()
            : List.of(
                "The sweep was run by release %s, whose random numbers differ from this one's. Figures that simulate a set again show other replicates than those in the tables."
                    .formatted(release)));
  }
}
