package org.distrep.corpus.io;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.SizeChoice;
import org.distrep.corpus.internal.entry.Request;
import org.distrep.corpus.internal.text.NumberStyle;
import org.distrep.corpus.internal.text.ReadSettings;

/** Settles what a file leaves open, and says where warnings go. Immutable. */
public final class ReadOptions {
  // Each is set only on a fresh copy, before that is handed out.
  private Optional<Charset> encoding = Optional.empty();
  private Optional<DecimalMark> decimalMark = Optional.empty();
  private Optional<ColumnChoice> columns = Optional.empty();
  private Optional<Size> box = Optional.empty();
  private Optional<SizeChoice> sizes = Optional.empty();
  private Optional<Size> label = Optional.empty();
  private Optional<Norm> norm = Optional.empty();
  private Optional<Antimeridian> antimeridian = Optional.empty();
  private Optional<Request.Selection> where = Optional.empty();
  private boolean skipsMissing;
  private boolean moves;
  private boolean shapes;
  private int count = 1;
  private Consumer<String> warnings = warning -> {};

  private ReadOptions() {}

  /** Returns options that detect everything and drop warnings. */
  public static ReadOptions detect() {
    return new ReadOptions();
  }

  /** Sets the encoding of a file that has no byte-order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    return changed(copy -> copy.encoding = Optional.of(encoding));
  }

  /** Sets the decimal mark of a table. */
  public ReadOptions withDecimalMark(DecimalMark decimalMark) {
    return changed(copy -> copy.decimalMark = Optional.of(decimalMark));
  }

  /** Sets where to say what was assumed or passed over. */
  public ReadOptions withWarnings(Consumer<String> warnings) {
    return changed(copy -> copy.warnings = warnings);
  }

  /**
   * Says which column or field is which, as in {@code xmin=A,ymin=B,xmax=C,ymax=D,name=E}. A role
   * is any heading that is understood, and a column is a heading or a number counted from 1.
   *
   * @throws InputException if the text is not of that form
   */
  public ReadOptions withColumns(String roles) {
    return changed(copy -> copy.columns = Optional.of(ColumnChoice.parse(roles)));
  }

  /**
   * Reads an instance from a file of points, each of which stands for a box of this size around it.
   */
  public ReadOptions withBox(Size size) {
    return changed(copy -> copy.box = Optional.of(size));
  }

  /**
   * Says that distances, stated or to be written, are measured in the widths and heights of labels.
   */
  public ReadOptions withLabel(Size size) {
    return changed(copy -> copy.label = Optional.of(size));
  }

  /**
   * Gives each item a size: {@code radius=COLUMN}, {@code diameter=COLUMN}, {@code
   * width=COLUMN,height=COLUMN}, {@code text=WxH} for each letter of its name, or {@code own},
   * which makes each rectangle an item on its centre.
   *
   * @throws InputException if the text is none of those
   */
  public ReadOptions withSizes(String spec) {
    return changed(copy -> copy.sizes = Optional.of(SizeChoice.parse(spec)));
  }

  /**
   * Keeps each point in its geometry, and not only in the bounding box of that. If every geometry
   * fills its box, the instance still has no shapes.
   */
  public ReadOptions withShapes() {
    return changed(copy -> copy.shapes = true);
  }

  /**
   * Asks for so many points in each entry, which is repeated that often in a row.
   *
   * @throws InputException if the count is not positive
   */
  public ReadOptions withCount(int points) {
    if (points < 1) {
      throw new InputException("--count must be at least 1");
    }
    return changed(copy -> copy.count = points);
  }

  /**
   * Returns the norm that suits what these options measure: L∞ for labels and boxes, and else L2.
   */
  public Norm usualNorm() {
    return label.isPresent() ? Norm.LINF : sizes.map(SizeChoice::norm).orElse(Norm.L2);
  }

  /** Reads a file of points without a box too, as {@link SourceFile#holdsAnchors anchors}. */
  public ReadOptions admittingAnchors() {
    return changed(copy -> copy.moves = true);
  }

  /** Sets the norm of a distance that an answer states without one. */
  public ReadOptions withNorm(Norm fallback) {
    return changed(copy -> copy.norm = Optional.of(fallback));
  }

  /** Sets what to do with a shape across the antimeridian. */
  public ReadOptions withAntimeridian(Antimeridian choice) {
    return changed(copy -> copy.antimeridian = Optional.of(choice));
  }

  /** Passes over entries in which a coordinate is null or empty, with a warning. */
  public ReadOptions skippingMissing() {
    return changed(copy -> copy.skipsMissing = true);
  }

  /** Reads only the rectangles in which a column or a field has a value, such as one image's. */
  public ReadOptions where(String field, String value) {
    return changed(copy -> copy.where = Optional.of(new Request.Selection(field, value)));
  }

  int count() {
    return count;
  }

  boolean hasBox() {
    return box.isPresent();
  }

  boolean choosesSizes() {
    return sizes.isPresent();
  }

  /** Points without a box are read for items that are to move, or that have sizes. */
  boolean admitsAnchors() {
    return box.isEmpty() && sizes.map(choice -> choice.kind() != SizeChoice.Kind.OWN).orElse(moves);
  }

  boolean shifts() {
    return antimeridian.equals(Optional.of(Antimeridian.SHIFT));
  }

  Optional<Size> label() {
    return label;
  }

  Optional<Norm> norm() {
    return norm;
  }

  ReadSettings settings() {
    return new ReadSettings(
        encoding, decimalMark.map(mark -> NumberStyle.valueOf(mark.name())), warnings);
  }

  Request request(Optional<Instance> answerTo, ReadSettings named) {
    return new Request(
        answerTo,
        box.filter(size -> answerTo.isEmpty()),
        sizes.filter(choice -> answerTo.isEmpty()),
        columns,
        antimeridian.map(choice -> Request.Crossing.valueOf(choice.name())),
        where.filter(any -> answerTo.isEmpty()),
        skipsMissing,
        moves,
        shapes && answerTo.isEmpty(),
        named);
  }

  private ReadOptions changed(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    copy.columns = columns;
    copy.box = box;
    copy.sizes = sizes;
    copy.label = label;
    copy.norm = norm;
    copy.antimeridian = antimeridian;
    copy.where = where;
    copy.skipsMissing = skipsMissing;
    copy.moves = moves;
    copy.shapes = shapes;
    copy.count = count;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }
}
