package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Distance;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rationals;
import org.distrep.corpus.Rectangle;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proofs that several jobs write, and proofs that are long or compressed. */
class PartsTest {
  private static final List<Norm> ALL = List.of(Norm.values());

  @TempDir Path folder;

  private static Distance length(Norm norm, String length) {
    return Distance.ofLength(norm, Rationals.parse(length));
  }

  private List<Path> parts(Instance instance, Distance x, int jobs, String name) {
    List<Path> files =
        IntStream.rangeClosed(1, jobs)
            .mapToObj(job -> folder.resolve(name.formatted(job)))
            .toList();
    for (int job = 1; job <= jobs; job++) {
      assertThat(Oracle.standard().refute(instance, x, job, jobs, files.get(job - 1)).status())
          .isEqualTo(Part.Status.REFUTED);
    }
    return files;
  }

  private static String verdict(Instance instance, Path... parts) {
    return CertificateChecker.check(instance, List.of(parts), ALL)
            instanceof CheckResult.Invalid invalid
        ? invalid.reason()
        : "valid";
  }

  /** Each distance is above the best that is known, and too near it for one job's first try. */
  @ParameterizedTest
  @CsvSource({"17, L2, 0.3062, lemma", "indiana, L2, 0.3715, share", "oklahoma, L1, 0.67667, skip"})
  void partsProveTogetherWhatNoneDoesAlone(String input, Norm norm, String length, String rule)
      throws IOException {
    Instance instance = input.equals("17") ? Reference.squares(17) : Reference.state(input);
    List<Path> parts = parts(instance, length(norm, length), 2, "part%s");
    String first = Files.readString(parts.get(0));

    assertThat(first).contains("\n" + rule);
    assertThat(
            ((CheckResult.Valid)
                    CertificateChecker.check(instance, List.of(parts.get(1), parts.get(0)), ALL))
                .upper())
        .isLessThan(length(norm, length));
    assertThat(verdict(instance, parts.get(0))).isEqualTo("part 2 of 2 is missing");
    Path renumbered =
        Files.writeString(folder.resolve("renumbered"), first.replace("part 1 2", "part 2 2"));
    Path alone = Files.writeString(folder.resolve("alone"), first.replace("part 1 2", "part 1 1"));
    assertThat(List.of(verdict(instance, parts.get(0), renumbered), verdict(instance, alone)))
        .doesNotContain("valid");
  }

  @Test
  void aRepeatedOrForeignPartIsNamed() throws IOException {
    Instance squares = Reference.squares(13);
    List<Path> parts = parts(squares, length(Norm.L2, "0.367"), 3, "part%s.gz");
    Path foreign = parts(squares, length(Norm.L2, "0.368"), 3, "other%s").get(0);
    Path copy = Files.copy(parts.get(1), folder.resolve("copy.gz"));
    byte[] whole = Files.readAllBytes(copy);
    Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(whole, whole.length - 3));

