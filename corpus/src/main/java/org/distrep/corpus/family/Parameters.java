package org.distrep.corpus.family;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Rationals;

/** The values of a family's parameters: what the user gave, over the defaults. */
final class Parameters {
  private static final int MOST_RECTANGLES = 2_000_000;

  private final Map<String, String> values;

  Parameters(Map<String, String> defaults, Map<String, String> given) {
    for (String name : given.keySet()) {
      if (!defaults.containsKey(name)) {
        throw new InputException(
            "there is no parameter \""
                + name
                + "\"; there are "
                + String.join(", ", defaults.keySet()));
      }
    }
    values = new HashMap<>(defaults);
    values.putAll(given);
  }

  String text(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** Returns the parameter {@code n}, the number of rectangles. */
  int count(int fewest) {
    return (int) integer("n", fewest, MOST_RECTANGLES);
  }

  long integer(String name, long low, long high) {
    BigFraction value;
    try {
      value = Rationals.parse(text(name));
    } catch (InputException e) {
      throw e.at(name);
    }
    if (!Rationals.isInteger(value)
        || value.compareTo(BigFraction.of(low)) < 0
        || value.compareTo(BigFraction.of(high)) > 0) {
      throw new InputException(name + " must be a whole number from " + low + " to " + high);
    }
    return value.getNumerator().longValueExact();
  }
}
