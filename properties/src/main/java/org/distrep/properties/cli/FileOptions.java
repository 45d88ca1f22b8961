package org.distrep.properties.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Case;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.io.AnswerFiles;
import org.distrep.corpus.io.DecimalMark;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.corpus.io.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read, and the reading itself. */
final class FileOptions {
  static final String STANDARD_INPUT = "-";

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 90,
      description = "point or comma, for a table that leaves it open.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 91,
      description = "The encoding of a file that is not UTF-8, such as windows-1250.")
  private @Nullable Charset encoding;

  Case read(String file, Terminal terminal) {
    return file.equals(STANDARD_INPUT)
        ? InstanceFiles.read(terminal.in(), "standard input", options(terminal))
        : InstanceFiles.read(Path.of(file), options(terminal));
  }

  /** Reads an instance that is to be solved, and so must be within the limit on scaling. */
  Instance readSolvable(String file, Terminal terminal) {
    Case given = read(file, terminal);
    try {
      EvenFrame.requireScalable(given.instance());
    } catch (InputException e) {
      throw e.at(given.name());
    }
    return given.instance();
  }

  Answer readAnswer(InputStream in, String name, Instance instance, Terminal terminal) {
    return AnswerFiles.read(in, name, instance, options(terminal));
  }

  /** Refuses an output that would replace the input, or that has no folder to go in. */
  static void requireSafeTarget(Path target, String input) {
    WholeFile.requireFolder(target);
    try {
      if (Files.exists(target)
          && Files.exists(Path.of(input))
          && Files.isSameFile(target, Path.of(input))) {
        throw new InputException(target + ": this is an input, which would be lost");
      }
    } catch (IOException e) {
      throw new InputException(target + ": cannot write: " + e.getMessage(), e);
    }
  }

  private ReadOptions options(Terminal terminal) {
    ReadOptions options =
        ReadOptions.detect().withWarnings(warning -> terminal.warn("distrep: warning: " + warning));
    options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
    return encoding == null ? options : options.withEncoding(encoding);
  }
}
