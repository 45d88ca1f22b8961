package org.distrep.exact.internal.search.proof;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.exact.internal.engine.Proof;
import org.distrep.exact.internal.engine.ScratchFile;
import org.distrep.exact.internal.engine.Vector;
import org.distrep.exact.internal.search.frame.Frame;
import org.distrep.exact.internal.search.ints.Ints;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps that a refutation used, and no others, in the user's coordinates. Steps that
 * memory cannot hold may be set aside in a temporary file, before it is known whether they will be
 * used.
 */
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

  private static final int FLUSHED_LENGTH = 1 << 16;

  private final Frame frame;
  private final IntFunction<CaseCone> cones;
  private final StringBuilder line = new StringBuilder();
  private final Ints caseNumbers = new Ints();
  private final Ints cases = new Ints();
  // The finished lines that are in neither file yet, and the file that they go to.
  private final StringBuilder text = new StringBuilder();
  private @Nullable Writer out;
  private @Nullable RandomAccessFile aside;
  private int definedCases;
  private int stepCount;

  public ProofWriter(Frame frame, IntFunction<CaseCone> cones) {
    this.frame = frame;
    this.cones = cones;
  }

  /** Moves a step, and all that it rests on, from memory to the temporary file. */
  public void setAside(Step step) {
    try {
      write(step);
    } catch (IOException e) {
      throw ScratchFile.explain(e);
    }
  }

  /** Writes the steps that were set aside, and then those that the last step still needs. */
  public void finish(Step last, Writer certificate) throws IOException {
    out = certificate;
    // The cones grow with the threshold, so none is defined until that is final.
    defineCases(certificate);
    if (aside != null) {
      aside.seek(0);
      byte[] bytes = new byte[FLUSHED_LENGTH];
      for (int length = aside.read(bytes); length > 0; length = aside.read(bytes)) {
        certificate.write(new String(bytes, 0, length, StandardCharsets.US_ASCII));
      }
      aside.close();
    }
    write(last);
    flush();
  }

  private void write(Step last) throws IOException {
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
        step.forget();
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

  void addCase(int aCase) {
    add(numberOf(aCase));
  }

  void addLiteral(int literal) {
    int number = numberOf(Literals.caseOf(literal));
    add(Literals.isPositive(literal) ? number : -number);
  }

  private void end() throws IOException {
    text.append(line).append('\n');
    line.setLength(0);
    if (text.length() > FLUSHED_LENGTH) {
      flush();
    }
  }

  private void flush() throws IOException {
    if (out == null) {
      aside = aside == null ? ScratchFile.open() : aside;
      aside.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    } else {
      defineCases(out);
      out.append(text);
    }
    text.setLength(0);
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

  /** Numbers a case on first use. */
  private int numberOf(int aCase) {
    while (caseNumbers.size() <= aCase) {
      caseNumbers.add(0);
    }
    if (caseNumbers.get(aCase) == 0) {
      cases.add(aCase);
      caseNumbers.set(aCase, cases.size());
    }
    return caseNumbers.get(aCase);
  }

  private void defineCases(Writer certificate) throws IOException {
    while (definedCases < cases.size()) {
      CaseCone cone = cones.apply(cases.get(definedCases++));
      certificate.write("case " + definedCases + " " + rectangleNumber(cone.first()));
      certificate.write(
          " " + rectangleNumber(cone.second()) + text(cone.from()) + text(cone.to()) + "\n");
    }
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
