package org.distrep.corpus.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.distrep.corpus.Case;
import org.distrep.corpus.Size;
import org.distrep.corpus.internal.document.CaseJson;
import org.distrep.corpus.internal.document.JsonContainers;
import org.distrep.corpus.internal.entry.Attributes;
import org.distrep.corpus.internal.entry.Entries;
import org.distrep.corpus.internal.table.Table;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.Json;

/**
 * An instance as it was read, with what its file said besides: a GeoJSON {@code crs}, and each
 * feature's id and properties. {@link AnswerFiles#write(Path, SourceFile, List, Norm)} carries
 * those through.
 */
public final class SourceFile {
  private final Case stored;
  private final Optional<Json> crs;
  private final List<Attributes> attributes;
  private final Optional<Size> label;

  SourceFile(Case stored, Optional<Json> crs, List<Attributes> attributes, Optional<Size> label) {
    this.stored = stored;
    this.crs = crs;
    this.attributes = attributes;
    this.label = label;
  }

  /** Reads a file as {@link InstanceFiles#read(Path, ReadOptions)} does. */
  public static SourceFile read(Path file, ReadOptions options) {
    return Text.parse(
        file, options.settings(), (text, named) -> parse(text, file.toString(), options, named));
  }

  /** Reads a stream to its end, as a file of the given name. */
  public static SourceFile read(InputStream in, String name, ReadOptions options) {
    return Text.parse(
        in, name, options.settings(), (text, named) -> parse(text, name, options, named));
  }

  /** Returns the rectangles, in the file's coordinates, and any known answers. */
  public Case stored() {
    return stored;
  }

  Optional<Json> crs() {
    return crs;
  }

  Attributes attributes(int rectangle) {
    return attributes.isEmpty() ? Attributes.NONE : attributes.get(rectangle);
  }

  Optional<Size> label() {
    return label;
  }

  private static SourceFile parse(Text text, String name, ReadOptions options, ReadSettings named) {
    Entries entries = new Entries(options.request(Optional.empty(), named));
    Optional<Json> document = read(text, entries);
    Case stored =
        document
            .filter(held -> held.find("rectangles").or(() -> held.find("points")).isPresent())
            .map(held -> CaseJson.read(held, name, entries.instance()))
            .orElseGet(() -> Case.of(name, entries.instance()));
    return new SourceFile(stored, entries.crs(), entries.attributes(), options.label());
  }

  /** Reads a table or JSON, and returns the JSON object that held the entries, if one did. */
  static Optional<Json> read(Text text, Entries entries) {
    Optional<Json> document = Optional.empty();
    if (text.isJson()) {
      document = JsonContainers.read(text, entries);
    } else {
      Table.read(text, entries);
    }
    entries.finish(
        document
            .flatMap(held -> held.find("format"))
            .filter(format -> format.toString().startsWith("\"distrep-"))
            .isPresent());
    return document;
  }
}
