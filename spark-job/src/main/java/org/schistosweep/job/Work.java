package org.schistosweep.job;

import java.io.Serializable;
import org.schistosweep.storage.Piece;

/**
 * A piece and what it costs.
 *
 * @param cost the model's rough cost, in microseconds of one core
 */
public record Work(Piece piece, double cost) implements Serializable {
  /** A part of this work, at the same cost a tuple. */
  Work part(Piece part) {
    return new Work(part, cost * part.tuples() / piece.tuples());
  }
}
