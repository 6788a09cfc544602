package org.keelmark.datasheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.InvalidDatasheetException;

/** Parses JSON into maps, lists and plain values, without the slow start of data binding. */
final class JsonValues {
  /** A name and a value for each cell, and the brackets of each row. */
  private static final long MOST_TOKENS = 2L * (Limits.CELLS + Limits.ROWS);

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(MOST_TOKENS).build())
          .build();

  /** The parser's advice on its own settings, which a user cannot follow. */
  private static final Pattern PARSER_SETTINGS =
      Pattern.compile(
          ", from `.*`|: enable `.*| \\(not recognized as one since.*|Source: REDACTED .*?; ");

  private JsonValues() {}

  static Map<String, Object> object(String text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      Map<String, Object> values =
          json.nextToken() == JsonToken.START_OBJECT ? members(json) : null;
      if (values == null || json.nextToken() != null) {
        throw new InvalidDatasheetException(
            place(json.currentTokenLocation()), "A datasheet must be one JSON object.");
      }
      return values;
    } catch (JsonProcessingException e) {
      throw new InvalidDatasheetException(
          place(e.getLocation()),
          "This is not valid JSON: "
              + PARSER_SETTINGS.matcher(e.getOriginalMessage()).replaceFirst(""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> members(JsonParser json) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      members.put(name, value(json));
    }
    return members;
  }

  private static List<@Nullable Object> elements(JsonParser json) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(json));
    }
    return elements;
  }

  /** The parser itself bounds the depth. */
  private static @Nullable Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> members(json);
      case START_ARRAY -> elements(json);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }

  private static String place(@Nullable JsonLocation at) {
    return at == null || at.getColumnNr() < 1
        ? ""
        : "line " + at.getLineNr() + ", column " + at.getColumnNr();
  }
}
