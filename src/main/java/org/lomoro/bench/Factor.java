package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;

/**
 * One thing that a sweep varies.
 *
 * @param key a scenario's key, as {@code --set} takes it, or {@link #PLANNER}
 * @param levels its values as YAML; the first is the one that the others are compared with
 */
record Factor(String key, List<String> levels) {
  static final String PLANNER = "planner";

  Factor {
    levels = List.copyOf(levels);
    if (Set.copyOf(levels).size() < levels.size()) {
      throw new InputException("A value of " + key + " is given twice. Give each once.");
    }
  }

  /** Reads {@code KEY=A,B}. A comma in brackets or quotes belongs to its value. */
  static Factor parse(String text) {
    Edit edit = Edit.parse(text);
    if (edit.key().equals("seed") || edit.key().matches("planner(\\.name)?")) {
      throw new InputException(
          "--vary cannot take %s. Use --%ss.".formatted(edit.key(), edit.key().split("\\.")[0]));
    }
    return new Factor(edit.key(), split(edit.value()));
  }

  private static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (quote != 0) {
        quote = letter == quote ? 0 : quote;
      } else if (letter == '"' || letter == '\'') {
        quote = letter;
      } else if (letter == '[' || letter == '{') {
        depth++;
      } else if (letter == ']' || letter == '}') {
        depth--;
      } else if (letter == ',' && depth == 0) {
        values.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    values.add(text.substring(start).strip());
    return values;
  }
}
