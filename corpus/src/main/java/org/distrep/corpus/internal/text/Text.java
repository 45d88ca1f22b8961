package org.distrep.corpus.internal.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.json.Json;

/** The one place where bytes become characters. A text can be read any number of times. */
public final class Text {
  // Small enough for the collector to pack chunks without waste.
  private static final int CHUNK = 1 << 16;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  // UTF-32LE comes before UTF-16LE, whose mark begins its own.
  private static final List<Charset> MARKED =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "504b0304",
          "a zip archive or a workbook: save the sheet as CSV",
          "d0cf11e0",
          "an Excel workbook: save the sheet as CSV",
          "1f8b",
          "compressed with gzip: unpack it first",
          "0000270a",
          "a shapefile, which is not read: convert it with ogr2ogr -f GeoJSON out.geojson in.shp",
          "53514c69746520666f726d61742033",
          "a GeoPackage or other SQLite file: convert it with ogr2ogr -f GeoJSON",
          "5041523115",
          "a Parquet file: save it as CSV");
  private static final Pattern JSON_START =
      Pattern.compile(
          "(?:[\\s\\x1e]|//[^\\r\\n]*+|/\\*.*?\\*/)*+(?:\\{|\\[\\s*+[\\[\\]{]|\\[[^\\[\\]\\r\\n,]++,[^\\[\\]\\r\\n]++][ \\t]*+(?:[\\r\\n]|$))",
          Pattern.DOTALL);
  private static final Pattern XML_START =
      Pattern.compile("\\s*+<(?:[?!]|[\\w:.-]++(?:\\s[^<>]*+)?>\\s*+<)");
  private static final Pattern FENCED_JSON =
      Pattern.compile("(?:[^`{\\[]*\\n)?\\s*+```\\w*+\\s*+[\\[{]");
  private static final int START_LENGTH = 4096;

  private final List<byte[]> chunks;
  private final Charset charset;

  private Text(List<byte[]> chunks, Charset charset) {
    this.chunks = chunks;
    this.charset = charset;
  }

  /** Parses a file, and puts its name before every refusal and warning. */
  public static <T> T parse(
      Path file, ReadSettings options, BiFunction<Text, ReadSettings, T> parser) {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in, file.toString(), options, parser);
    } catch (IOException e) {
      throw FileErrors.explain(file, "read", e);
    }
  }

  public static <T> T parse(
      InputStream in, String name, ReadSettings options, BiFunction<Text, ReadSettings, T> parser) {
    ReadSettings named = options.naming(name);
    try {
      Text text = decode(chunks(in), named);
      if (text.begins(XML_START)) {
        throw new InputException(
            "XML is not read. Convert KML or GML with ogr2ogr -f GeoJSON, and annotations such as Pascal VOC to CSV, as pandas.read_xml does");
      }
      if (text.begins(FENCED_JSON)) {
        throw new InputException(
            "the JSON stands in a Markdown fence: delete the lines of ``` and any text around them");
      }
      return parser.apply(text, named);
    } catch (IOException e) {
      throw FileErrors.explain(name, "read", e);
    } catch (InputException e) {
      throw e.at(name);
    }
  }

  public BufferedReader open() {
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(), charset));
    try {
      do {
        reader.mark(1);
      } while (reader.read() == BYTE_ORDER_MARK);
      reader.reset();
      return reader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean isJson() {
    return begins(JSON_START);
  }

  private boolean begins(Pattern pattern) {
    char[] start = new char[START_LENGTH];
    try (Reader reader = open()) {
      return pattern.matcher(new String(start, 0, Math.max(0, reader.read(start)))).lookingAt();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Parses JSON values that follow one another, refusing too many entries before memory is spent on
   * any.
   */
  public void json(Map<String, Consumer<Json>> streamed, Consumer<Json> action) {
    if ((long) chunks.size() * CHUNK > 2L * Limits.RECTANGLES) {
      try (Reader reader = open()) {
        JsonCensus.requireWithinLimit(reader);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Json.parseEach(open(), streamed, action);
  }

  private static List<byte[]> chunks(InputStream in) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      if ((long) chunks.size() * CHUNK >= Limits.FILE_MEGABYTES * (1L << 20)) {
        throw new InputException("it is larger than the limit of " + Limits.FILE_MEGABYTES + " MB");
      }
      chunks.add(chunk);
    }
    if (chunks.isEmpty()) {
      throw new InputException("it is empty");
    }
    return chunks;
  }

  private static Text decode(List<byte[]> chunks, ReadSettings options) throws IOException {
    byte[] head = chunks.get(0);
    NOT_TEXT.forEach(
        (magic, kind) -> {
          if (startsWith(head, HexFormat.of().parseHex(magic))) {
            throw new InputException("it is " + kind);
          }
        });
    Optional<Charset> stated =
        MARKED.stream()
            .filter(charset -> startsWith(head, String.valueOf(BYTE_ORDER_MARK).getBytes(charset)))
            .findFirst()
            .or(options::encoding)
            .or(() -> unmarkedUtf16(head));
    Text text = new Text(chunks, stated.orElse(StandardCharsets.UTF_8));
    if (text.isWellFormed()) {
      return text;
    }
    if (stated.isPresent()) {
      throw new InputException("it is not valid " + stated.get() + " text");
    }
    if (text.isMostlyWellFormed()) {
      options.warn("a few bytes are not UTF-8, and are read as " + REPLACEMENT);
      return text;
    }
    options.warn("not UTF-8, so read as " + WESTERN + "; if names look wrong, give --encoding");
    return new Text(chunks, WESTERN);
  }

  /** Digits and separators in UTF-16 are half zero bytes, all on one side. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int length = Math.min(head.length, START_LENGTH);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    return Math.abs(zeros[0] - zeros[1]) * 4 > length
        ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private boolean isWellFormed() throws IOException {
    try (Reader strict = new InputStreamReader(bytes(), charset.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Text in a legacy code page seldom happens to hold valid UTF-8 sequences. */
  private boolean isMostlyWellFormed() throws IOException {
    long balance = 0;
    try (Reader reader = open()) {
      for (int next = reader.read(); next >= 0; next = reader.read()) {
        if (next > Byte.MAX_VALUE) {
          balance += next == REPLACEMENT ? -2 : 1;
        }
      }
    }
    return balance >= 0;
  }

  private InputStream bytes() {
    return new SequenceInputStream(
        Collections.enumeration(chunks.stream().map(ByteArrayInputStream::new).toList()));
  }

  /** Tells whether the text holds a word, which is far quicker to learn than parsing it. */
  public boolean mentions(String word) {
    char[] buffer = new char[CHUNK];
    String seen = "";
    try (Reader reader = open()) {
      for (int count = reader.read(buffer);
          count > 0 && !seen.contains(word);
          count = reader.read(buffer)) {
        seen =
            seen.substring(Math.max(0, seen.length() - word.length()))
                + new String(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return seen.contains(word);
  }
}
