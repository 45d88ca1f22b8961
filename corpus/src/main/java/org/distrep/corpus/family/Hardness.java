package org.distrep.corpus.family;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.distrep.corpus.Case;
import org.distrep.corpus.Distance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.hardness.Formula;
import org.distrep.corpus.hardness.Reduction;

/** Builds a hardness reduction as a case, with the optimum that its formula implies. */
final class Hardness {
  static final String DEFAULTS = "norm=l2 formula= variables=4 clauses=3";

  private static final int MOST = 10_000;

  private Hardness() {}

  static Case build(
      String name, Parameters parameters, long seed, BiFunction<Formula, Norm, Reduction> reduce) {
    Norm norm = Norm.parse(parameters.text("norm"));
    String file = parameters.text("formula");
    Formula formula =
        file.isEmpty()
            ? Formula.random(
                (int) parameters.integer("variables", 1, MOST),
                (int) parameters.integer("clauses", 0, MOST),
                seed)
            : Formula.readDimacs(Path.of(file));
    Reduction reduction = reduce.apply(formula, norm);
    Optional<List<Point>> witness = formula.satisfyingAssignment().map(reduction::points);
    Distance threshold = reduction.threshold();
    KnownOptimum known =
        witness.isPresent()
            ? new KnownOptimum(threshold, Optional.of(threshold), witness.get(), List.of())
            : new KnownOptimum(
                Distance.zero(norm),
                Optional.of(reduction.unsatisfiableBound().orElse(threshold)),
                List.of(),
                List.of());
    String note =
        "From the " + (witness.isPresent() ? "" : "un") + "satisfiable formula " + formula + ".";
    return new Case(name, note, reduction.instance(), List.of(known));
  }
}
