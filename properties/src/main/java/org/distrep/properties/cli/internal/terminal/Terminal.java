package org.distrep.properties.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Pattern;
import org.distrep.corpus.json.JsonObject;

/**
 * The three standard streams.
 *
 * @param interactive whether a person is watching
 * @param startNanos when the program started, from which time limits count
 */
public record Terminal(
    InputStream in, PrintWriter out, PrintWriter err, boolean interactive, long startNanos) {
  // Names and solver output must not be able to move the cursor or recolour the screen.
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  /** Uses UTF-8 whatever the locale. */
  public static Terminal ofSystem() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        isErrorATerminal(),
        System.nanoTime());
  }

  public void say(String line) {
    out.print(harmless(line) + "\n");
  }

  public void print(JsonObject json) {
    try {
      json.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void warn(String line) {
    err.print(harmless(line) + "\n");
    err.flush();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  private static String harmless(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }

  /** Java can only ask about input and output together, so the launcher says it for us. */
  private static boolean isErrorATerminal() {
    return Boolean.getBoolean("distrep.terminal");
  }
}
