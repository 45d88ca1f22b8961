package org.distrep.properties.internal.program;

/** The last few hundred characters of a stream that may never end. */
public final class OutputTail {
  private static final int KEPT = 600;

  private final StringBuilder text = new StringBuilder();

  public static String startOf(String line) {
    return line.length() <= KEPT ? line : line.substring(0, KEPT) + "...";
  }

  synchronized void append(char[] characters, int start, int end) {
    int from = Math.max(start, end - KEPT);
    text.append(characters, from, end - from).delete(0, Math.max(0, text.length() - KEPT));
  }

  synchronized void clear() {
    text.setLength(0);
  }

  /** Returns the text under a heading, or nothing if it is blank. */
  synchronized String quoted(String heading) {
    String kept = text.toString().strip();
    return kept.isEmpty() ? "" : "\n" + heading + ":\n" + kept;
  }
}
