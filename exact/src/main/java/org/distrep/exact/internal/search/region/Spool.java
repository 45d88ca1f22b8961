package org.distrep.exact.internal.search.region;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.distrep.exact.internal.engine.ScratchFile;
import org.jspecify.annotations.Nullable;

/** A stack of longs whose top is in memory, and whose bottom is on disk once it has grown. */
final class Spool {
  private static final int BLOCK = 1 << 17;

  private long[] top = new long[64];
  private int filled;
  private long spilled;
  private @Nullable RandomAccessFile file;

  long size() {
    return spilled + filled;
  }

  void push(long value) {
    if (filled == 2 * BLOCK) {
      transfer(BLOCK, true);
      System.arraycopy(top, BLOCK, top, 0, BLOCK);
      spilled += BLOCK;
      filled = BLOCK;
    } else if (filled == top.length) {
      top = Arrays.copyOf(top, 2 * filled);
    }
    top[filled++] = value;
  }

  long pop() {
    if (filled == 0) {
      filled = (int) Math.min(BLOCK, spilled);
      spilled -= filled;
      transfer(filled, false);
    }
    return top[--filled];
  }

  /** Drops all but so many values. */
  void truncate(long size) {
    spilled = Math.min(spilled, size);
    filled = (int) (size - spilled);
  }

  /** Writes or reads the first values in memory, which follow those on disk. */
  private void transfer(int count, boolean writing) {
    try {
      file = file == null ? ScratchFile.open() : file;
      file.seek(spilled * Long.BYTES);
      ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
      if (writing) {
        bytes.asLongBuffer().put(top, 0, count);
        file.write(bytes.array());
      } else {
        file.readFully(bytes.array());
        bytes.asLongBuffer().get(top, 0, count);
      }
    } catch (IOException e) {
      throw ScratchFile.explain(e);
    }
  }
}
