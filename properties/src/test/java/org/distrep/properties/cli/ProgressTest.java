package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import org.distrep.properties.cli.internal.auditing.Progress;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(boolean interactive) {
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            interactive,
            0);
    try (Progress progress = new Progress(terminal)) {
      progress.accept(0L, 8L);
      progress.accept(8L, 8L);
      // The bar is drawn by a thread of the library's.
      for (int wait = 0; interactive && wait < 600 && !err.toString().contains("8/8"); wait++) {
        LockSupport.parkNanos(50_000_000);
      }
    }
    return err.toString();
  }

  @Test
  void barIsDrawnOnATerminalAndThenWiped() {
    assertThat(shown(true)).contains("Auditing", "8/8").endsWith(" \r");
  }

  @Test
  void nothingIsDrawnElsewhere() {
    assertThat(shown(false)).isEmpty();
  }
}
