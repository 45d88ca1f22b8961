package org.distrep.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Native code writes past {@code System.out}, so these tests watch a process of their own. */
class OrToolsIsolationTest {
  private static final String ABSENT =
      "OR-Tools cannot be loaded, because it is not on the class path: use the native engine";

  @TempDir Path folder;

  @Test
  void theEnginesInJavaRunWithoutOrToolsOnTheClassPath() throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Stream.of("ortools", "protobuf", "jna").noneMatch(entry::contains))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(classPath).isNotEqualTo(System.getProperty("java.class.path"));
    assertThat(outputOf(classPath, "NATIVE,ENUMERATION,CP_SAT,SCIP,HIGHS"))
        .containsExactly("7/2", "7/2", ABSENT, ABSENT, ABSENT);
  }

  @Test
  void aMissingTemporaryFolderIsNamedAsTheCause() throws Exception {
    Path missing = folder.resolve("missing");
    assertThat(
            outputOf(
                System.getProperty("java.class.path"),
                "CP_SAT,SCIP",
                "-Djava.io.tmpdir=" + missing))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains(missing + " is not a writable folder"));
  }

  @Test
  void orToolsPrintsNothingOnStandardOutput() throws Exception {
    assertThat(outputOf(System.getProperty("java.class.path"), "CP_SAT,SCIP,HIGHS"))
        .containsExactly("7/2", "7/2", "7/2");
  }

  private List<String> outputOf(String classPath, String engines, String... options)
      throws Exception {
    Path output = folder.resolve("output");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath));
    command.addAll(List.of(options));
    command.addAll(List.of(Program.class.getName(), engines));
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    return Files.readAllLines(output);
  }

  /** Prints the optimum by each of some engines, of an instance that makes HiGHS talk. */
  static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      Rectangle square = Rectangle.of(0, 0, 3, 3);
      Instance instance = Instance.of(square, square, square, Rectangle.of(2, 2, 4, 2));
      for (String engine : arguments[0].split(",")) {
        Oracle oracle = Oracle.standard().withEngine(Engine.valueOf(engine));
        try {
          System.out.println(oracle.optimum(instance, Norm.L1).upper());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
