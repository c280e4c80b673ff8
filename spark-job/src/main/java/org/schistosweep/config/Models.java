package org.schistosweep.config;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.schistosweep.model.Domain;
import org.schistosweep.model.Model;
import org.schistosweep.sweep.JobSettings;
import org.schistosweep.sweep.SurveyName;

/** The models on the class path, one instance of each, so that equal configs give equal sweeps. */
final class Models {
  static final String DEFAULT = "immunity";

  static final List<Model> ALL =
      ServiceLoader.load(Model.class, Model.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Models() {}

  /** The keys of a config of this model. */
  static Keys keys(Model model) {
    Keys keys = new Keys();
    keys.add(SweepReader.MODEL, SweepReader.SEED, SweepReader.REPLICATES.name());
    keys.add(SweepReader.STREAM_VERSION, GridReader.CONSTRAINTS);
    if (!model.structure().isEmpty()) {
      keys.add(GridReader.STRUCTURES);
    }
    keys.add(GridReader.PARAMETERS, model.parameters()).add("", JobSettings.with(model));
    model.parameters().forEach(parameter -> keys.add(GridReader.key(parameter)));
    if (SurveyName.suits(model)) {
      keys.add(SurveyName.KEY);
    }
    return keys.add(DesignReader.METHOD).add(DesignReader.keys());
  }

  /** Says which other models have a key that this one lacks, if any does. */
  static Optional<String> owners(Model own, String path) {
    List<String> owners =
        ALL.stream()
            .filter(model -> !model.name().equals(own.name()))
            .filter(model -> keys(model).has(path) || keys(model).has(GridReader.PARAMETERS + path))
            .map(Model::name)
            .sorted()
            .toList();
    if (owners.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "it belongs to the %s model, and this config's is %s; leave it out, or write model = %s"
            .formatted(String.join(" or ", owners), own.name(), String.join(" or ", owners)));
  }

  /** The model with the random streams that a config names. */
  static Model withStreams(Model model, Entry entry) {
    int newest = model.streamVersion();
    int version = (Integer) ValueReader.read(entry, new Domain.Whole(1, newest));
    return at(model, version)
        .orElseThrow(
            () ->
                entry.refusal(
                    "the %s model no longer has version %s of its random streams; give %s, or leave it out"
                        .formatted(model.name(), version, newest)));
  }

  /** The model with a version of its streams, and the very same one if that is its own. */
  static Optional<Model> at(Model model, int version) {
    return version == model.streamVersion() ? Optional.of(model) : model.atStreamVersion(version);
  }

  /** The model that a config names, or the default. */
  static Model named(@Nullable Entry entry) {
    List<String> names = ALL.stream().map(Model::name).toList();
    return ALL.get(names.indexOf(entry == null ? DEFAULT : ValueReader.choice(entry, names)));
  }
}
