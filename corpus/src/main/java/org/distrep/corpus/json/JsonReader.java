package org.distrep.corpus.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.distrep.corpus.InputException;
import org.jspecify.annotations.Nullable;

/** Builds {@link Json} values from Jackson's tokens. Jackson's own trees forget their places. */
final class JsonReader {
  private static final int MAX_NESTING = 64;
  private static final int MAX_ELEMENTS = 2_000_000;
  private static final int MAX_TOKEN_LENGTH = 1_000_000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          // NaN is let through, to be refused as a number where one is needed.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          // GeoJSON sequences put a record separator before each value.
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_NESTING)
                  .maxNumberLength(MAX_TOKEN_LENGTH)
                  .maxStringLength(MAX_TOKEN_LENGTH)
                  .build())
          .build();
  // The parts of Jackson's messages that speak to programmers.
  private static final Pattern JARGON =
      Pattern.compile(
          " \\((start marker|for \\w+ starting) at .*|, from `.*`|: enable `.*", Pattern.DOTALL);

  private final JsonParser parser;
  private final Map<String, Consumer<Json>> streamed;

  private JsonReader(JsonParser parser, Map<String, Consumer<Json>> streamed) {
    this.parser = parser;
    this.streamed = streamed;
  }

  static Json read(Reader text, Map<String, Consumer<Json>> streamed) {
    List<Json> values = new ArrayList<>();
    readEach(
        text,
        streamed,
        value -> {
          if (!values.isEmpty()) {
            throw value.error("more text follows the JSON value");
          }
          values.add(value);
        });
    return values.get(0);
  }

  static void readEach(Reader text, Map<String, Consumer<Json>> streamed, Consumer<Json> action) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      new JsonReader(parser, streamed).documents(action);
    } catch (IOException e) {
      throw new InputException("cannot read: " + e.getMessage(), e);
    }
  }

  private void documents(Consumer<Json> action) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InputException("there is no JSON value");
      }
      do {
        action.accept(value(streamed.get(""), true));
      } while (parser.nextToken() != null);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      String cause = JARGON.matcher(e.getOriginalMessage()).replaceAll("");
      throw new Json(null, place.getLineNr(), place.getColumnNr()).error("bad JSON: " + cause);
    }
  }

  private Json value(@Nullable Consumer<Json> sink, boolean top) throws IOException {
    JsonLocation start = parser.currentTokenLocation();
    Object value =
        switch (parser.currentToken()) {
          case START_OBJECT -> object(top);
          case START_ARRAY -> array(sink);
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Literal(parser.getText());
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_STRING -> parser.getText();
          default -> null;
        };
    return new Json(value, start.getLineNr(), start.getColumnNr());
  }

  private Map<String, Json> object(boolean top) throws IOException {
    Map<String, Json> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      fields.put(name, value(top && !name.isEmpty() ? streamed.get(name) : null, false));
    }
    return fields;
  }

  private List<Json> array(@Nullable Consumer<Json> sink) throws IOException {
    List<Json> elements = new ArrayList<>();
    Consumer<Json> consumer = sink == null ? elements::add : sink;
    for (int count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
      Json element = value(null, false);
      if (count > MAX_ELEMENTS) {
        throw element.error("an array passes the limit of " + MAX_ELEMENTS + " entries");
      }
      consumer.accept(element);
    }
    return elements;
  }
}
