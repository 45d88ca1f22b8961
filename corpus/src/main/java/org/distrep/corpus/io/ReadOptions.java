package org.distrep.corpus.io;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.distrep.corpus.internal.text.NumberStyle;
import org.distrep.corpus.internal.text.ReadSettings;

/** Settles what a file leaves open, and says where warnings go. Immutable. */
public final class ReadOptions {
  private final Optional<Charset> encoding;
  private final Optional<DecimalMark> decimalMark;
  private final Consumer<String> warnings;

  private ReadOptions(
      Optional<Charset> encoding, Optional<DecimalMark> decimalMark, Consumer<String> warnings) {
    this.encoding = encoding;
    this.decimalMark = decimalMark;
    this.warnings = warnings;
  }

  /** Returns options that detect everything and drop warnings. */
  public static ReadOptions detect() {
    return new ReadOptions(Optional.empty(), Optional.empty(), warning -> {});
  }

  /** Sets the encoding of a file that has no byte-order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    return new ReadOptions(Optional.of(encoding), decimalMark, warnings);
  }

  /** Sets the decimal mark of a table. */
  public ReadOptions withDecimalMark(DecimalMark decimalMark) {
    return new ReadOptions(encoding, Optional.of(decimalMark), warnings);
  }

  /** Sets where to say what was assumed or passed over. */
  public ReadOptions withWarnings(Consumer<String> warnings) {
    return new ReadOptions(encoding, decimalMark, warnings);
  }

  ReadSettings settings() {
    return new ReadSettings(
        encoding, decimalMark.map(mark -> NumberStyle.valueOf(mark.name())), warnings);
  }
}
