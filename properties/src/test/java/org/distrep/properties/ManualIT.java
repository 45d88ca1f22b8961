package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.distrep.corpus.json.Json;
import org.distrep.properties.claims.Claim;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the packaged product from outside the checkout: the manual's examples, and the jar alone.
 */
@DisabledOnOs(OS.WINDOWS)
@Execution(ExecutionMode.CONCURRENT)
class ManualIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern CONSOLE = Pattern.compile("```console\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern JAVA = Pattern.compile("```java\\n(class My.*?)```", Pattern.DOTALL);

  private static final List<String> LINKED = List.of("distrep", "corpus", "properties");

  private record Outcome(int exit, String out, String err) {}

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void linkTheCheckoutIntoAFolderWithSpaces() throws IOException {
    folder = Files.createDirectory(temporary.resolve("my project"));
    for (String name : LINKED) {
      Files.createSymbolicLink(folder.resolve(name), ROOT.resolve(name));
    }
  }

  @AfterEach
  void removeTheLinks() throws IOException {
    for (String name : LINKED) {
      Files.delete(folder.resolve(name));
    }
  }

  static Stream<String> consoleBlocks() throws IOException {
    return CONSOLE.matcher(manual()).results().map(block -> block.group(1));
  }

  /** Each line shown must be printed, in order. A line of three dots stands for any others. */
  @ParameterizedTest(name = "block {index}")
  @MethodSource("consoleBlocks")
  void exampleInTheManualPrintsWhatItShows(String block) throws Exception {
    for (String interpreter : List.of("python3", "node")) {
      assumeTrue(
          !block.contains(interpreter + " ") || shell("command -v " + interpreter).exit == 0,
          interpreter + " is not installed");
    }
    for (String step : block.substring("$ ".length()).split("\n\\$ ")) {
      List<String> lines = step.lines().toList();
      Outcome outcome = shell(lines.get(0));
      assertThat(outcome.exit)
          .as(step + outcome)
          .isEqualTo(step.contains("Verdict: violated") ? 1 : 0);
      List<String> shown = lines.stream().skip(1).filter(line -> !line.equals("...")).toList();
      if (!shown.isEmpty()) {
        assertThat(outcome.out.lines()).as(step).containsSubsequence(shown);
      }
    }
  }

  @Test
  void javaInTheManualIsThatOfTheExampleProject() throws IOException {
    String source =
        Files.readString(Path.of("examples/maven-project/src/test/java/example/MySolverTest.java"));
    assertThat(JAVA.matcher(manual()).results())
        .isNotEmpty()
        .allMatch(block -> source.contains(block.group(1)));
  }

  /** Runs the workflow's own scripts, on a solver that fails. */
  @Test
  void workflowMergesItsShardsIntoOneVerdict() throws Exception {
    List<String> scripts = scriptsOf("examples/audit-workflow.yml");
    String settings =
        "set -e; DISTREP=properties/target/distrep.jar TRIES=1 SOLVER=\""
            + "while read c; do echo '{\\\"error\\\": 1}'; done\"\n";
    for (int shard = 1; shard <= 4; shard++) {
      assertThat(shell("SHARD=" + shard + "; " + settings + scripts.get(0)).exit).isZero();
    }
    assertThat(shell(settings + scripts.get(1)).out).contains("Verdict: violated");
    assertThat(folder.resolve("shards/report/index.html")).exists();
  }

  /** Runs the job array's script once for each index, as Slurm would, and then the CI matrix's. */
  @Test
  void examplesShareAProofAmongJobs() throws Exception {
    assertThat(shell("./distrep generate square n=13 --out squares.csv").exit).isZero();
    assertThat(
            shell(
                    "for i in 1 2; do SLURM_ARRAY_TASK_ID=$i sh properties/examples/prove.sbatch squares.csv 0.367 2; done; ./distrep check squares.csv parts/*")
                .out)
        .contains("not in share 2 of 2", "valid: the certificate proves");
    List<String> scripts = scriptsOf("examples/prove-workflow.yml");
    String settings =
        "set -e; DISTREP=properties/target/distrep.jar INSTANCE=squares.csv DISTANCE=0.367 SHARDS=2\n";
    assertThat(shell("rm -r parts; SHARD=2; " + settings + scripts.get(0)).exit).isZero();
    assertThat(shell(settings + scripts.get(1)).out).contains("part 1 of 2 is missing");
    assertThat(shell("SHARD=1; " + settings + scripts.get(0) + scripts.get(1)).exit).isZero();
  }

  private static List<String> scriptsOf(String workflow) throws IOException {
    return Pattern.compile("run: \\|\\n((?: {10}.*\\n)+)")
        .matcher(Files.readString(Path.of(workflow)))
        .results()
        .map(script -> script.group(1))
        .toList();
  }

  @Test
  void manualListsEveryClaim() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/claims.md")))
        .contains(Arrays.stream(Claim.values()).map(claim -> "| `" + claim.id() + "` |").toList());
  }

  @Test
  void jarRunsAloneAndNativeEnginesKeepOutOfItsOutput() throws Exception {
    Files.copy(Path.of("target/distrep.jar"), folder.resolve("alone.jar"));
    assertThat(shell("java -jar alone.jar --version").out).matches("distrep \\d+\\.\\d+\\.\\d+\n");
    Outcome outcome =
        shell(
            "java -jar alone.jar generate square | java -jar alone.jar exact - --norm l1 --engine highs --json");
    assertThat(outcome.err.lines()).allMatch(progress -> progress.contains(" ≤ δ* ≤ "));
    assertThat(Json.parse(outcome.out).get("lower").text()).isEqualTo("4/3");
  }

  @Test
  void runningOutOfMemoryIsNoVerdict() throws Exception {
    Outcome outcome = shell("JAVA_OPTS=-Xmx24m ./distrep generate boxes n=2000000");
    assertThat(outcome.exit).isEqualTo(70);
    assertThat(outcome.err).contains("out of memory").hasLineCount(1);
  }

  private Outcome shell(String command) throws IOException, InterruptedException {
    Path out = temporary.resolve("out");
    Path err = temporary.resolve("err");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    String javaHome = System.getProperty("java.home");
    builder.environment().put("JAVA_HOME", javaHome);
    // These runs are over before the optimising compiler would pay.
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().merge("PATH", javaHome + "/bin", (path, jdk) -> jdk + ":" + path);
    int exit = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Outcome(
        exit, Files.readString(out), Files.readString(err).replaceAll("Picked up .*\n", ""));
  }

  private static String manual() throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(ROOT.resolve("README.md")));
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        text.append(Files.readString(page));
      }
    }
    return text.toString();
  }
}
