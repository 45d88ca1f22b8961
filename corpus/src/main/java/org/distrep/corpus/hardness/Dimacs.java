package org.distrep.corpus.hardness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.distrep.corpus.InputException;

/** Reads DIMACS CNF: comment lines, a header, then clauses that each end with 0. */
final class Dimacs {
  private static final int MOST_BYTES = 4 << 20;
  private static final int QUOTED_LENGTH = 20;
  private static final Pattern HEADER = Pattern.compile("p\\s++cnf\\s++(\\d{1,9})\\s++(\\d{1,9})");
  private static final Pattern LITERAL = Pattern.compile("-?\\d{1,9}");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final List<List<Integer>> clauses = new ArrayList<>();
  private List<Integer> open = new ArrayList<>();
  private int variables;
  private int promisedClauses;

  private Dimacs() {}

  static Formula read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException("is larger than the limit of 4 MB");
      }
      return parse(new String(bytes, StandardCharsets.UTF_8));
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": cannot read: no such file", e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + e.getMessage(), e);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  static Formula parse(String text) {
    Dimacs parser = new Dimacs();
    Iterator<String> lines = text.replace("\uFEFF", "").lines().map(String::strip).iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      // Some collections end each file with a line "%" and a stray 0.
      if (line.equals("%")) {
        break;
      }
      try {
        parser.accept(line);
      } catch (InputException e) {
        throw e.at("line " + number);
      }
    }
    return parser.finish();
  }

  private void accept(String line) {
    if (line.isEmpty() || line.startsWith("c")) {
      return;
    }
    if (variables > 0) {
      SPACE.splitAsStream(line).forEach(this::acceptLiteral);
      return;
    }
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw new InputException("expected the header \"p cnf VARIABLES CLAUSES\"");
    }
    variables = Integer.parseInt(header.group(1));
    promisedClauses = Integer.parseInt(header.group(2));
    Formula.requireSize(variables, promisedClauses);
  }

  private void acceptLiteral(String word) {
    if (!LITERAL.matcher(word).matches()) {
      String start = word.substring(0, Math.min(word.length(), QUOTED_LENGTH));
      throw new InputException("\"" + start + "\" is not a literal");
    }
    int literal = Integer.parseInt(word);
    if (literal != 0) {
      open.add(literal);
    } else {
      clauses.add(open);
      open = new ArrayList<>();
    }
  }

  private Formula finish() {
    if (variables == 0) {
      throw new InputException("has no header \"p cnf VARIABLES CLAUSES\"");
    }
    if (!open.isEmpty()) {
      throw new InputException("the last clause does not end with 0");
    }
    if (clauses.size() != promisedClauses) {
      throw new InputException(
          "the header promises " + promisedClauses + " clauses, but there are " + clauses.size());
    }
    return Formula.of(variables, clauses);
  }
}
