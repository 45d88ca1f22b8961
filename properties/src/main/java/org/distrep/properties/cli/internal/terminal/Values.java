package org.distrep.properties.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.Size;
import org.distrep.corpus.Surd;
import org.distrep.exact.Engine;
import org.distrep.properties.claims.Claim;
import org.distrep.properties.inputs.InputFamily;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** How the values of options are read. */
public final class Values {
  private static final Pattern DURATION =
      Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?)(ms|s|m|h)");
  private static final Map<String, Integer> MILLIS =
      Map.of("ms", 1, "s", 1_000, "m", 60_000, "h", 3_600_000);

  private Values() {}

  public static void register(CommandLine line) {
    register(line, Norm.class, Norm::parse);
    register(line, BigFraction.class, Rationals::parse);
    register(line, Size.class, Size::parse);
    register(line, Rectangle.class, Values::rectangle);
    register(line, Claim.class, Claim::parse);
    register(line, InputFamily.class, InputFamily::parse);
    register(line, Duration.class, Values::duration);
    register(line, Engine.class, Values::engine);
    register(line, Charset.class, Values::charset);
  }

  /** Reads two whole numbers around a separator, as in {@code 2/8} or {@code -5..5}. */
  public static long[] pair(String option, String text, String separator) {
    String number = "(-?[0-9]{1,19})";
    Matcher parts = Pattern.compile(number + Pattern.quote(separator) + number).matcher(text);
    if (!parts.matches()
        || new BigInteger(parts.group(1))
                .abs()
                .max(new BigInteger(parts.group(2)).abs())
                .bitLength()
            >= Long.SIZE) {
      throw new InputException(
          option + " takes two whole numbers, as in 1" + separator + "8, not \"" + text + "\"");
    }
    return new long[] {Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))};
  }

  /** Reads a positive distance from an option that gives its length, or its twin for the square. */
  public static Optional<Distance> distance(
      String option, Norm norm, @Nullable BigFraction length, @Nullable BigFraction square) {
    if (length != null && square != null) {
      throw new InputException("give " + option + " or " + option + "-squared, not both");
    }
    BigFraction given = length == null ? square : length;
    if (given == null) {
      return Optional.empty();
    }
    if (given.signum() <= 0) {
      throw new InputException(option + " must be positive");
    }
    if (length != null) {
      return Optional.of(Distance.ofLength(norm, length));
    }
    if (!norm.isSquared() && !Surd.sqrt(given).isRational()) {
      throw new InputException(
          "in " + norm.id() + ", " + option + "-squared must be the square of a fraction");
    }
    return Optional.of(
        new Distance(norm, norm.isSquared() ? given : Surd.sqrt(given).toFraction()));
  }

  private static Rectangle rectangle(String text) {
    List<BigFraction> edges =
        Stream.of(text.split(",", -1)).map(String::strip).map(Rationals::parse).toList();
    if (edges.size() != 4) {
      throw new InputException("\"" + text + "\" is not four numbers, as in 0,0,800,600");
    }
    return new Rectangle(edges.get(0), edges.get(1), edges.get(2), edges.get(3));
  }

  private static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches()) {
      throw new InputException("\"" + text + "\" is not a duration such as 500ms, 10s or 2m");
    }
    BigDecimal unit = BigDecimal.valueOf(Objects.requireNonNull(MILLIS.get(parts.group(2))));
    return Duration.ofMillis(new BigDecimal(parts.group(1)).multiply(unit).longValue());
  }

  private static Engine engine(String text) {
    String ids = Arrays.stream(Engine.values()).map(Engine::id).collect(Collectors.joining(", "));
    return Arrays.stream(Engine.values())
        .filter(engine -> engine.id().replace("-", "").equalsIgnoreCase(text.replace("-", "")))
        .findFirst()
        .orElseThrow(
            () -> new InputException("\"" + text + "\" is not an engine: use one of " + ids));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "\"" + name + "\" is not an encoding such as utf-8 or windows-1250", e);
    }
  }

  private static <T> void register(CommandLine line, Class<T> type, Function<String, T> parser) {
    line.registerConverter(
        type,
        text -> {
          try {
            return parser.apply(text);
          } catch (InputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
          }
        });
  }
}
