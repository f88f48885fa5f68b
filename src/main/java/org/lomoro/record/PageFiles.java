package org.lomoro.record;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.lomoro.input.Resources;

/**
 * The pages' files in the jar. Scripts are joined into one, so that a page needs no module loader.
 */
public final class PageFiles {
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*\\} from \"\\./([\\w-]+\\.js)\";$", Pattern.MULTILINE);

  private PageFiles() {}

  public static String text(String name) {
    return Resources.text("web/" + name);
  }

  /**
   * A module after all that it imports, as one module. Top-level names must differ between files.
   */
  public static String script(String entry) {
    StringBuilder script = new StringBuilder();
    append(entry, new HashSet<>(), script);
    return script.toString();
  }

  /** The style sheet, with one page's own rules in their place. */
  public static String style(String own) {
    return text("base.css") + text("stage.css") + text(own) + text("screens.css");
  }

  private static void append(String name, Set<String> seen, StringBuilder script) {
    if (seen.add(name)) {
      String source = text(name);
      IMPORT.matcher(source).results().forEach(match -> append(match.group(1), seen, script));
      script.append(IMPORT.matcher(source).replaceAll(""));
    }
  }
}
