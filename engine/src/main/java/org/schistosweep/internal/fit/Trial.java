package org.schistosweep.internal.fit;

import java.io.Serializable;
import org.schistosweep.model.Values;

/**
 * One survey to simulate. No two trials of a fit have the same seed.
 *
 * @param structure a position in {@link Prior#structures()}
 */
public record Trial(int structure, Values set, long seed) implements Serializable {}
