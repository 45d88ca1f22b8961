package org.distrep.corpus.internal.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.column.SizeChoice;
import org.distrep.corpus.internal.text.Cells;
import org.distrep.corpus.internal.text.Limits;
import org.distrep.corpus.internal.text.NumberStyle;

/** Reads the size of one entry after another, in the way that the user chose. */
final class ItemSizes {
  private static final Pattern LETTER = Pattern.compile("\\X");

  private final SizeChoice choice;
  private final boolean skipsMissing;
  private boolean begun;
  private String firstMissing = "";
  private final List<Size> sizes = new ArrayList<>();

  ItemSizes(SizeChoice choice, boolean skipsMissing) {
    this.choice = choice;
    this.skipsMissing = skipsMissing;
  }

  static Rectangle anchorOf(Rectangle item) {
    BigFraction x = item.centre().x().toFraction();
    BigFraction y = item.centre().y().toFraction();
    return new Rectangle(x, y, x, y);
  }

  /** Says why the first entry that was passed over has no size. */
  String firstMissing() {
    return firstMissing.replaceFirst("; give --skip-missing.*", "");
  }

  boolean hasBegun() {
    return begun;
  }

  /** Reads an entry's size, and returns false if it has none and is to be passed over. */
  boolean add(
      Rectangle box, Attributes others, String label, Function<String, InputException> refusal) {
    begun = true;
    Map<String, String> cells = choice.columns().isEmpty() ? Map.of() : others.cells();
    Optional<String> missing = whyMissing(cells, label);
    if (missing.isPresent() && !skipsMissing) {
      throw refusal.apply(missing.get());
    }
    firstMissing = firstMissing.isEmpty() ? missing.orElse("") : firstMissing;
    try {
      if (missing.isEmpty()) {
        sizes.add(read(box, cells, others.hasDecimalComma(), label));
      }
    } catch (InputException e) {
      throw refusal.apply(String.valueOf(e.getMessage()));
    }
    return missing.isEmpty();
  }

  /** Says which of an entry's fields should hold a size and does not, if one does not. */
  private Optional<String> whyMissing(Map<String, String> cells, String label) {
    for (String column : choice.columns()) {
      Optional<String> cell = find(column, cells);
      if (cell.isEmpty()) {
        return Optional.of(
            "%s has no %s for --sizes; its other fields are %s"
                .formatted(label, column, cells.keySet()));
      }
      if (Cells.isMissing(cell.get())) {
        return Optional.of(
            "the %s of %s is missing; give --skip-missing to pass over such entries"
                .formatted(column, label));
      }
    }
    return Optional.empty();
  }

  /**
   * Reads a size that is not missing. One that follows from a name waits until the names are
   * settled.
   */
  private Size read(
      Rectangle box, Map<String, String> cells, boolean hasDecimalComma, String label) {
    List<BigFraction> values = new ArrayList<>();
    for (String column : choice.columns()) {
      String number = Cells.plainNumber(find(column, cells).orElseThrow());
      try {
        values.add(
            Limits.coordinate(
                (hasDecimalComma ? NumberStyle.COMMA : NumberStyle.POINT)
                    .respell(number)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "\""
                                    + number
                                    + "\" is not a number with this file's decimal mark"))));
      } catch (InputException e) {
        throw e.at("the " + column + " of " + label);
      }
      if (values.get(values.size() - 1).signum() < 0) {
        throw new InputException("the %s of %s is negative: %s".formatted(column, label, number));
      }
    }
    Size size =
        switch (choice.kind()) {
          case RADIUS -> new Size(values.get(0).multiply(2), values.get(0).multiply(2));
          case DIAMETER, SIDES -> new Size(values.get(0), values.get(values.size() - 1));
          case OWN -> new Size(box.width(), box.height());
          case TEXT -> choice.letter().orElseThrow();
        };
    if (size.width().isZero() != size.height().isZero()) {
      throw new InputException(
          "the size of %s is %s: both sides must be positive, or both 0 for a bare point"
              .formatted(label, size));
    }
    return size;
  }

  Instance addTo(Instance instance) {
    for (int i = 0; i < instance.size() && choice.letter().isPresent(); i++) {
      Size letter = choice.letter().get();
      long letters = LETTER.matcher(instance.names().get(i)).results().count();
      if (letters == 0) {
        throw new InputException(
            instance.label(i)
                + " has no name for --sizes to measure; --columns name=COLUMN chooses the names");
      }
      sizes.set(i, new Size(letter.width().multiply(letters), letter.height()));
    }
    return instance.withSizes(sizes);
  }

  /** A column without a heading goes by its number. */
  private static Optional<String> find(String column, Map<String, String> cells) {
    return Optional.ofNullable(cells.get(column))
        .or(
            () ->
                cells.entrySet().stream()
                    .filter(
                        cell ->
                            cell.getKey().equalsIgnoreCase(column)
                                || cell.getKey().equals("column" + column))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }
}
