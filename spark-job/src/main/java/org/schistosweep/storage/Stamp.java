package org.schistosweep.storage;

import java.io.Serializable;
import java.util.Map;

/**
 * What a piece's footer says of the sweep that made it.
 *
 * @param fingerprint the manifest's digest of the keys that rows depend on
 */
public record Stamp(String fingerprint, int streamVersion) implements Serializable {
  Map<String, String> entries() {
    return Map.of(
        "schistosweep.fingerprint", fingerprint, "schistosweep.stream_version", "" + streamVersion);
  }

  /** The first release stamped nothing, so only a stamp that differs marks a stranger. */
  boolean allows(Footer footer) {
    return entries().entrySet().stream()
        .allMatch(own -> footer.value(own.getKey()).map(own.getValue()::equals).orElse(true));
  }
}
