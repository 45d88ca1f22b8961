package org.distrep.properties.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names a crash by its type and its place in the solver's own code. The name must not change while
 * the input shrinks, so it holds no number that could come from the input.
 */
public final class CrashSignature {
  private static final int LONGEST = 120;
  private static final Pattern NUMBER =
      Pattern.compile("0x\\p{XDigit}++|-?\\d++(?:[./]\\d++)?(?:[eE][+-]?\\d++)?");
  private static final Pattern LIST = Pattern.compile("[\\[(][\\[\\]()#,\\s'\"]*+");
  private static final Pattern TYPE =
      Pattern.compile(
          "^(?:Exception in thread \"[^\"]*+\" |Uncaught )?([\\w.$]*(?:Error|Exception))\\b",
          Pattern.MULTILINE);
  private static final Pattern UNCAUGHT =
      Pattern.compile("^(?:Exception in thread \"|thread '.*' .*panicked at )", Pattern.MULTILINE);
  private static final Pattern R_TRAILER =
      Pattern.compile("\\R(?:Calls:|In addition:|Backtrace:|Execution halted)");
  private static final Pattern JAVA_FRAME = Pattern.compile("\\.(?:java|kt|scala):\\d++\\)");
  private static final Pattern PYTHON_FRAME = Pattern.compile("File \"([^\"]++)\", line (\\d++)");
  private static final Pattern FRAME =
      Pattern.compile("(?<![^\\s('\"])([^\\s('\"]+\\.[A-Za-z]{1,5}):(\\d++)");
  private static final Pattern LIBRARY =
      Pattern.compile("/lib/python|\\\\Lib\\\\|site-packages|node_modules|java\\.base/|/rustc/");

  private CrashSignature() {}

  /** Names an exception in this JVM by its root cause. */
  public static String of(Throwable crash) {
    Throwable root =
        Stream.iterate(crash, Objects::nonNull, Throwable::getCause)
            .limit(LONGEST)
            .reduce(crash, (a, b) -> b);
    return root.getClass().getName()
        + Arrays.stream(root.getStackTrace())
            .filter(
                frame ->
                    frame.getModuleName() == null || !frame.getModuleName().startsWith("java."))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
  }

  /**
   * Names the end of a program, by its stack trace if it printed one and else by its last words.
   */
  public static String ofExit(int exitCode, String standardError) {
    boolean python = PYTHON_FRAME.matcher(standardError).find();
    String fatal = fatalPart(standardError, exitCode, python);
    Optional<MatchResult> type = innermost(TYPE.matcher(fatal).results().toList(), python);
    Optional<String> place = innermost(places(fatal, python), python);
    if (place.isPresent()) {
      return type.map(found -> found.group(1)).orElse("exit code " + exitCode)
          + " at "
          + place.get();
    }
    if (type.isPresent()) {
      // R names no line, and calls every failure an Error, so its call and message must tell.
      return ofText(R_TRAILER.split(fatal.substring(type.get().start(1)), 2)[0]);
    }
    List<String> lines = standardError.strip().lines().toList();
    return "exit code "
        + exitCode
        + (lines.isEmpty() ? "" : ": " + ofText(lines.get(lines.size() - 1)));
  }

  /** Leaves out the stack traces that a program logged before it went on. */
  private static String fatalPart(String output, int exitCode, boolean python) {
    Optional<MatchResult> uncaught = innermost(UNCAUGHT.matcher(output).results().toList(), true);
    if (uncaught.isPresent()) {
      return output.substring(uncaught.get().start());
    }
    List<String> lines = output.strip().lines().toList();
    Optional<MatchResult> last = innermost(TYPE.matcher(output).results().toList(), true);
    if (last.isEmpty()) {
      return output;
    }
    String lastLine = lines.get(lines.size() - 1);
    boolean wentOn =
        python
            ? exitCode != 1 && !TYPE.matcher(lastLine).lookingAt()
            : JAVA_FRAME.matcher(output).find(last.get().start())
                && !Character.isWhitespace(lastLine.charAt(0));
    return wentOn ? "" : output.substring(python ? 0 : last.get().start());
  }

  /** Names a message, with its numbers and lists of numbers masked. */
  public static String ofText(String message) {
    String masked =
        LIST.matcher(NUMBER.matcher(message.strip()).replaceAll("#"))
            .replaceAll("(")
            .replaceAll("\\s++", " ");
    return masked.substring(0, Math.min(LONGEST, masked.length()));
  }

  private static List<String> places(String standardError, boolean python) {
    return standardError
        .lines()
        .flatMap(
            line ->
                (python ? PYTHON_FRAME : FRAME)
                    .matcher(line)
                    .results()
                    .filter(any -> !LIBRARY.matcher(line).find()))
        .filter(frame -> !frame.group(1).startsWith("<frozen"))
        .map(frame -> frame.group(1).replaceFirst(".*[/\\\\]", "") + ":" + frame.group(2))
        .toList();
  }

  /** Python prints the innermost frame last, and other languages print it first. */
  private static <T> Optional<T> innermost(List<T> found, boolean last) {
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(last ? found.size() - 1 : 0));
  }
}
