package org.distrep.exact.internal.search.proof;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.ints.Ints;

/** Writes the steps that a refutation used, and no others, in the user's coordinates. */
public final class ProofWriter {
  private static final List<String> EDGES = List.of("xmin", "ymin", "xmax", "ymax");

  /**
   * The meaning of a case, in the frame: the second point lies in a cone from the first.
   *
   * @param first the rectangle of the apex
   * @param second the other rectangle
   * @param from where the cone begins
   * @param to where it ends, counterclockwise
   */
  public record CaseCone(int first, int second, Vector from, Vector to) {}

  private final Writer out;
  private final Frame frame;
  private final IntFunction<CaseCone> cones;
  private final StringBuilder line = new StringBuilder();
  private final Ints caseNumbers = new Ints();
  private int caseCount;
  private int stepCount;

  public ProofWriter(Writer out, Frame frame, IntFunction<CaseCone> cones) {
    this.out = out;
    this.frame = frame;
    this.cones = cones;
  }

  public void write(Step last) throws IOException {
    Deque<Step> pending = new ArrayDeque<>(List.of(last));
    while (!pending.isEmpty()) {
      Step step = pending.element();
      if (step.number == 0) {
        int waiting = pending.size();
        for (Step premise : step.premises) {
          if (premise.number == 0) {
            pending.push(premise);
          }
        }
        if (pending.size() > waiting) {
          continue;
        }
        step.lines.write(this, step);
        end();
      }
      pending.pop();
    }
  }

  void begin(String rule, Step step) {
    step.number = ++stepCount;
    line.append(rule).append(' ').append(step.number);
  }

  void add(String word) {
    line.append(' ').append(word);
  }

  void add(int number) {
    line.append(' ').append(number);
  }

  void add(BigFraction number) {
    add(Proof.text(number));
  }

  void addCase(int aCase) throws IOException {
    add(numberOf(aCase));
  }

  void addLiteral(int literal) throws IOException {
    int number = numberOf(Literals.caseOf(literal));
    add(Literals.isPositive(literal) ? number : -number);
  }

  private void end() throws IOException {
    out.append(line.append('\n'));
    line.setLength(0);
  }

  void narrow(List<Step.Narrowing> narrowings) throws IOException {
    for (Step.Narrowing narrowing : narrowings) {
      line.append("narrow");
      addCase(narrowing.aCase());
      add(rectangleNumber(narrowing.node() / 4));
      add(EDGES.get(narrowing.node() % 4));
      add(frame.coordinateForUser(frame.fromUnit(narrowing.value()), narrowing.node() % 2));
      end();
    }
  }

  /** Defines a case on first use, ahead of the line that is being put together. */
  private int numberOf(int aCase) throws IOException {
    while (caseNumbers.size() <= aCase) {
      caseNumbers.add(0);
    }
    if (caseNumbers.get(aCase) == 0) {
      caseNumbers.set(aCase, ++caseCount);
      CaseCone cone = cones.apply(aCase);
      out.write("case " + caseCount + " " + rectangleNumber(cone.first()));
      out.write(" " + rectangleNumber(cone.second()) + text(cone.from()) + text(cone.to()) + "\n");
    }
    return caseNumbers.get(aCase);
  }

  private String text(Vector ray) {
    return " "
        + Proof.text(frame.lengthForUser(ray.x()))
        + " "
        + Proof.text(frame.lengthForUser(ray.y()));
  }

  private int rectangleNumber(int rectangle) {
    return frame.problem.indices().get(rectangle) + 1;
  }
}
