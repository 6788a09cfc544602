package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;
import org.keelmark.rules.Problem;
import org.keelmark.rules.Table;

/** Reads a JSON datasheet, or the input of a reference case. */
final class JsonReader {
  private final Declaration declaration;
  private final DatasheetFile file;
  private final Notes notes;
  private final List<RawRow> rows = new ArrayList<>();
  private int strayCount;

  private JsonReader(Declaration declaration, DatasheetFile file, Notes notes) {
    this.declaration = declaration;
    this.file = file;
    this.notes = notes;
  }

  static boolean recognises(DatasheetFile file, String text) {
    String start = text.stripLeading();
    return start.startsWith("{") || file.name().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  static List<RawRow> read(Declaration declaration, DatasheetFile file, String text, Notes notes) {
    JsonReader reader = new JsonReader(declaration, file, notes);
    reader.readDatasheet(reader.unwrap(reader.parse(text)));
    return reader.rows;
  }

  private Map<String, Object> parse(String text) {
    if (text.chars().filter(c -> c == ',' || c == '{' || c == '[').count() > Limits.CELLS) {
      throw Limits.exceeded(file.name(), Limits.CELLS, "values");
    }
    try {
      return Json.object(text);
    } catch (InvalidDatasheetException invalid) {
      Problem problem = invalid.problems().get(0);
      throw new InvalidDatasheetException(
          file.name() + (problem.place().isEmpty() ? "" : ", " + problem.place()),
          problem.message());
    }
  }

  private Map<?, ?> unwrap(Map<String, Object> json) {
    json.remove("$schema");
    if (json.get("calculator") instanceof String id) {
      if (!id.equals(declaration.id())) {
        throw new InvalidDatasheetException(
            file.name(),
            "This datasheet is for the calculator %s, not %s."
                .formatted(Names.quote(id), declaration.id()));
      }
      json.remove("calculator");
      if (json.get("input") instanceof Map<?, ?> input) {
        return input;
      }
    }
    return json;
  }

  private void readDatasheet(Map<?, ?> json) {
    Map<Object, Object> scalars = new LinkedHashMap<>(json);
    for (Table table : declaration.tables()) {
      for (Object key : json.keySet()) {
        if (Headers.fold(key.toString()).equals(Headers.fold(table.id()))) {
          readTable(table, scalars.remove(key));
        }
      }
    }
    rows.add(0, row(null, new Headers(declaration.fields()), scalars, file.name()));
  }

  private void readTable(Table table, @Nullable Object value) {
    String place = file.name() + ", " + table.id();
    Optional<List<Map<String, Object>>> objects = Json.rows(value == null ? List.of() : value);
    if (objects.isEmpty()) {
      notes.fault(place, table.label() + " must be a list of objects, one for each row.");
      return;
    }
    if (objects.get().size() > Limits.ROWS) {
      throw Limits.exceeded(place, Limits.ROWS, "rows");
    }
    Headers headers = new Headers(table.columns());
    int number = 1;
    for (Map<String, Object> object : objects.get()) {
      rows.add(row(table, headers, object, place + ", row " + number++));
    }
  }

  private RawRow row(@Nullable Table table, Headers headers, Map<?, ?> object, String place) {
    List<RawRow.RawCell> cells = new ArrayList<>();
    Map<String, Object> strays = new LinkedHashMap<>();
    object.forEach(
        (key, value) -> {
          Object given =
              value instanceof String text
                  ? Cells.trim(text)
                  : Objects.requireNonNullElse(value, "");
          if (given instanceof String text && text.length() > Limits.CELL_CHARACTERS) {
            throw Limits.exceeded(place, Limits.CELL_CHARACTERS, "characters in a value");
          }
          headers
              .match(key.toString())
              .ifPresentOrElse(
                  match ->
                      cells.add(
                          new RawRow.RawCell(
                              match.field(), given, Units.checked(match, place, notes))),
                  () -> {
                    if (strayCount++ < Notes.MOST) {
                      strays.put(key.toString(), given);
                    } else if (strayCount == Notes.MOST + 1) {
                      notes.fault(
                          place, "More names than can be listed are not fields of this datasheet.");
                    }
                  });
        });
    return new RawRow(table, cells, strays, new RawRow.InJson(file.stem(), place));
  }
}
