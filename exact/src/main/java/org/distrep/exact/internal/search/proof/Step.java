package org.distrep.exact.internal.search.proof;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** One derived clause of a proof, as docs/certificates.md specifies it. */
public final class Step {
  private static final Step[] NO_PREMISES = {};

  /** Writes the lines of a step, whose premises have been written. */
  interface Lines {
    void write(ProofWriter out, Step step) throws IOException;
  }

  /**
   * A case moves one edge of a point's box.
   *
   * @param node the point, times 4, plus 0 to 3 for xmin, ymin, xmax and ymax
   * @param value the new place of the edge in the unit square
   */
  public record Narrowing(int aCase, int node, double value) {}

  // Both are dropped once the step has been written.
  Step[] premises;
  Lines lines;

  /** The number under which this was written, or 0. */
  int number;

  private Step(Step[] premises, Lines lines) {
    this.premises = premises;
    this.lines = lines;
  }

  void forget() {
    premises = NO_PREMISES;
    lines = (out, step) -> {};
  }

  /** Some cases cover another, or all directions that matter if the parent is negative. */
  public static Step cover(int parent, int[] cases) {
    return new Step(
        NO_PREMISES,
        (out, step) -> {
          out.begin(parent < 0 ? "cover" : "split", step);
          if (parent >= 0) {
            out.addCase(parent);
          }
          for (int aCase : cases) {
            out.addCase(aCase);
          }
        });
  }

  /** A case cannot hold in the narrowed boxes. */
  public static Step empty(List<Narrowing> narrowings, int aCase) {
    return new Step(
        NO_PREMISES,
        (out, step) -> {
          out.narrow(narrowings);
          out.begin("empty", step);
          out.addCase(aCase);
        });
  }

  /** A weighted sum of inequalities cannot hold in the narrowed boxes. */
  public static Step sum(
      List<Narrowing> narrowings, int[] terms, IntFunction<BigFraction> weights) {
    return new Step(
        NO_PREMISES,
        (out, step) -> {
          out.narrow(narrowings);
          out.begin("sum", step);
          for (int k = 0; k < terms.length; k++) {
            out.add(weights.apply(k));
            out.add(Inequality.nameOf(terms[k]));
            out.addCase(Inequality.caseOf(terms[k]));
          }
        });
  }

  /** The clause's literals are not all false, or else the case is another job's. */
  public static Step skip(int[] literals) {
    return new Step(
        NO_PREMISES,
        (out, step) -> {
          out.begin("skip", step);
          for (int literal : literals) {
            out.addLiteral(literal);
          }
        });
  }

  /** A clause follows from earlier ones by unit propagation. */
  public static Step resolution(int[] literals, Step... premises) {
    return new Step(
        premises,
        (out, step) -> {
          out.begin("resolve", step);
          for (int literal : literals) {
            out.addLiteral(literal);
          }
          out.add("by");
          for (Step premise : premises) {
            out.add(premise.number);
          }
        });
  }
}
