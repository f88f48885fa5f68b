package org.lomoro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldContentAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("state.json"), "old");
    WholeFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("the disk is full");
        };

    assertThatThrownBy(() -> WholeFile.replace(file, failing)).hasMessage("the disk is full");
    assertThatThrownBy(() -> WholeFile.replaceDurably(file, failing))
        .hasMessage("the disk is full");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("state.json");
  }

  @Test
  void creatingRefusesAFileThatReplacingReplaces() throws IOException {
    Path file = folder.resolve("town.yaml");
    WholeFile.create(file, WholeFile.text("first"));

    assertThatThrownBy(() -> WholeFile.create(file, WholeFile.text("second")))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("first");

    WholeFile.replaceDurably(file, WholeFile.text("Zürich"));
    assertThat(Files.readString(file)).isEqualTo("Zürich");
  }

  @Test
  void writesThroughALinkToAFolderAndUnderALongName() throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    String name = "n".repeat(255);

    Path link = Folders.make(Files.createSymbolicLink(folder.resolve("link"), real));

    WholeFile.replace(link.resolve(name), WholeFile.text("x"));

    assertThat(real.resolve(name)).hasContent("x");
  }
}
