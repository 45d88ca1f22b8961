package org.distrep.properties.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CrashSignatureTest {
  private static final String LOGGED =
      "WARNING: no cache\njava.io.FileNotFoundException: cache\n\tat Mine.load(Mine.java:3)\n";

  static Stream<Arguments> crashes() {
    return Stream.of(
        Arguments.of(
            """
            Traceback (most recent call last):
              File "/home/me/mine.py", line 30, in <module>
              File "/home/me/mine.py", line 11, in solve
              File "/usr/lib/python3.11/fractions.py", line 157, in __new__
            ZeroDivisionError: Fraction(17, 0)
            """,
            "ZeroDivisionError at mine.py:11"),
        Arguments.of(
            """
            Exception in thread "main" java.lang.IndexOutOfBoundsException: Index 4 out of bounds for length 4
              at java.base/java.util.ArrayList.get(ArrayList.java:427)
              at Mine.solve(Mine.java:12)
              at Mine.main(Mine.java:5)
            """,
            "java.lang.IndexOutOfBoundsException at Mine.java:12"),
        Arguments.of(
            """
            TypeError: Cannot read properties of undefined (reading '3')
                at solve (/home/me/mine.js:7:21)
                at Interface.emit (node:events:524:28)
            """,
            "TypeError at mine.js:7"),
        Arguments.of(
            "thread 'main' panicked at src/main.rs:9:5:\nthe len is 3", "exit code 1 at main.rs:9"),
        Arguments.of(
            "step 1\nno room for box 17 in [0, 1.5, 2/3, 4]",
            "exit code 1: no room for box # in ("),
        Arguments.of(
            "Error in boxes[17, ] : subscript out of bounds\nCalls: main -> solve\nExecution halted",
            "Error in boxes(: subscript out of bounds"),
        Arguments.of(
            "Error in if (d > best) { : \n  argument is of length zero\nExecution halted",
            "Error in if (d > best) { : argument is of length zero"),
        Arguments.of(
            LOGGED
                + "Exception in thread \"main\" java.lang.ArithmeticException\n\tat Mine.solve(Mine.java:40)",
            "java.lang.ArithmeticException at Mine.java:40"),
        Arguments.of(
            LOGGED + "java.lang.IllegalStateException\n\tat Mine.main(Mine.java:8)",
            "java.lang.IllegalStateException at Mine.java:8"),
        Arguments.of(LOGGED + "no room", "exit code 1: no room"),
        Arguments.of("", "exit code 1"));
  }

  @ParameterizedTest
  @MethodSource("crashes")
  void signatureIsTheTypeAndThePlaceInTheSolversOwnCode(String standardError, String signature) {
    assertThat(CrashSignature.ofExit(1, standardError)).isEqualTo(signature);
  }

  @Test
  void repeatedLinesAreFolded() {
    OutputTail tail = new OutputTail();
    char[] text = ("start\n" + "again\n".repeat(300) + "end\n").toCharArray();
    tail.append(text, 0, text.length);
    assertThat(tail.quoted("It ends"))
        .isEqualTo("\nIt ends:\nstart\nagain  (repeated 300 times)\nend");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'pyton' is not recognized as an internal or external command, | true",
        "Der Befehl \"pyton\" ist entweder falsch geschrieben oder | true",
        "Traceback (most recent call last): | false"
      })
  void missingCommandOnWindowsIsToldFromACrash(String standardError, boolean missing) {
    assertThat(Shell.cmdCannotRun("pyton solver.py", 1, standardError)).isEqualTo(missing);
  }
}
