package org.distrep.properties.cli.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.distrep.corpus.Answer;
import org.distrep.corpus.Case;
import org.distrep.corpus.EvenFrame;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Size;
import org.distrep.corpus.io.AnswerFiles;
import org.distrep.corpus.io.Antimeridian;
import org.distrep.corpus.io.DecimalMark;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.corpus.io.SourceFile;
import org.distrep.corpus.io.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read, and the reading itself. */
public final class FileOptions {
  public static final String STANDARD_INPUT = "-";

  @Option(
      names = "--box",
      paramLabel = "WxH",
      order = 85,
      description = "Read points, and let each move within a box of this size around it.")
  private @Nullable Size box;

  @Option(
      names = "--label",
      paramLabel = "WxH",
      order = 86,
      description =
          "Measure x in widths and y in heights, so that labels 1 apart in linf, which becomes the default norm, do not overlap.")
  private @Nullable Size label;

  @Option(
      names = "--sizes",
      paramLabel = "SPEC",
      order = 86,
      description =
          "Give each item a size: radius=COLUMN or diameter=COLUMN; or, with linf as the default norm, width=COLUMN,height=COLUMN, text=WxH for each letter of its name, or own. A distance is then a share of the sizes.")
  private @Nullable String sizes;

  @Option(
      names = "--shapes",
      order = 86,
      description =
          "Keep each point in its polygon or line, from GeoJSON or well-known text, and not only in its bounding box.")
  private boolean shapes;

  @Option(
      names = "--count",
      paramLabel = "K",
      order = 86,
      description = "Ask for K points in each rectangle or shape.")
  private int count = 1;

  @Option(
      names = "--columns",
      paramLabel = "ROLE=COLUMN,...",
      order = 87,
      description =
          "Which column is which, by heading or number, as in xmin=A,ymin=B,xmax=C,ymax=D,name=E.")
  private @Nullable String columns;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      order = 87,
      description = "Read only the entries with this value, as in image_id=7.")
  private @Nullable String where;

  @Option(
      names = "--skip-missing",
      order = 87,
      description = "Pass over entries in which a coordinate or a size is null or empty.")
  private boolean skipMissing;

  @Option(
      names = "--antimeridian",
      paramLabel = "WAY",
      order = 88,
      description =
          "For a shape across it: shift the whole map past 180, skip the shape, or take it as in a plane.")
  private @Nullable Antimeridian antimeridian;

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

  /** Returns the norm for when none is given or stated. */
  public Norm defaultNorm() {
    return measuring(ReadOptions.detect()).usualNorm();
  }

  public boolean asksForSizes() {
    return sizes != null;
  }

  public boolean asksForShapes() {
    return shapes;
  }

  public void askForShapes() {
    shapes = true;
  }

  /** Returns the norm in which to measure an answer. Labels overrule the norm that it states. */
  public Norm normFor(@Nullable Norm given, Answer answer) {
    return normFor(given, answer.norm().filter(stated -> label == null));
  }

  public Norm normFor(@Nullable Norm given, Optional<Norm> stated) {
    return Optional.ofNullable(given).or(() -> stated).orElse(defaultNorm());
  }

  /** Reads a case. In labels, what the file knows of its optimum no longer holds. */
  public Case read(String file, boolean anchors, Terminal terminal) {
    LoadedInstance loaded = load(file, anchors, terminal);
    return label == null
        ? loaded.source().stored()
        : Case.of(loaded.source().stored().name(), loaded.instance());
  }

  /** Reads rectangles, or, if {@code anchors} are admitted, points without a box. */
  public LoadedInstance load(String file, boolean anchors, Terminal terminal) {
    ReadOptions options = anchors ? options(terminal).admittingAnchors() : options(terminal);
    options = box == null ? options : options.withBox(box);
    options = shapes ? options.withShapes() : options;
    options = options.withCount(count);
    options = columns == null ? options : options.withColumns(columns);
    if (where != null) {
      String[] parts = where.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--where takes a column and its value, as in image_id=7");
      }
      options = options.where(parts[0], parts[1]);
    }
    SourceFile source =
        file.equals(STANDARD_INPUT)
            ? SourceFile.read(terminal.in(), "standard input", options)
            : SourceFile.read(Path.of(file), options);
    if (label != null && source.stored().instance().hasSizes()) {
      throw new InputException(
          source.stored().name()
              + ": the items have their own sizes, so --label does not go with them");
    }
    return LoadedInstance.of(source, Optional.ofNullable(label));
  }

  /** Reads an instance that is to be solved, and so must be within the limit on scaling. */
  public LoadedInstance loadSolvable(String file, boolean anchors, Norm norm, Terminal terminal) {
    LoadedInstance loaded = load(file, anchors, terminal);
    loaded.requireMeasurable(norm);
    try {
      EvenFrame.requireScalable(loaded.instance());
    } catch (InputException e) {
      throw e.at(loaded.source().stored().name());
    }
    return loaded;
  }

  /** Reads points in the file's coordinates, given any norm that the user has named. */
  public Answer readAnswer(
      InputStream in,
      String name,
      Instance instance,
      @Nullable Norm norm,
      @Nullable String pointColumns,
      Terminal terminal) {
    ReadOptions options = options(terminal).withNorm(norm == null ? defaultNorm() : norm);
    try {
      return AnswerFiles.read(
          in, name, instance, pointColumns == null ? options : options.withColumns(pointColumns));
    } catch (InputException e) {
      // The reader knows one flag for columns, and here that belongs to the rectangles.
      throw new InputException(
          String.valueOf(e.getMessage()).replace("--columns ", "--point-columns "), e);
    }
  }

  /** Refuses an output that would replace the input, or that has no folder to go in. */
  public static void requireSafeTarget(Path target, String input) {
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
    options = measuring(options);
    options = antimeridian == null ? options : options.withAntimeridian(antimeridian);
    options = skipMissing ? options.skippingMissing() : options;
    return encoding == null ? options : options.withEncoding(encoding);
  }

  private ReadOptions measuring(ReadOptions options) {
    ReadOptions labelled = label == null ? options : options.withLabel(label);
    return sizes == null ? labelled : labelled.withSizes(sizes);
  }
}
