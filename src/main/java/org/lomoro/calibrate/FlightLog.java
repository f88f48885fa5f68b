package org.lomoro.calibrate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lomoro.input.InputException;
import org.lomoro.input.TextFile;
import org.lomoro.input.Words;

/**
 * What one log tells, whatever its format. Any signal may be absent.
 *
 * @param speedMps horizontal: through the air if {@code knowsAir}, and otherwise over the ground
 * @param climbMps upward
 * @param gauge the share of the battery that is left
 * @param landed above 0 where the autopilot says that it is on the ground
 * @param faulty above 0 where the autopilot distrusts its own estimate
 * @param ratedWh the capacity that the autopilot was told, or 0
 * @param source which columns or topics it was taken from, as a phrase
 * @param remarks what its reader has to tell the user
 */
record FlightLog(
    Signal powerW,
    Signal speedMps,
    boolean knowsAir,
    Signal climbMps,
    Signal gauge,
    Signal landed,
    Signal faulty,
    double ratedWh,
    String source,
    List<String> remarks) {
  /** A table is held in memory, several times over while it is decoded. */
  private static final int MOST_CSV_MEGABYTES = 64;

  private static final int HEAD_BYTES = 512;

  /** Its first bytes, not its name, tell the format. {@code columns} is for a table. */
  static FlightLog read(Path file, Map<Quantity, String> columns) {
    try (InputStream in = TextFile.open(file, "log")) {
      in.mark(HEAD_BYTES);
      byte[] head = in.readNBytes(HEAD_BYTES);
      in.reset();
      if (ULog.begins(head)) {
        return Px4Log.read(bytes(file, in), file);
      }
      if (isBinary(head)) {
        throw new InputException(
            file + " is neither a PX4 ULog nor a CSV table. Unpack it, or export it as CSV.");
      }
      return CsvLog.read(TextFile.read(in, file, "CSV log", MOST_CSV_MEGABYTES), file, columns);
    } catch (IOException failure) {
      throw new InputException(
          "%s cannot be read (%s). Check the path."
              .formatted(file, Words.reason(String.valueOf(failure.getMessage()))),
          failure);
    }
  }

  private static ByteBuffer bytes(Path file, InputStream in) throws IOException {
    if (!Files.isRegularFile(file)) {
      return ByteBuffer.wrap(in.readAllBytes());
    }
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new InputException(file + " is larger than 2 GB, the limit. Use a shorter log.");
      }
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  private static boolean isBinary(byte[] head) {
    for (byte value : head) {
      if (value >= 0 && value < '\t') {
        return TextFile.wideCharset(head).isEmpty();
      }
    }
    return false;
  }
}
