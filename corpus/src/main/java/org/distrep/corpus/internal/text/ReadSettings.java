package org.distrep.corpus.internal.text;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;

/** What the user has settled about a file, and where warnings go. */
public record ReadSettings(
    Optional<Charset> encoding, Optional<NumberStyle> numberStyle, Consumer<String> warnings) {
  public void warn(String warning) {
    warnings.accept(warning);
  }

  ReadSettings naming(String file) {
    return new ReadSettings(encoding, numberStyle, warning -> warn(file + ": " + warning));
  }
}
