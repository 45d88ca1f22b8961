package org.distrep.properties.cli.internal.auditing;

import org.distrep.properties.cli.internal.terminal.Values;
import org.distrep.properties.inputs.InputFamily;
import org.distrep.properties.inputs.Inputs;
import org.distrep.properties.internal.cases.KnownCases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Narrows the generated inputs to what a solver supports. */
final class InputOptions {
  @Option(
      names = "--min-size",
      paramLabel = "N",
      order = 40,
      description = "The fewest rectangles (default 2).")
  private @Nullable Integer fewest;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      order = 41,
      description =
          "The most rectangles, up to 100000 (default 2000, or 6 for a factor below 1.5).")
  private @Nullable Integer most;

  @Option(
      names = "--range",
      paramLabel = "LOW..HIGH",
      order = 42,
      description = "Bounds on every coordinate.")
  private @Nullable String range;

  @Option(names = "--integers", order = 43, description = "Whole coordinates only.")
  private boolean integers;

  @Option(
      names = "--no-degenerate",
      order = 44,
      description = "No points and no segments, and of shapes only valid polygons.")
  private boolean solid;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      order = 39,
      description =
          "Keep to intervals, disjoint-intervals, equal-intervals, square (copies of one), markers (equal squares) or segments; give the items sizes, with sized; or send polygons, with shapes. With --separates: markers (equal sizes), intervals (a line) or equal-intervals (both).")
  private @Nullable InputFamily family;

  Inputs narrow(Inputs standard) {
    Inputs usual = family == null ? standard : standard.inFamily(family);
    // Known points convict a weak solver on these at once, whatever factor it claims.
    usual =
        family == InputFamily.SQUARE
            ? usual.withSize(usual.fewest(), KnownCases.MOST_IN_A_SQUARE)
            : usual;
    int low =
        fewest == null ? Math.min(usual.fewest(), most == null ? usual.most() : most) : fewest;
    Inputs inputs = usual.withSize(low, most == null ? Math.max(usual.most(), low) : most);
    if (range != null) {
      long[] ends = Values.pair("--range", range, "..");
      inputs = inputs.withRange(ends[0], ends[1]);
    }
    inputs = integers ? inputs.integersOnly() : inputs;
    return solid ? inputs.withoutDegenerate() : inputs;
  }

  boolean keepsTo(InputFamily kind) {
    return family == kind;
  }
}
