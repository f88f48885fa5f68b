package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.lomoro.input.TextFile;

/** The paper's nominal scenario, as text to vary. */
public final class Samples {
  public static final Path FOLDER = Path.of("config/scenarios");

  private Samples() {}

  /** The bundled scenario's text with each given text replaced by the one after it. */
  public static String edited(String name, String... replacements) {
    String text = TextFile.read(FOLDER.resolve(name + ".yaml"), "scenario", 1);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return text;
  }

  static String paper(String... replacements) {
    return edited("paper-fig1", replacements);
  }

  static Scenario parse(String text) {
    return ScenarioReader.parse(text, FOLDER);
  }
}
