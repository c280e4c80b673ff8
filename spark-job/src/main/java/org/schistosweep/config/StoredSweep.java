package org.schistosweep.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Inventory;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.BadInputException;
import org.schistosweep.sweep.Sweep;

/** A result folder and the sweep that made it. Every command that reads results opens them here. */
public final class StoredSweep {
  private final Folder folder;
  private final Manifest manifest;
  private @Nullable Sweep sweep;

  private StoredSweep(Folder folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  /**
   * Reads the folder's manifest, and changes nothing.
   *
   * @throws BadInputException if the folder holds no sweep that this release can read
   */
  public static StoredSweep open(Folder folder) {
    return new StoredSweep(folder, Manifest.read(folder));
  }

  public Folder folder() {
    return folder;
  }

  /** The manifest as it was when the folder was opened. */
  public Manifest manifest() {
    return manifest;
  }

  /**
   * The sweep that made the rows, with their version of the random streams. It is read on first
   * use, so that {@code sql} can query the tables of a model that is not on the class path.
   */
  public Sweep sweep() {
    if (sweep == null) {
      sweep = with(List.of());
    }
    return sweep;
  }

  /** Why the fit behind a posterior design should not be trusted, if the fit said so. */
  public Optional<String> caveat() {
    Config config = ConfigFactory.parseString(manifest.config());
    return config.hasPath(DesignReader.CAVEAT)
        ? Optional.of(config.getString(DesignReader.CAVEAT))
        : Optional.empty();
  }

  /** The sweep with other settings, each given as KEY=VALUE. */
  public Sweep with(List<String> overrides) {
    if (manifest.isFit()) {
      throw new BadInputException(
          folder
              + ": it holds a fit, not a sweep; to simulate from it, name it as design.posterior");
    }
    return SweepReader.stored(manifest.config(), overrides, manifest);
  }

  /** The sweep with the settings of one of its judgements. */
  public Sweep judgedAs(Manifest judgement) {
    return SweepReader.stored(judgement.config(), List.of(), manifest);
  }

  /** Whether simulating the sweep now draws the random numbers that made the stored rows. */
  public boolean canRepeatRows() {
    return manifest.streamVersion() == sweep().model().streamVersion();
  }

  /** Lists what the simulated tables hold now. */
  public Inventory takeInventory() throws IOException {
    return Inventory.take(folder, manifest);
  }
}
