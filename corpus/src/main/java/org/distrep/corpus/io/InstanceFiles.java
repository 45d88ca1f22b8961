package org.distrep.corpus.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Rectangle;
import org.distrep.corpus.internal.column.Scheme;
import org.distrep.corpus.internal.document.CaseJson;
import org.distrep.corpus.internal.export.Exports;
import org.distrep.corpus.internal.export.FileKind;
import org.distrep.corpus.internal.table.Table;
import org.distrep.corpus.internal.text.ReadSettings;
import org.distrep.corpus.internal.text.Text;
import org.distrep.corpus.json.JsonObject;

/**
 * Reads and writes instances. The kind of a file that is read follows from its content: a table,
 * JSON or GeoJSON. Whatever is malformed, ambiguous or past a limit is an {@link InputException}
 * that names the file, the place and the cause.
 */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads the rectangles in a file. */
  public static Instance read(Path file) {
    return read(file, ReadOptions.detect()).instance();
  }

  /** Reads the rectangles in a file, and any known answers. The case is named after the file. */
  public static Case read(Path file, ReadOptions options) {
    return Text.parse(
        file, options.settings(), (text, named) -> parse(text, file.toString(), named));
  }

  /** Reads a stream to its end, as a file of the given name. */
  public static Case read(InputStream in, String name, ReadOptions options) {
    return Text.parse(in, name, options.settings(), (text, named) -> parse(text, name, named));
  }

  /** Writes CSV, JSON or GeoJSON by the file's extension. Only JSON holds the known answers. */
  public static void write(Path file, Case stored) {
    Instance instance = stored.instance();
    WholeFile.write(
        file,
        switch (FileKind.of(file)) {
          case CSV ->
              writer ->
                  Exports.csv(
                      instance,
                      Scheme.RECTANGLES.get(0),
                      i -> instance.get(i).coordinates(),
                      writer);
          case JSON -> toJson(stored)::writeTo;
          case GEOJSON ->
              Exports.geoJson(JsonObject.document("instance"), instance, instance::get)::writeTo;
        });
  }

  /** Returns the JSON form of a case. */
  public static JsonObject toJson(Case stored) {
    return CaseJson.write(stored);
  }

  private static Case parse(Text text, String name, ReadSettings options) {
    if (text.isJson()) {
      return CaseJson.read(text, name, options);
    }
    Table table = new Table(text, Scheme.RECTANGLES, options);
    List<Rectangle> rectangles = new ArrayList<>();
    List<String> names = new ArrayList<>();
    table.forEachRow(
        row -> {
          rectangles.add(table.rectangle(row));
          names.add(row.name());
        });
    return Case.of(name, new Instance(rectangles, names));
  }
}
