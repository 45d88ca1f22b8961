package org.distrep.exact.proof;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rationals;

/** Reads a certificate one word at a time, so that no line is ever held whole. */
final class CertificateReader {
  static final long MAX_BYTES = 1L << 40;
  static final int MAX_LINE_BYTES = 1 << 24;
  static final int MAX_WORD_BYTES = 20_000;
  private static final int QUOTED_LENGTH = 40;

  private static final Pattern FRACTION = Pattern.compile("-?[0-9]++(?:/0*+[1-9][0-9]*+)?");

  private InputStream in;
  private final long maxBytes;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private long bytes;
  private long lineStart;
  private long line = 1;
  private int next = ' ';

  CertificateReader(InputStream in, long maxBytes) {
    this.in = in;
    this.maxBytes = maxBytes;
  }

  long line() {
    return line;
  }

  /** Tells whether the current line has another word. */
  boolean hasNext() throws IOException {
    while (next == ' ' || next == '\r') {
      advance();
    }
    return next != '\n' && next >= 0;
  }

  /** Moves to the next line, and tells whether there is one. */
  boolean nextLine() throws IOException {
    Rejection.unless(!hasNext(), "the line has more words than its rule takes");
    if (next == '\n') {
      line++;
      lineStart = bytes;
      advance();
    }
    return next >= 0;
  }

  /** Returns the first word of the next line. */
  String nextRule() throws IOException {
    nextLine();
    return word();
  }

  String word() throws IOException {
    if (!hasNext()) {
      throw new Rejection(next < 0 ? "the file is cut off" : "the line ends too early");
    }
    word.setLength(0);
    while (next > ' ' && next <= '~') {
      Rejection.unless(word.length() < MAX_WORD_BYTES, "a word is past the limit of 20,000 bytes");
      word.append((char) next);
      advance();
    }
    Rejection.unless(word.length() > 0, "a byte is not printable ASCII");
    return word.toString();
  }

  void expect(String keyword) throws IOException {
    String found = word();
    if (!found.equals(keyword)) {
      throw unexpected(found, "\"" + keyword + "\"");
    }
  }

  void beginLine(String keyword) throws IOException {
    nextLine();
    expect(keyword);
  }

  /** Reads the next line: a keyword, and a number that is not negative. */
  BigFraction bound(String keyword) throws IOException {
    beginLine(keyword);
    BigFraction bound = fraction();
    Rejection.unless(bound.signum() >= 0, "a bound is negative");
    return bound;
  }

  void expectNoMore() throws IOException {
    while (nextLine()) {
      Rejection.unless(!hasNext(), "there is text after the end");
    }
  }

  int integer() throws IOException {
    return integer(word());
  }

  static int integer(String text) {
    return (int) digits(text, 9);
  }

  /** Reads an integer whose absolute value is at most the limit. */
  long whole(long limit) throws IOException {
    long value = digits(word(), 18);
    if (Math.abs(value) > limit) {
      throw new Rejection("a number is past its limit of " + limit);
    }
    return value;
  }

  private static long digits(String text, int most) {
    int start = text.startsWith("-") ? 1 : 0;
    boolean valid = start < text.length() && text.length() - start <= most;
    long value = 0;
    for (int k = start; valid && k < text.length(); k++) {
      valid = '0' <= text.charAt(k) && text.charAt(k) <= '9';
      value = 10 * value + (text.charAt(k) - '0');
    }
    if (!valid) {
      throw unexpected(text, "an integer of up to " + most + " digits");
    }
    return start == 0 ? value : -value;
  }

  /** Reads the number of a rectangle, and returns its index. */
  int rectangle(Instance instance) throws IOException {
    int number = integer();
    Rejection.unless(1 <= number && number <= instance.size(), "there is no such rectangle");
    return number - 1;
  }

  int otherRectangle(Instance instance, int first) throws IOException {
    int second = rectangle(instance);
    Rejection.unless(second != first, "a pair needs two different rectangles");
    Rejection.unless(
        !instance.isBare(first) || !instance.isBare(second), "two bare points never conflict");
    return second;
  }

  BigFraction fraction() throws IOException {
    return fraction(word());
  }

  static BigFraction fraction(String text) {
    if (!FRACTION.matcher(text).matches()) {
      throw unexpected(text, "a fraction");
    }
    return text.equals("1") ? BigFraction.ONE : Rationals.parse(text);
  }

  static Rejection unexpected(String found, String wanted) {
    String shown = found.substring(0, Math.min(found.length(), QUOTED_LENGTH));
    return new Rejection("expected " + wanted + " but found \"" + shown + "\"");
  }

  private void advance() throws IOException {
    if (position == filled) {
      fill();
      position = 0;
    }
    if (filled == 0) {
      next = -1;
      return;
    }
    next = Byte.toUnsignedInt(buffer[position++]);
    Rejection.unless(++bytes <= maxBytes, "the file is past the limit of 1 TiB");
    Rejection.unless(bytes - lineStart <= MAX_LINE_BYTES, "the line is past the limit of 16 MiB");
  }

  private void fill() throws IOException {
    try {
      in = bytes == 0 ? uncompressed(new BufferedInputStream(in)) : in;
      filled = in.readNBytes(buffer, 0, buffer.length);
    } catch (ZipException | EOFException e) {
      throw new Rejection("the compressed file is damaged or cut off");
    }
  }

  /** Returns the stream itself, unless it begins as gzip does. */
  static InputStream uncompressed(BufferedInputStream in) throws IOException {
    in.mark(2);
    boolean compressed = (in.read() | (in.read() << Byte.SIZE)) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return compressed ? new GZIPInputStream(in, 1 << 14) : in;
  }
}
