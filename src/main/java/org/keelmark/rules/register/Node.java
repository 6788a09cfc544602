package org.keelmark.rules.register;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A value in a register file, which knows its place and so can be refused by name. */
record Node(JsonNode json, String place) {
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static Node parse(String file, String text) {
    try {
      return new Node(YAML.readTree(text), file);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InvalidRegisterException(
          at == null ? file : file + ", line " + at.getLineNr(),
          "this is not valid YAML: " + e.getOriginalMessage());
    }
  }

  InvalidRegisterException fault(String fault) {
    return new InvalidRegisterException(place, fault);
  }

  boolean isAbsent() {
    return json.isMissingNode();
  }

  Node get(String key) {
    return new Node(json.path(key), place + " > " + key);
  }

  /** Refuses other keys, since a misspelt one would silently drop what it holds. */
  Node allowing(String... keys) {
    List<String> known = List.of(keys);
    for (String key : fields().keySet()) {
      if (!known.contains(key)) {
        throw fault("the key \"" + key + "\" is not one of " + String.join(", ", known));
      }
    }
    return this;
  }

  String text() {
    if (!json.isValueNode() || json.isNull() || json.asText().isBlank()) {
      throw fault(isAbsent() ? "this is missing" : "text is expected; quote it if it has a colon");
    }
    return json.asText();
  }

  String textOr(String fallback) {
    return isAbsent() ? fallback : text();
  }

  boolean flag() {
    if (!isAbsent() && !json.isBoolean()) {
      throw fault("true or false is expected");
    }
    return json.asBoolean();
  }

  /** The items of a list. A lone value counts as a list of one. */
  List<Node> items() {
    if (!json.isArray()) {
      return isAbsent() ? List.of() : List.of(this);
    }
    return IntStream.range(0, json.size())
        .mapToObj(i -> new Node(json.get(i), place + " > no. " + (i + 1)))
        .toList();
  }

  List<String> texts() {
    return items().stream().map(Node::text).toList();
  }

  Map<String, Node> fields() {
    if (!isAbsent() && !json.isObject()) {
      throw fault("lines of the form \"key: value\" are expected");
    }
    Map<String, Node> fields = new LinkedHashMap<>();
    json.fieldNames().forEachRemaining(key -> fields.put(key, get(key)));
    return fields;
  }

  /** The fields of a mapping whose keys are ids. */
  Map<String, Node> byId() {
    Map<String, Node> fields = fields();
    fields.forEach((id, node) -> requireId(id, node.place));
    return fields;
  }

  static void requireId(String id, String place) {
    if (!ID.matcher(id).matches()) {
      throw new InvalidRegisterException(
          place, "an id has at most 64 lower-case letters, digits and hyphens");
    }
  }
}
