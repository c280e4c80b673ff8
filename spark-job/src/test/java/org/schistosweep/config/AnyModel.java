package org.schistosweep.config;

import java.nio.file.Path;
import org.schistosweep.model.Model;
import org.schistosweep.storage.Folder;
import org.schistosweep.storage.Manifest;
import org.schistosweep.sweep.Sweep;

/** Reads a config for a model that is not on the class path's list. */
public final class AnyModel {
  private AnyModel() {}

  /** The sweep that {@code run} would make of this text, called test.conf, for this folder. */
  public static Sweep read(Model model, String config, Path out) {
    return new SweepReader(
            model, Hocon.read("test.conf", config), () -> Manifest.find(Folder.at(out.toString())))
        .sweep();
  }
}
