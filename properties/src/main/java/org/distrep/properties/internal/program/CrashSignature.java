package org.distrep.properties.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  /** Names the end of a program, by its stack trace if it printed one and else by its last line. */
  public static String ofExit(int exitCode, String standardError) {
    boolean python = PYTHON_FRAME.matcher(standardError).find();
    Optional<String> type =
        innermost(
            TYPE.matcher(standardError).results().map(found -> found.group(1)).toList(), python);
    Optional<String> place = innermost(places(standardError, python), python);
    if (type.isPresent() || place.isPresent()) {
      return type.orElse("exit code " + exitCode) + place.map(at -> " at " + at).orElse("");
    }
    List<String> lines = standardError.strip().lines().toList();
    return "exit code "
        + exitCode
        + (lines.isEmpty() ? "" : ": " + ofText(lines.get(lines.size() - 1)));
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
  private static Optional<String> innermost(List<String> found, boolean last) {
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(last ? found.size() - 1 : 0));
  }
}
