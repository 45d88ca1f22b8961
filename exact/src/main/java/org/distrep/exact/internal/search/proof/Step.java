package org.distrep.exact.internal.search.proof;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** One derived clause of a proof, as docs/certificates.md specifies it. */
public abstract class Step {
  private static final Step[] NO_PREMISES = {};

  /** The number under which this was written, or 0. */
  int number;

  Step[] premises() {
    return NO_PREMISES;
  }

  /** Writes the lines of this step, whose premises have been written. */
  abstract void write(ProofWriter out) throws IOException;

  /**
   * A case moves one edge of a point's box.
   *
   * @param aCase the case
   * @param node the point, times 4, plus 0 to 3 for xmin, ymin, xmax and ymax
   * @param value the new place of the edge in the unit square
   */
  public record Narrowing(int aCase, int node, double value) {}

  /** Some cases cover another, or all directions that matter if the parent is negative. */
  public static final class Cover extends Step {
    private final int parent;
    private final int[] cases;

    public Cover(int parent, int[] cases) {
      this.parent = parent;
      this.cases = cases;
    }

    @Override
    void write(ProofWriter out) throws IOException {
      out.begin(parent < 0 ? "cover" : "split", this);
      if (parent >= 0) {
        out.addCase(parent);
      }
      for (int aCase : cases) {
        out.addCase(aCase);
      }
      out.end();
    }
  }

  /** A case cannot hold in the narrowed boxes. */
  public static final class Empty extends Step {
    private final List<Narrowing> narrowings;
    private final int aCase;

    public Empty(List<Narrowing> narrowings, int aCase) {
      this.narrowings = narrowings;
      this.aCase = aCase;
    }

    @Override
    void write(ProofWriter out) throws IOException {
      out.narrow(narrowings);
      out.begin("empty", this);
      out.addCase(aCase);
      out.end();
    }
  }

  /** A weighted sum of inequalities cannot hold in the narrowed boxes. */
  public static final class Sum extends Step {
    private final List<Narrowing> narrowings;
    private final int[] terms;
    private final IntFunction<BigFraction> weights;

    public Sum(List<Narrowing> narrowings, int[] terms, IntFunction<BigFraction> weights) {
      this.narrowings = narrowings;
      this.terms = terms;
      this.weights = weights;
    }

    @Override
    void write(ProofWriter out) throws IOException {
      out.narrow(narrowings);
      out.begin("sum", this);
      for (int k = 0; k < terms.length; k++) {
        out.add(weights.apply(k));
        out.add(Inequality.nameOf(terms[k]));
        out.addCase(Inequality.caseOf(terms[k]));
      }
      out.end();
    }
  }

  /** A clause follows from earlier ones by unit propagation. */
  public static final class Resolution extends Step {
    private final int[] literals;
    private final Step[] premises;

    public Resolution(int[] literals, Step[] premises) {
      this.literals = literals;
      this.premises = premises;
    }

    @Override
    Step[] premises() {
      return premises;
    }

    @Override
    void write(ProofWriter out) throws IOException {
      out.begin("resolve", this);
      for (int literal : literals) {
        out.addLiteral(literal);
      }
      out.add("by");
      for (Step premise : premises) {
        out.add(premise.number);
      }
      out.end();
    }
  }
}
