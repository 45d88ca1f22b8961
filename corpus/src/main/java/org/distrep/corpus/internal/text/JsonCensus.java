package org.distrep.corpus.internal.text;

import java.io.IOException;
import java.io.Reader;

/** Counts the entries of a JSON text without parsing it, which takes a moment and no memory. */
final class JsonCensus {
  // The parser refuses anything deeper.
  private static final int DEPTH = 64;

  // At each depth, the entries of the array or object that is open; at 0, the values of the text.
  private final long[] entries = new long[DEPTH + 1];
  private int depth;
  private boolean inString;
  private boolean escaped;

  private JsonCensus() {}

  /** Refuses a text with too many values, or an array or an object with too many entries. */
  static void requireWithinLimit(Reader text) throws IOException {
    JsonCensus census = new JsonCensus();
    char[] buffer = new char[8192];
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        census.take(buffer[i]);
      }
    }
  }

  private void take(char next) {
    if (inString) {
      inString = escaped || next != '"';
      escaped = !escaped && next == '\\';
    } else if (next == '"') {
      inString = true;
    } else if ((next == '[' || next == '{') && depth < DEPTH) {
      entries[0] += depth == 0 ? 1 : 0;
      Limits.requireCount(entries[0]);
      entries[++depth] = 1;
    } else if ((next == ']' || next == '}') && depth > 0) {
      depth--;
    } else if (next == ',' && depth > 0) {
      Limits.requireCount(++entries[depth]);
    }
  }
}
