package org.distrep.properties.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills templates of HTML, SVG or XML so that what users wrote stays text. */
record Markup(String source) {
  /** Replaces each {@code %s}. An argument that is not itself markup is escaped. */
  static Markup of(String template, Object... arguments) {
    Object[] safe = Arrays.stream(arguments).map(Markup::sourceOf).toArray();
    return new Markup(String.format(Locale.ROOT, template, safe));
  }

  static Markup join(Stream<Markup> parts) {
    return new Markup(parts.map(Markup::source).collect(Collectors.joining("\n")));
  }

  private static String sourceOf(Object argument) {
    if (argument instanceof Markup markup) {
      return markup.source;
    }
    StringBuilder escaped = new StringBuilder();
    argument.toString().codePoints().forEach(character -> escaped.append(escape(character)));
    return escaped.toString();
  }

  private static String escape(int character) {
    if ("<>&\"'".indexOf(character) >= 0) {
      return "&#" + character + ";";
    }
    boolean allowedInXml =
        character == '\n'
            || character == '\t'
            || (character >= ' ' && character < 0xD800)
            || (character >= 0xE000 && character < 0xFFFE)
            || character > 0xFFFF;
    return Character.toString(allowedInXml ? character : 0xFFFD);
  }
}
