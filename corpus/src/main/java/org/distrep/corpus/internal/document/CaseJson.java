package org.distrep.corpus.internal.document;

import java.util.List;
import org.distrep.corpus.Case;
import org.distrep.corpus.Instance;
import org.distrep.corpus.KnownOptimum;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/** The JSON form of an instance and of what is known about it. */
public final class CaseJson {
  private CaseJson() {}

  /** Adds to the rectangles what the document that held them says in its other fields. */
  public static Case read(Json document, String name, Instance instance) {
    List<Json> known = document.find("known").map(Json::elements).orElse(List.of());
    String note = document.find("note").map(Json::text).orElse("");
    List<KnownOptimum> optima = known.stream().map(Json::knownOptimum).toList();
    return document.locating(() -> new Case(name, note, instance, optima));
  }

  public static JsonObject write(Case stored) {
    JsonObject json = JsonObject.document("instance");
    if (!stored.note().isEmpty()) {
      json.put("note", stored.note());
    }
    json.instance(stored.instance());
    return stored.known().isEmpty()
        ? json
        : json.put("known", stored.known().stream().map(CaseJson::write).toList());
  }

  private static JsonObject write(KnownOptimum known) {
    return new JsonObject()
        .put("norm", known.norm().id())
        .distance("lower", known.lower())
        .distance("upper", known.norm(), known.upper())
        .put("core", known.core())
        .put("points", known.witness());
  }
}
