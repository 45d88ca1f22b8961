package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Items with their own sizes, from the file to the picture. */
class SizesCommandsTest {
  /** Discs of the radii 1 and 2 on a segment of 9 fit at three times their size. */
  private static final String DISCS =
      "name,xmin,ymin,xmax,ymax,r,d\nAsh,0,0,9,0,1,2\nBirch,0,0,9,0,2,4\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        Arguments.of(DISCS, "--sizes radius=r", "l2", "[[2,2],[4,4]]"),
        Arguments.of(DISCS, "--sizes diameter=D", "l2", "[[2,2],[4,4]]"),
        Arguments.of(DISCS, "--sizes height=r,width=d", "linf", "[[2,1],[4,2]]"),
        Arguments.of(DISCS, "--sizes text=0.5x2", "linf", "[[1.5,2],[2.5,2]]"),
        Arguments.of(
            "x;y;r\n0;0;1,5\n4;0;0\n", "--sizes radius=r --box 2x2", "l2", "[[3,3],[0,0]]"),
        Arguments.of(
            "x,y,w,h\n0,0,3,2\n9,0,1,2\n", "--sizes width=w,height=h", "linf", "[[3,2],[1,2]]"),
        Arguments.of(
            "x,y,w,h\n0,0,3,2\n9,0,1,2\n", "--sizes own --box 1x1", "linf", "[[3,2],[1,2]]"),
        Arguments.of(
            "x,y,r\n0,0,1\n1,1,\n5,0,2\n",
            "--sizes radius=r --box 1 --skip-missing",
            "l2",
            "[[2,2],[4,4]]"),
        Arguments.of(
            "[{\"x\":0,\"y\":0,\"r\":1},{\"x\":5,\"y\":0,\"r\":\"1/3\"}]",
            "--sizes diameter=r --box 1",
            "l2",
            "[[1,1],[\"1/3\",\"1/3\"]]"),
        Arguments.of(
            "{\"rectangles\":[[0,0,1,1],[0,0,1,1]],\"sizes\":[[1,2],[2,4]]}",
            "--norm l1",
            "l1",
            "[[1,2],[2,4]]"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormGivesItsSizesAndNorm(String input, String flags, String norm, String sizes) {
    JsonNode solved =
        Run.withInput(input, (Object[]) ("solve - --json " + flags).split(" ")).json(0);

    assertThat(solved.get("norm").asText()).isEqualTo(norm);
    assertThat(solved.get("sizes")).hasToString(sizes);
    assertThat(solved.get("version").asInt()).isEqualTo(2);
  }

  @Test
  void sizesAreUsedOnlyWhenAskedFor() {
    Run plain = Run.withInput(DISCS, "solve", "-", "--json");

    assertThat(plain.json(0).get("distanceSquared").asText()).isEqualTo("81");
    assertThat(plain.json(0).get("version").asInt()).isEqualTo(1);
    assertThat(plain.err()).contains("--sizes radius=r");
    assertThat(Run.withInput(DISCS, "solve", "-", "--sizes", "radius=r").err()).isEmpty();
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(
            DISCS.replace("2,4", "-2,4"),
            "solve - --sizes radius=r",
            "line 3: the r of #2 (Birch) is negative"),
        Arguments.of(
            DISCS.replace("2,4", ",4"),
            "solve - --sizes radius=r",
            "line 3: the r of #2 (Birch) is missing"),
        Arguments.of(
            DISCS.replace("2,4", "big,4"),
            "solve - --sizes radius=r",
            "line 3: the r of #2 (Birch): "),
        Arguments.of(DISCS, "solve - --sizes radius=size", "has no size for --sizes"),
        Arguments.of(DISCS, "solve - --sizes radius=xmax", "this is a coordinate"),
        Arguments.of(DISCS, "solve - --sizes big", "does not fit --sizes"),
        Arguments.of(DISCS, "solve - --sizes own", "line 2: the size of #1 (Ash) is 9x0"),
        Arguments.of(
            DISCS, "exact - --sizes text=1x1 --norm l2", "#1 (Ash) is 3x1 and #2 (Birch) is 5x1"),
        Arguments.of(DISCS, "place - --sizes radius=r --delta 1", "takes no sizes"),
        Arguments.of(
            DISCS, "solve - --sizes radius=r --label 2x1", "--label does not go with them"),
        Arguments.of("0,0,1,1\n0,0,2,2\n", "solve - --sizes text=1x1", "#1 has no name"),
        Arguments.of(
            "{\"rectangles\":[[0,0,1,1]],\"sizes\":[]}", "solve -", "expected 1 sizes, not 0"),
        Arguments.of(
            "{\"rectangles\":[[0,0,1,1]],\"sizes\":[[1,1]]}",
            "audit - --solver cat",
            "only with --family sized"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void badSizesAreRefusedByName(String input, String command, String cause) {
    Run run = Run.withInput(input, (Object[]) command.split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "geojson"})
  void writtenPointsAreCheckedAndDrawnAtTheirSizes(String kind) throws IOException {
    Path discs = file("discs.csv", DISCS);
    Path out = folder.resolve("out." + kind);
    Run.of("solve", discs, "--sizes", "radius=r", "--out", out);

    assertThat(Run.of("check", discs, out, "--sizes", "radius=r").out())
        .contains("reach 3 in l2", "300% of their size", "#1 (Ash) of 2x2 and #2 (Birch) of 4x4");
    assertThat(Run.of("draw", discs, out, "--sizes", "radius=r").out())
        .contains("rx=\"46.7\"", "rx=\"93.3\"", "no items overlap");
  }

  @Test
  void whatWasFoundWithSizesIsNotJudgedWithout() throws IOException {
    Path discs = file("discs.csv", DISCS);
    Path out = folder.resolve("out.json");
    Path proof = folder.resolve("proof");
    Run.of("exact", discs, "--sizes", "radius=r", "--out", out, "--certificate", proof);

    assertThat(Run.of("check", discs, proof, "--sizes", "radius=r").out()).contains("3 ≤ δ* ≤ 3");
    assertThat(Run.of("check", discs, proof).out()).contains("invalid", "for items with sizes");
    assertThat(Run.of("check", discs, out).err()).contains("give the same --sizes");
    assertThat(Run.of("check", discs, out, "--sizes", "radius=d").err())
        .contains("is not verified");
  }

  @Test
  void instanceKeepsItsSizesInJsonOrIsNotWritten() throws IOException {
    Case discs =
        InstanceFiles.read(file("discs.csv", DISCS), ReadOptions.detect().withSizes("radius=r"));
    InstanceFiles.write(folder.resolve("discs.json"), discs);

    assertThat(InstanceFiles.read(folder.resolve("discs.json"))).isEqualTo(discs.instance());
    assertThatThrownBy(() -> InstanceFiles.write(folder.resolve("copy.csv"), discs))
        .hasMessageContaining("the sizes would be lost");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void requestsCarrySizesOnlyInTheirFamily() throws IOException {
    for (String family : List.of("sized", "markers")) {
      Path log = folder.resolve(family + ".log");
      Run.of(
          "audit",
          "--family",
          family,
          "--tries",
          3,
          "--climb",
          0,
          "--max-size",
          3,
          "--counterexamples",
          folder,
          "--solver",
          "while read -r c; do echo \"$c\" >> '"
              + log
              + "'; echo '{\"unsupported\": \"no\"}'; done");

      assertThat(Files.readAllLines(log))
          .isNotEmpty()
          .allMatch(request -> request.contains("\"sizes\"") == family.equals("sized"));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void counterexampleAndResultKeepTheirSizes() throws IOException {
    String origin = "while read -r c; do echo '{\"points\": [[0, 0], [0, 0]]}'; done";
    Run audit =
        Run.of(
            "audit",
            "--family",
            "sized",
            "--norm",
            "l1",
            "--tries",
            5,
            "--climb",
            0,
            "--max-size",
            2,
            "--json",
            "--report",
            folder.resolve("report"),
            "--solver",
            origin);
    JsonNode found = audit.json(1).get("counterexamples").get(0);

    assertThat(audit.json(1).get("version").asInt()).isEqualTo(2);
    assertThat(found.get("sizes")).hasSize(2);
    assertThat(
            Run.of("merge", file("audit.json", audit.out()), "--json")
                .json(1)
                .get("counterexamples")
                .get(0)
                .get("sizes"))
        .isEqualTo(found.get("sizes"));
    assertThat(Run.of("replay", found.get("file").asText(), "--solver", origin).exit())
        .isEqualTo(1);
  }
}
