package org.distrep.properties.internal.program;

import java.util.ArrayList;
import java.util.List;

/** The last few thousand characters of a stream that may never end. */
public final class OutputTail {
  private static final int KEPT = 16_000;
  private static final int QUOTED = 600;

  private final StringBuilder text = new StringBuilder();

  public static String startOf(String line) {
    return line.length() <= QUOTED ? line : line.substring(0, QUOTED) + "...";
  }

  synchronized void append(char[] characters, int start, int end) {
    int from = Math.max(start, end - KEPT);
    text.append(characters, from, end - from).delete(0, Math.max(0, text.length() - KEPT));
  }

  synchronized void clear() {
    text.setLength(0);
  }

  synchronized String text() {
    return text.toString();
  }

  /** Returns the end of the text under a heading, or nothing if it is blank. */
  synchronized String quoted(String heading) {
    List<String> lines = text.toString().strip().lines().toList();
    String folded =
        folded(text.length() == KEPT && lines.size() > 1 ? lines.subList(1, lines.size()) : lines);
    return folded.isEmpty()
        ? ""
        : "\n" + heading + ":\n" + folded.substring(Math.max(0, folded.length() - QUOTED));
  }

  private static String folded(List<String> lines) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || !lines.get(end).equals(lines.get(start))) {
        runs.add(
            lines.get(start) + (end - start > 1 ? "  (repeated " + (end - start) + " times)" : ""));
        start = end;
      }
    }
    return String.join("\n", runs);
  }
}
