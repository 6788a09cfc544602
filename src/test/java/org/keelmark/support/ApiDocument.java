package org.keelmark.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.MediaType;
import org.springframework.util.AntPathMatcher;

/** The OpenAPI document of the {@link TestServer}, to which answers are held. */
public final class ApiDocument {
  /** One method at one path. */
  public record Operation(String method, String path, JsonNode json) {
    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  private static final AntPathMatcher PATHS = new AntPathMatcher();
  private static final SchemaRegistry VALIDATORS =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          registry ->
              registry.schemaRegistryConfig(
                  SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));
  private static ApiDocument served;

  private final JsonNode json;
  private final JsonNode closed;
  private final List<Operation> operations = new ArrayList<>();
  private final Map<JsonNode, Schema> schemas = new ConcurrentHashMap<>();

  private ApiDocument(JsonNode json) {
    this.json = json;
    // The document leaves room for the fields of later versions; today's must all be in it.
    closed = json.at("/components/schemas").deepCopy();
    for (JsonNode schema : closed) {
      if (schema.has("properties")) {
        ((ObjectNode) schema).put("additionalProperties", false);
      }
    }
    for (var path : json.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        operations.add(
            new Operation(
                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()));
      }
    }
  }

  public static synchronized ApiDocument served() {
    if (served == null) {
      served = new ApiDocument(new Client(TestServer.url(""), null).get("v3/api-docs").expect(200));
    }
    return served;
  }

  public JsonNode json() {
    return json;
  }

  public List<Operation> operations() {
    return operations;
  }

  /** The node, or what it refers to. */
  public JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? json.at(node.get("$ref").asText().substring(1)) : node;
  }

  /** Where the answer differs from what is described. The address starts with {@code /api}. */
  public List<String> faults(String method, String address, Client.Answer answer) {
    JsonNode response =
        resolve(operation(method, address).json().path("responses").path("" + answer.status()));
    if (response.isMissingNode()) {
      return List.of(answer.status() + " is not described");
    }
    if (!response.has("content")) {
      return answer.body().length == 0 ? List.of() : List.of("its body is not described");
    }
    MediaType type =
        MediaType.parseMediaType(answer.headers().firstValue("Content-Type").orElse("none/none"));
    JsonNode content = response.get("content");
    if (content.has("*/*")) {
      return type.getSubtype().endsWith("json") ? List.of("it is JSON, not a file") : List.of();
    }
    JsonNode described = content.path(type.getType() + "/" + type.getSubtype());
    return described.isMissingNode()
        ? List.of(type + " is not described")
        : faults(described.get("schema"), answer.json());
  }

  /** Where a JSON body differs from what the route is said to take. */
  public List<String> requestFaults(String method, String address, JsonNode body) {
    return faults(
        operation(method, address).json().at("/requestBody/content/application~1json/schema"),
        body);
  }

  private List<String> faults(JsonNode schema, JsonNode value) {
    return schemas.computeIfAbsent(schema, this::compile).validate(value).stream()
        .map(fault -> fault.getInstanceLocation() + " " + fault.getMessage())
        .limit(5)
        .toList();
  }

  private Schema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    whole.set("$defs", closed);
    whole = whole.deepCopy();
    for (JsonNode parent : whole.findParents("$ref")) {
      ((ObjectNode) parent)
          .put("$ref", parent.get("$ref").asText().replace("components/schemas", "$defs"));
    }
    return VALIDATORS.getSchema(whole);
  }

  private Operation operation(String method, String address) {
    String path = address.replaceFirst("\\?.*", "");
    return operations.stream()
        .filter(each -> each.method().equals(method) && PATHS.match(each.path(), path))
        .findFirst()
        .orElseThrow(() -> new AssertionError(method + " " + path + " is not described"));
  }
}
