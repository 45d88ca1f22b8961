package org.distrep.corpus.family;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.distrep.corpus.Case;
import org.distrep.corpus.InputException;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.io.ReadOptions;
import org.distrep.corpus.json.Json;

/** The cases that ship in the jar: worst cases, traps, classic instances and real maps. */
public final class StoredCases {
  private StoredCases() {}

  /** Returns the names of all stored cases. */
  public static List<String> names() {
    return List.copyOf(index().keySet());
  }

  /**
   * Returns a stored case, with its known optima.
   *
   * @throws InputException if there is none of that name
   */
  public static Case named(String name) {
    Json entry = index().get(name);
    if (entry == null) {
      throw new InputException(
          "there is no stored case \"" + name + "\"; there are " + String.join(", ", names()));
    }
    InputStream file = new ByteArrayInputStream(ShippedData.bytes(entry.get("file").text()));
    Case stored = InstanceFiles.read(file, name, ReadOptions.detect());
    if (entry.find("known").isEmpty()) {
      return stored;
    }
    // A map is a plain table, so its credit and its optima stand in the index.
    List<KnownOptimum> known =
        entry.get("known").elements().stream().map(Json::knownOptimum).toList();
    return new Case(name, entry.get("note").text(), stored.instance(), known);
  }

  private static Map<String, Json> index() {
    return ShippedData.json("index.json").get("cases").fields();
  }
}
