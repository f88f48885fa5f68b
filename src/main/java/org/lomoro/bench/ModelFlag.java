package org.lomoro.bench;

import org.lomoro.input.InputException;
import org.lomoro.scenario.Model;
import picocli.CommandLine.Option;

/** The option by which the paper's experiments choose their model. */
final class ModelFlag {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "paper for the paper as written, or full for our rules (default: full).")
  private String name = Model.FULL.label();

  Model model() {
    return named(name);
  }

  static Model named(String name) {
    return Model.named(name)
        .orElseThrow(
            () -> new InputException("--model is '" + name + "', but must be paper or full."));
  }
}
