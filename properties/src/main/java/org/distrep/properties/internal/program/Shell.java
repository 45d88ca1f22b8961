package org.distrep.properties.internal.program;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts a command line in the system's shell, and ends it with all that it started. */
public final class Shell {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  // In a process group of its own, even children that lost their parent can be found and ended.
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(file -> Files.isExecutable(Path.of(file)))
          .findFirst();
  private static final Set<Integer> CANNOT_RUN = Set.of(126, 127);
  private static final int CMD_NOT_FOUND = 9009;

  // What sh, Python, Node and Java say when the program that they are to run is not there.
  private static final Pattern SCRIPT_MISSING =
      Pattern.compile(
          "sh: .*[Cc]an(not|'t) open|can't open file|No module named|Cannot find module|Could not find or load main class|Unable to access jarfile");

  private Shell() {}

  static Process start(String command) throws IOException {
    List<String> words = new ArrayList<>(SETSID.stream().toList());
    words.addAll(WINDOWS ? List.of("cmd", "/c", command) : List.of("sh", "-c", command));
    return new ProcessBuilder(words).start();
  }

  public static boolean isWellFormed(String command) throws IOException {
    return !command.isBlank() && (WINDOWS || runQuietly("sh", "-n", "-c", command) == 0);
  }

  /** Tells whether a command that ended at once was never found, as opposed to having crashed. */
  public static boolean meansCannotRun(String command, int exitCode, String standardError) {
    return (WINDOWS
            ? cmdCannotRun(command, exitCode, standardError)
            : CANNOT_RUN.contains(exitCode))
        || (exitCode != 0 && SCRIPT_MISSING.matcher(standardError).find());
  }

  /** For a missing command, cmd /c exits with 1 and quotes its name, in the user's own language. */
  static boolean cmdCannotRun(String command, int exitCode, String standardError) {
    String name = Pattern.quote(command.strip().split("\\s", 2)[0]);
    String firstLine = standardError.lines().findFirst().orElse("");
    return exitCode == CMD_NOT_FOUND
        || (exitCode == 1 && Pattern.compile("['\"]" + name + "['\"]").matcher(firstLine).find());
  }

  static void end(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      if (SETSID.isPresent()) {
        runQuietly("sh", "-c", "kill -s KILL -- -" + process.pid());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int runQuietly(String... words) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    return builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .onExit()
        .join()
        .exitValue();
  }
}
