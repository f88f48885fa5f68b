package org.lomoro.plugin.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Reads a command line. Quotes keep spaces in a word. No shell sees it, so nothing is expanded. */
final class ProgramLine {
  private static final Pattern PART = Pattern.compile("(\\s+)|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)");

  private ProgramLine() {}

  /** A plug-in's command, with its program found. */
  static List<String> of(String name, String line) {
    String owner = "The plug-in " + Words.quote(name);
    List<String> words = words(owner, line);
    String program = words.get(0);
    Path file =
        Tether.locate(program)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s runs %s, which is no program here. Check its path, and put a script's interpreter before it, as in 'python3 mine.py'."
                            .formatted(owner, Words.quote(program))));
    // Links are not followed, since a Python environment is known by the link's own folder.
    words.set(0, file.toAbsolutePath().toString());
    return List.copyOf(words);
  }

  static List<String> words(String owner, String line) {
    List<String> words = new ArrayList<>();
    Matcher part = PART.matcher(line);
    boolean inWord = false;
    for (int at = 0; at < line.length(); at = part.end()) {
      if (!part.region(at, line.length()).lookingAt()) {
        throw new InputException(
            "%s has %s, in which a quote is not closed.".formatted(owner, Words.quote(line)));
      }
      boolean space = part.group(1) != null;
      if (!space) {
        String text = part.group(part.group(2) != null ? 2 : part.group(3) != null ? 3 : 4);
        words.add((inWord ? words.remove(words.size() - 1) : "") + text);
      }
      inWord = !space;
    }
    return words;
  }
}
