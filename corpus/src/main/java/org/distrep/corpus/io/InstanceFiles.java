package org.distrep.corpus.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.internal.column.Goal;
import org.distrep.corpus.internal.document.CaseJson;
import org.distrep.corpus.internal.export.Exports;
import org.distrep.corpus.internal.export.FileKind;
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
    return SourceFile.read(file, options).stored();
  }

  /** Reads a stream to its end, as a file of the given name. */
  public static Case read(InputStream in, String name, ReadOptions options) {
    return SourceFile.read(in, name, options).stored();
  }

  /**
   * Writes CSV, JSON or GeoJSON by the file's extension. Only JSON holds the known answers.
   *
   * @throws InputException if the instance has sizes or shapes, and the file is not JSON
   */
  public static void write(Path file, Case stored) {
    Instance instance = stored.instance();
    if ((instance.hasSizes() || instance.hasShapes()) && FileKind.of(file) != FileKind.JSON) {
      throw new InputException(
          file
              + ": the "
              + (instance.hasSizes() ? "sizes" : "shapes")
              + " would be lost: write .json");
    }
    Exports exports = new Exports(instance, List.of());
    WholeFile.write(
        file,
        switch (FileKind.of(file)) {
          case CSV ->
              writer -> exports.csv(Goal.RECTANGLES, i -> instance.get(i).coordinates(), writer);
          case JSON -> toJson(stored)::writeTo;
          case GEOJSON -> exports.geoJson(JsonObject.document("instance"), instance::get)::writeTo;
        });
  }

  /** Returns the JSON form of a case. */
  public static JsonObject toJson(Case stored) {
    return CaseJson.write(stored);
  }
}
