package org.distrep.properties.cli.internal.auditing;

import java.util.function.BiConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, shown only on a terminal and wiped when the cases are done. */
public final class Progress implements BiConsumer<Long, Long>, AutoCloseable {
  private static final int WIDTH = 72;

  private final Terminal terminal;
  private @Nullable ProgressBar bar;

  public Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Long done, Long total) {
    if (bar == null && terminal.interactive()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Auditing")
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw(" ".repeat(WIDTH) + "\r");
    }
  }

  private void draw(String line) {
    terminal.err().print("\r" + line);
    terminal.err().flush();
  }
}
