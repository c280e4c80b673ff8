package org.schistosweep.fit;

import java.io.Serializable;
import org.schistosweep.model.Values;

/** One survey to simulate. No two trials of a fit have the same seed. */
public record Trial(Values set, long seed) implements Serializable {}
