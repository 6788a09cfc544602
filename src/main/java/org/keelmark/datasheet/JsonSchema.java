package org.keelmark.datasheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Table;

/** The JSON Schema (draft 2020-12) of a calculator's clean datasheet. */
public final class JsonSchema {
  private JsonSchema() {}

  public static Map<String, Object> of(Declaration declaration) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("title", declaration.title());
    schema.put("description", declaration.rules().citation());
    Map<String, Object> more = new LinkedHashMap<>();
    if (!declaration.fittings().isEmpty()) {
      more.put(Declaration.NONE_FITTED, noneFitted(declaration));
    }
    schema.putAll(object(declaration.fields(), declaration.tables(), more));
    return schema;
  }

  private static Map<String, Object> noneFitted(Declaration declaration) {
    Map<String, Object> schema =
        described(
            "None fitted",
            "What the ship does not have. A table that is only left out is an open question.");
    schema.put("type", "array");
    schema.put("items", Map.of("enum", declaration.fittings().stream().map(Fitting::id).toList()));
    return schema;
  }

  private static Map<String, Object> object(
      List<Field<?>> fields, List<Table> tables, Map<String, Object> more) {
    Map<String, Object> properties = new LinkedHashMap<>();
    fields.forEach(field -> properties.put(field.id(), value(field)));
    tables.forEach(table -> properties.put(table.id(), array(table)));
    properties.putAll(more);
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put(
        "required",
        Stream.concat(
                fields.stream().filter(Field::isRequired).map(Field::id),
                tables.stream().filter(Table::isRequired).map(Table::id))
            .toList());
    schema.put("additionalProperties", false);
    return schema;
  }

  private static Map<String, Object> array(Table table) {
    Map<String, Object> schema = described(table.label(), table.help());
    schema.put("type", "array");
    schema.put("minItems", table.isRequired() ? 1 : 0);
    schema.put("maxItems", Limits.ROWS);
    schema.put("items", object(table.columns(), List.of(), Map.of()));
    return schema;
  }

  private static Map<String, Object> value(Field<?> field) {
    Map<String, Object> schema = described(Cells.heading(field), Guidance.of(field));
    schema.put(
        "type",
        switch (field.kind()) {
          case NUMBER -> "number";
          case INTEGER -> "integer";
          case FLAG -> "boolean";
          case CHOICE, TEXT, DATE, REFERENCE -> "string";
        });
    field
        .range()
        .ifPresent(
            range -> {
              schema.put("minimum", range.min());
              schema.put("maximum", range.max());
            });
    if (field.kind() == Field.Kind.CHOICE) {
      // An option that is a number, such as a steel grade's rank, may be written as one.
      List<Object> ids = new ArrayList<>(field.options().stream().map(Field.Option::id).toList());
      field.options().stream()
          .map(Field.Option::id)
          .filter(id -> id.matches("\\d{1,9}"))
          .map(Integer::valueOf)
          .forEach(ids::add);
      schema.remove("type");
      schema.put("enum", ids);
    }
    if (field.kind() == Field.Kind.DATE) {
      schema.put("format", "date");
    }
    field
        .defaultValue()
        .ifPresent(
            value -> schema.put("default", value instanceof LocalDate ? value.toString() : value));
    if (!field.unit().symbol().isEmpty()) {
      schema.put("x-unit", field.unit().symbol());
    }
    return schema;
  }

  private static Map<String, Object> described(String title, String description) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("title", title);
    if (!description.isEmpty()) {
      schema.put("description", description);
    }
    return schema;
  }
}
