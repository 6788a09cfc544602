package org.keelmark.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Report;

/**
 * Prints a report as {@link Json} would. Starting Jackson's data binding for these records takes a
 * third of a whole check, and they need none of it.
 */
final class ReportPrinter {
  private final JsonGenerator json;
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  private ReportPrinter(JsonGenerator json) {
    this.json = json;
  }

  static void print(Report report, PrintWriter out)
      throws IOException, ReflectiveOperationException {
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    new ReportPrinter(json).write(report);
    json.flush();
    out.println();
  }

  private void write(Object value) throws IOException, ReflectiveOperationException {
    if (value instanceof Record) {
      json.writeStartObject();
      for (RecordComponent part :
          components.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
        Object held = part.getAccessor().invoke(value);
        // Only a project's findings have sources.
        if (held != null && !part.getName().equals("sources")) {
          json.writeFieldName(part.getName());
          write(held);
        }
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object each : list) {
        write(each);
      }
      json.writeEndArray();
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant instanceof Choice choice ? choice.id() : constant.name());
    } else {
      json.writeObject(value);
    }
  }
}