    assertThat(verdict(squares, parts.toArray(Path[]::new))).isEqualTo("valid");
    assertThat(verdict(squares, parts.get(0), parts.get(1), copy))
        .isEqualTo(parts.get(1) + " and " + copy + " are both part 2 of 3");
    assertThat(verdict(squares, foreign, parts.get(1), parts.get(2)))
        .startsWith(foreign + " is of another proof");
    assertThat(verdict(squares, parts.get(0), cut, parts.get(2)))
        .startsWith(cut + ": ")
        .endsWith("damaged or cut off");
    assertThat(verdict(Reference.squares(12), parts.get(2), parts.get(0)))
        .startsWith(parts.get(2) + ": ")
        .endsWith("another instance");
  }

  /** Each part is sound by itself, but one skips the left half and the other the lower. */
  @Test
  void partsThatDivideTheCasesDifferentlyAreRejected() throws IOException {
    Instance pair = Instance.of(Rectangle.of(0, 0, 10, 10), Rectangle.of(0, 0, 0, 0));
    String start =
        Files.readString(parts(pair, length(Norm.L1, "30"), 2, "part%s").get(0))
            .replaceFirst("(?s)pair .*", "regions 0 0 1\n");
    Path first =
        Files.writeString(
            folder.resolve("first"), start + "split 1 1 0 5\nshare\nclash 1 2\nshare\nend\n");
    String second =
        start.replace("part 1 2", "part 2 2") + "split 1 %s 5\nshare\nshare\nclash 1 2\nend\n";

    assertThat(
            verdict(
                pair, first, Files.writeString(folder.resolve("fits"), second.formatted("1 0"))))
        .isEqualTo("valid");
    assertThat(
            verdict(pair, first, Files.writeString(folder.resolve("odd"), second.formatted("0 1"))))
        .contains("divides the cases in another way");
  }

  /** Nine points reach just 1/2, and eighteen just the diagonal of a tile of 1/4 by 1/6. */
  @Test
  void aDistanceThatIsReachedIsNeverRefuted() {
    Path part = folder.resolve("part");

    assertThat(
            Oracle.standard()
                .refute(Reference.squares(9), length(Norm.L2, "0.49"), 1, 2, part)
                .status())
        .isEqualTo(Part.Status.REACHED);
    assertThat(part).doesNotExist();
    assertThat(
            Oracle.standard()
                .withStepLimit(40_000)
                .atLeast(Reference.squares(18), new Distance(Norm.L2, BigFraction.of(13, 144))))
        .isNotInstanceOf(Reach.No.class);
  }

  @Test
  void aSingleJobProvesEvenADistanceThatIsBarelyOutOfReach() {
    Instance segments = Instance.of(Rectangle.of(0, 0, 2, 0), Rectangle.of(0, 0, 2, 0));
    Distance barely = length(Norm.L1, "2.0000000001");

    assertThat(
            ((CheckResult.Valid)
                    CertificateChecker.check(segments, parts(segments, barely, 1, "proof").get(0)))
                .upper())
        .isLessThan(barely);
  }

  /** The published optima are √13/12 and (6 − √2)/16. */
  @ParameterizedTest
  @CsvSource({"18, 0.30046260628866577443", "20, 0.28661165235168155945"})
  void squaresAreEnclosedInACompressedCertificate(int count, String known) {
    Path proof = folder.resolve("proof.gz");
    Optimum optimum =
        Oracle.standard().withThreads(1).certify(Reference.squares(count), Norm.L2, proof);

    assertThat(optimum.status() != Optimum.Status.BOUNDED && Reference.encloses(optimum, known))
        .as("%s", optimum)
        .isTrue();
    assertThat(CertificateChecker.isCertificate(proof)).isTrue();
    assertThat(CertificateChecker.check(Reference.squares(count), proof))
        .isEqualTo(new CheckResult.Valid(optimum.lower(), optimum.upper(), optimum.points()));
  }

  /**
   * With so small a heap, the clauses that prove this leave memory many times, and some before the
   * threshold rises.
   */
  @Test
  void aProofThatOutgrowsTheHeapIsFinished() throws IOException, InterruptedException {
    Path proof = folder.resolve("proof");
    Process search =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                PartsTest.class.getName(),
                proof.toString())
            .inheritIO()
            .start();

    assertThat(search.waitFor()).isZero();
    CheckResult.Valid valid =
        (CheckResult.Valid) CertificateChecker.check(Reference.state("oklahoma"), proof);
    assertThat(valid.upper())
        .isEqualTo(valid.lower())
        .isGreaterThanOrEqualTo(Reference.reached("oklahoma", Norm.L1));
  }

  public static void main(String[] arguments) {
    Oracle.standard()
        .withThreads(1)
        .certify(Reference.state("oklahoma"), Norm.L1, Path.of(arguments[0]));
  }
}
