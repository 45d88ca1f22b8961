package org.distrep.corpus.internal.entry;

import java.util.Optional;
import java.util.function.Function;
import org.distrep.corpus.InputException;

/** The cells of a table's row, or the fields of a JSON object, by position. */
public interface Fields {
  /** Converts a field's text, and adds its place to any refusal. */
  <T> T number(int column, Function<String, T> parser);

  /** Says that a field is null or empty, if it is. */
  Optional<String> whyMissing(int column);

  String heading(int column);

  String name();

  InputException error(int column, String cause);

  /** Returns a refusal at the place of the whole entry. */
  InputException error(String cause);
}
