package org.lomoro.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;

/** TIFF's dialect of LZW (TIFF 6.0, section 13), whose codes widen one entry early. */
final class TiffLzw extends LZWInputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int MOST_BITS = 12;

  TiffLzw(InputStream packed) {
    super(packed, ByteOrder.BIG_ENDIAN);
    initializeTables(MOST_BITS);
    clear();
  }

  private void clear() {
    setTableSize(END + 1);
    resetCodeSize();
    resetPreviousCode();
  }

  @Override
  protected int addEntry(int previousCode, byte character) {
    int entry = addEntry(previousCode, character, 1 << MOST_BITS);
    if (getTableSize() + 1 == 1 << getCodeSize() && getCodeSize() < MOST_BITS) {
      incrementCodeSize();
    }
    return entry;
  }

  @Override
  protected int decompressNextSymbol() throws IOException {
    int code = readNextCode();
    while (code == CLEAR) {
      clear();
      code = readNextCode();
    }
    if (code < 0 || code == END) {
      return -1;
    }
    if (code > getTableSize()) {
      throw new IOException("its LZW data has a code that stands for nothing");
    }
    boolean repeats = code == getTableSize();
    if (repeats) {
      addRepeatOfPreviousCode();
    }
    return expandCodeToOutputStack(code, repeats);
  }
}
