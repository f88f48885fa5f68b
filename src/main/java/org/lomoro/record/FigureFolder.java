package org.lomoro.record;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lomoro.figures.Figure;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;

/** Writes figures to a folder, each as {@code NAME.svg} with its data in {@code NAME.csv}. */
@Internal
public final class FigureFolder {
  private FigureFolder() {}

  /** Unless it may {@code replace} files, it writes nothing if any is in the way. */
  public static void write(Path folder, Map<String, Figure> figures, boolean replace) {
    for (String name : figures.keySet()) {
      for (Path file : List.of(folder.resolve(name + ".svg"), folder.resolve(name + ".csv"))) {
        if (!replace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          throw new InputException(
              file + " exists. Give --out another folder, or add --force to replace it.");
        }
      }
    }
    try {
      Folders.make(folder);
      for (Map.Entry<String, Figure> each : figures.entrySet()) {
        Figure figure = each.getValue();
        WholeFile.replace(folder.resolve(each.getKey() + ".svg"), WholeFile.text(figure.svg()));
        WholeFile.replace(folder.resolve(each.getKey() + ".csv"), WholeFile.text(figure.csv()));
      }
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(folder, e);
    }
  }
}
