package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.input.Edit;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Option;

/** The {@code --set} option of every command that takes a scenario. */
@Internal
public final class SetFlags {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Replaces one value of the scenario, as in targets.0.revisit_s=120. May be repeated.")
  private List<String> texts = new ArrayList<>();

  /** In the order given. */
  public List<Edit> edits() {
    return texts.stream().map(Edit::parse).toList();
  }

  /** The edits as a node's parameter has them. */
  public List<String> texts() {
    return edits().stream().map(Edit::toString).toList();
  }

  /** Loads a scenario with the edits made, unless its pads have no way out. */
  Scenario scenario(String source) {
    return Checks.scenario(source, edits());
  }
}
