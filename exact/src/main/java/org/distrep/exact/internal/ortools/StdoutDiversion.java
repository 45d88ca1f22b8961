package org.distrep.exact.internal.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what C code prints on standard output to standard error, while HiGHS runs. HiGHS prints a
 * debug line now and then even with its output off, which would corrupt a caller's JSON. Only the C
 * library's stream is replaced, so {@code System.out} is not affected.
 */
final class StdoutDiversion {
  private static int runs;
  private static @Nullable Pointer original;

  private StdoutDiversion() {}

  /** Runs some work with the output diverted, on Linux and macOS. */
  static <T> T divertedDuring(Supplier<T> work) {
    if (!Platform.isLinux() && !Platform.isMac()) {
      return work.get();
    }
    divert();
    try {
      return work.get();
    } finally {
      restore();
    }
  }

  private static synchronized void divert() {
    if (runs++ == 0) {
      original = variable("stdout").getPointer(0);
      variable("stdout").setPointer(0, variable("stderr").getPointer(0));
    }
  }

  private static synchronized void restore() {
    if (--runs == 0) {
      variable("stdout").setPointer(0, original);
    }
  }

  private static Pointer variable(String stream) {
    String symbol = Platform.isMac() ? "__" + stream + "p" : stream;
    return NativeLibrary.getProcess().getGlobalVariableAddress(symbol);
  }
}
