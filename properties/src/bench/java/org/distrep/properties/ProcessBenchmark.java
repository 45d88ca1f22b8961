package org.distrep.properties;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.exact.proof.CertificateChecker;
import org.distrep.exact.proof.CheckResult;
import org.distrep.properties.cli.Main;

/**
 * Runs {@code distrep exact} as a process of its own, and checks each certificate. It needs Linux,
 * for the memory.
 */
final class ProcessBenchmark {
  private ProcessBenchmark() {}

  /** Prints the wall time and the peak memory for each state in L1. */
  static void states(Path data) throws IOException, InterruptedException {
    System.out.println("| state | status | s | MB of memory |");
    try (Stream<Path> files = Files.list(data.resolve("states"))) {
      for (Path state : files.sorted().toList()) {
        run(state, "l1", "30s");
      }
    }
  }

  /**
   * Does the same for a search by regions and one by clauses, neither of which ends in two minutes.
   */
  static void memory(Path data) throws IOException, InterruptedException {
    Path markers = Files.createTempFile("markers", ".csv");
    InstanceFiles.write(
        markers,
        Case.of(
            "",
            Instance.of(
                IntStream.range(0, 30)
                    .mapToObj(k -> Rectangle.of(k % 6, k / 6, 40 + k % 6, 40 + k / 6))
                    .toList())));
    run(data.resolve("states/iowa.csv"), "l2", "2m");
    run(markers, "l1", "2m");
    Files.delete(markers);
  }

  private static void run(Path file, String norm, String limit)
      throws IOException, InterruptedException {
    Path certificate = Files.createTempFile("distrep", ".cert");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "exact",
                file.toString(),
                "--norm",
                norm,
                "--time-limit",
                limit,
                "--certificate",
                certificate.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    long kilobytes = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      kilobytes = Math.max(kilobytes, peakKilobytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!(CertificateChecker.check(InstanceFiles.read(file), certificate)
        instanceof CheckResult.Valid valid)) {
      throw new AssertionError("the certificate for " + file + " is invalid");
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %d |%n",
        file.getFileName(),
        valid.lower().equals(valid.upper())
            ? "closed"
            : valid.lower().decimal() + " to " + valid.upper().decimal(),
        seconds,
        kilobytes / 1000);
    Files.delete(certificate);
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedMeanwhile) {
      return 0;
    }
  }
}
