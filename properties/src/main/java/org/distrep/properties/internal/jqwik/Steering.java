package org.distrep.properties.internal.jqwik;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.distrep.corpus.InputException;
import org.distrep.properties.internal.campaign.Choices;
import org.distrep.properties.internal.outcome.ExactFactor;

/** The system properties that steer the suites from the command line of a build. */
public final class Steering {
  // One for the whole run, so that a single number repeats it.
  private static final long RANDOM_SEED = new SplittableRandom().nextLong(1_000_000_000);

  private Steering() {}

  public static void apply(Choices choices) {
    read("distrep.seed", text -> text.equals("random") ? RANDOM_SEED : Long.parseLong(text))
        .ifPresent(seed -> choices.seed = seed);
    read("distrep.tries", Steering::positive)
        .ifPresent(tries -> choices.tries = Optional.of(tries));
    read("distrep.factor", ExactFactor::parse)
        .ifPresent(
            factor -> {
              choices.factor = Optional.of(factor);
              choices.hasFactor = true;
            });
  }

  private static int positive(String text) {
    int number = Integer.parseInt(text);
    if (number < 1) {
      throw new InputException("it must be at least 1");
    }
    return number;
  }

  private static <T> Optional<T> read(String name, Function<String, T> parser) {
    Optional<String> text = Optional.ofNullable(System.getProperty(name));
    try {
      return text.map(parser);
    } catch (NumberFormatException e) {
      throw new InputException(
          "-D" + name + "=" + text.orElseThrow() + ": this is not a whole number", e);
    } catch (InputException e) {
      throw e.at("-D" + name + "=" + text.orElseThrow());
    }
  }
}
