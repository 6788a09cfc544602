package org.keelmark.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Report;

/**
 * Prints a report as {@link Json} would. Starting Jackson's data binding for these records takes a
 * third of a whole check, and they need none of it.
 */
final class ReportPrinter {
  private static final Set<String> LEFT_OUT_IF_EMPTY = Set.of("sources", "questions", "covers");

  private final JsonGenerator json;
  private final Map<Class<?>, Map<String, MethodHandle>> accessors = new HashMap<>();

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
      for (Map.Entry<String, MethodHandle> part : accessorsOf(value.getClass()).entrySet()) {
        Object held = read(part.getValue(), value);
        if (held != null
            && !(LEFT_OUT_IF_EMPTY.contains(part.getKey()) && List.of().equals(held))) {
          json.writeFieldName(part.getKey());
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

  /**
   * Handles, because Java 17's reflection makes the jar's loader open every library in search of a
   * class.
   */
  private Map<String, MethodHandle> accessorsOf(Class<?> type) throws IllegalAccessException {
    Map<String, MethodHandle> handles =
        accessors.computeIfAbsent(type, key -> new LinkedHashMap<>());
    if (handles.isEmpty()) {
      for (RecordComponent part : type.getRecordComponents()) {
        handles.put(part.getName(), MethodHandles.lookup().unreflect(part.getAccessor()));
      }
    }
    return handles;
  }

  private static @Nullable Object read(MethodHandle accessor, Object record)
      throws InvocationTargetException {
    try {
      return accessor.invoke(record);
    } catch (Throwable e) {
      throw new InvocationTargetException(e);
    }
  }
}
