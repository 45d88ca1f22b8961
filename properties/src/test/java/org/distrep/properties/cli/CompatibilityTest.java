package org.distrep.properties.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.properties.Counterexample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a release wrote must open in every later one. Never edit them: add new ones. */
class CompatibilityTest {
  private static final Path STORED = Path.of("src/test/resources/stored/v1");
  private static final Path INSTANCE = STORED.resolve("instance.json");
  private static final Instance FOUR_SQUARES =
      Instance.of(Collections.nCopies(4, Rectangle.of(0, 0, 6, 6)));

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "geojson"})
  void instancesAndAnswersOpen(String extension) {
    assertThat(InstanceFiles.read(STORED.resolve("instance." + extension))).isEqualTo(FOUR_SQUARES);
    JsonNode checked =
        Run.of("check", INSTANCE, STORED.resolve("answer." + extension), "--norm", "l1", "--json")
            .json(0);
    assertThat(checked.get("distance").asText()).isEqualTo("6");
  }

  @Test
  void knownAnswersOpenWhole() {
    assertThat(InstanceFiles.toJson(InstanceFiles.read(INSTANCE, ReadOptions.detect())).toString())
        .isEqualToIgnoringWhitespace(text(INSTANCE));
  }

  @Test
  void certificateStillChecks() {
    assertThat(
            Run.of("check", INSTANCE, STORED.resolve("certificate.txt"), "--json")
                .json(0)
                .get("upper")
                .asText())
        .isEqualTo("6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"certificate.txt", "answer.json"})
  void filesWithSizesStillCheck(String name) {
    Path sized = STORED.resolveSibling("sizes");
    assertThat(
            Run.of("check", sized.resolve("instance.json"), sized.resolve(name), "--json")
                .json(0)
                .get("sizes"))
        .hasToString("[[2,1],[2,1],[4,2]]");
  }

  @Test
  void counterexampleStillConvicts() {
    Counterexample saved = Counterexample.read(STORED.resolve("counterexample.json"));
    assertThat(saved.instance()).isEqualTo(FOUR_SQUARES);
    assertThat(saved.violation().betterPoints()).hasSize(4);
    assertThat(
            Run.of("replay", STORED.resolve("counterexample.json"), "--solver", saved.solver())
                .exit())
        .isEqualTo(1);
  }

  @Test
  void auditResultOpensWhole() throws IOException {
    assertContains(
        Run.of("merge", STORED.resolve("audit.json"), "--json").json(1),
        new ObjectMapper().readTree(text(STORED.resolve("audit.json"))));
  }

  @Test
  void shardsWithoutADigestMergeWithAWarning(@TempDir Path folder) throws IOException {
    String half = text(STORED.resolve("audit.json")).replace("\"shards\": 1", "\"shards\": 2");
    Path first = Files.writeString(folder.resolve("1.json"), half);
    Path second =
        Files.writeString(folder.resolve("2.json"), half.replace("\"shard\": 1", "\"shard\": 2"));
    Run merged = Run.of("merge", first, second, "--json", "--report", folder);
    assertThat(merged.json(1).get("cases").asInt()).isEqualTo(2);
    assertThat(merged.err()).contains("warning", "no digest");
    assertThat(Run.of("compare", first, second).err()).contains("run that audit again");
  }

  /** A later release may add fields, but must keep each stored one with its value. */
  private static void assertContains(JsonNode now, JsonNode stored) {
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(field -> assertContains(now.required(field.getKey()), field.getValue()));
    } else if (stored.isArray()) {
      assertThat(now).hasSameSizeAs(stored);
      IntStream.range(0, stored.size()).forEach(i -> assertContains(now.get(i), stored.get(i)));
    } else {
      assertThat(now).isEqualTo(stored);
    }
  }

  /** Our own documents are parsed too, so they are fuzzed like the other files. */
  @Property(seed = "1", tries = 400)
  void damagedDocumentIsReadOrRefused(@ForAll boolean audit, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces =
        List.of("", "null", "[]", "{}", "-1", "0", "\"x\"", "1e999", "\"\\u0000\"", "99999999999");
    String sound = text(STORED.resolve(audit ? "audit.json" : "counterexample.json"));
    List<MatchResult> values =
        Pattern.compile("\"(\\\\.|[^\"])*+\"|[\\w.]+|\\[[^\\[\\]]*]")
            .matcher(sound)
            .results()
            .toList();
    MatchResult hit = values.get(random.nextInt(values.size()));
    Path file = Files.createTempFile("damaged", ".json");
    try {
      Files.writeString(
          file,
          sound.substring(0, hit.start())
              + pieces.get(random.nextInt(pieces.size()))
              + sound.substring(hit.end()));
      Run run = Run.of(audit ? "merge" : "replay", file);
      assertThat(run.exit()).as(run.err()).isBetween(0, 3);
    } finally {
      Files.delete(file);
    }
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
