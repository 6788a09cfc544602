package org.keelmark.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A tree of records as a text in which each distinct value stands once. Read back, equal values are
 * one object, so the tree is as compact in memory as in the database.
 *
 * <p>The text is gzip in Base64. Within is a JSON array of entries, numbered from 1, of which the
 * last is the whole. A list is the array of its items' numbers, with 0 for null. A record is the
 * same for its components, after the number of the list of their names. A string is itself, a
 * double is its digits, and any other value is a string that holds its JSON. A component that a
 * record has gained since is read as null, zero or false. Stored pre-checks rely on this form, so
 * it never changes.
 */
final class PackedRecord {
  private static final ObjectMapper JSON = JsonMapper.builder().findAndAddModules().build();
  private static final JavaType NAMES =
      JSON.getTypeFactory().constructCollectionType(List.class, String.class);
  private static final int BUFFER = 1 << 13;

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return Layout.of(type);
        }
      };

  private PackedRecord() {}

  static String pack(Record whole) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JsonGenerator out =
        JSON.createGenerator(new GZIPOutputStream(Base64.getEncoder().wrap(text), BUFFER))) {
      out.writeStartArray();
      new Packer(out).number(whole, JSON.constructType(whole.getClass()));
      out.writeEndArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return text.toString(ISO_8859_1);
  }

  static <T extends Record> T unpack(String text, Class<T> type) {
    byte[] zipped = Base64.getDecoder().decode(text);
    try (JsonParser in =
        JSON.createParser(new GZIPInputStream(new ByteArrayInputStream(zipped), BUFFER))) {
      List<Object> entries = entries(in);
      return type.cast(
          requireNonNull(new Unpacker(entries).value(entries.size(), JSON.constructType(type))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Object> entries(JsonParser in) throws IOException {
    List<Object> entries = new ArrayList<>();
    in.nextToken();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (in.isExpectedStartArrayToken()) {
        IntStream.Builder numbers = IntStream.builder();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          numbers.add(in.getIntValue());
        }
        entries.add(numbers.build().toArray());
      } else {
        entries.add(in.getText());
      }
    }
    return entries;
  }

  private static boolean isFigure(JavaType type) {
    return type.hasRawClass(Double.class) || type.hasRawClass(double.class);
  }

  /** A record class's components, in the order of its constructor. */
  private record Layout(
      List<String> names, List<JavaType> types, List<Method> accessors, Constructor<?> canonical) {
    static Layout of(Class<?> type) {
      List<RecordComponent> parts = List.of(type.getRecordComponents());
      List<Method> accessors = parts.stream().map(RecordComponent::getAccessor).toList();
      accessors.forEach(accessor -> accessor.setAccessible(true));
      try {
        Constructor<?> canonical =
            type.getDeclaredConstructor(
                parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return new Layout(
            parts.stream().map(RecordComponent::getName).toList(),
            parts.stream().map(part -> JSON.constructType(part.getGenericType())).toList(),
            accessors,
            canonical);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static final class Packer {
    private final JsonGenerator out;
    private final Map<JavaType, Map<Object, Integer>> written = new HashMap<>();
    private int entries;

    Packer(JsonGenerator out) {
      this.out = out;
    }

    /** The number of the value's entry, which is written if it is the first of its like. */
    int number(@Nullable Object value, JavaType type)
        throws IOException, ReflectiveOperationException {
      if (value == null) {
        return 0;
      }
      Map<Object, Integer> known = written.computeIfAbsent(type, each -> new HashMap<>());
      Integer earlier = known.get(value);
      if (earlier != null) {
        return earlier;
      }
      if (type.isRecordType()) {
        write(components(value));
      } else if (type.hasRawClass(List.class)) {
        write(items((List<?>) value, type.getContentType()));
      } else if (type.hasRawClass(String.class) || isFigure(type)) {
        out.writeString(value.toString());
      } else {
        out.writeString(JSON.writerFor(type).writeValueAsString(value));
      }
      known.put(value, ++entries);
      return entries;
    }

    private int[] components(Object value) throws IOException, ReflectiveOperationException {
      Layout layout = LAYOUTS.get(value.getClass());
      int[] numbers = new int[1 + layout.names().size()];
      numbers[0] = number(layout.names(), NAMES);
      for (int i = 0; i < layout.names().size(); i++) {
        numbers[i + 1] = number(layout.accessors().get(i).invoke(value), layout.types().get(i));
      }
      return numbers;
    }

    private int[] items(List<?> items, JavaType type)
        throws IOException, ReflectiveOperationException {
      int[] numbers = new int[items.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = number(items.get(i), type);
      }
      return numbers;
    }

    private void write(int[] numbers) throws IOException {
      out.writeArray(numbers, 0, numbers.length);
    }
  }

  private static final class Unpacker {
    private final List<Object> entries;
    private final boolean[] made;

    /** Each entry gives way to its value, so that the two are not held together. */
    Unpacker(List<Object> entries) {
      this.entries = entries;
      this.made = new boolean[entries.size()];
    }

    @Nullable Object value(int number, JavaType type)
        throws IOException, ReflectiveOperationException {
      if (number == 0) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type.getRawClass(), 1), 0) : null;
      }
      if (!made[number - 1]) {
        entries.set(number - 1, make(entries.get(number - 1), type));
        made[number - 1] = true;
      }
      return entries.get(number - 1);
    }

    private Object make(Object entry, JavaType type)
        throws IOException, ReflectiveOperationException {
      if (entry instanceof String text) {
        if (isFigure(type)) {
          return Double.valueOf(text);
        }
        return type.hasRawClass(String.class) ? text : JSON.readValue(text, type);
      }
      int[] numbers = (int[]) entry;
      if (type.isRecordType()) {
        return record(numbers, LAYOUTS.get(type.getRawClass()));
      }
      @Nullable Object[] items = new Object[numbers.length];
      for (int i = 0; i < items.length; i++) {
        items[i] = value(numbers[i], type.getContentType());
      }
      return Stream.of(items).toList();
    }

    private Object record(int[] numbers, Layout layout)
        throws IOException, ReflectiveOperationException {
      List<?> stored = (List<?>) requireNonNull(value(numbers[0], NAMES));
      @Nullable Object[] arguments = new Object[layout.names().size()];
      for (int i = 0; i < arguments.length; i++) {
        int place = stored.indexOf(layout.names().get(i));
        arguments[i] = value(place < 0 ? 0 : numbers[place + 1], layout.types().get(i));
      }
      return layout.canonical().newInstance(arguments);
    }
  }
}
