package org.keelmark.datasheet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jsr310.deser.LocalDateDeserializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON form of datasheets and pre-checks, as they are stored and printed. */
public final class Json {
  /** Made at first use, since a check from the command line needs none of it. */
  private static final class Binding {
    static final ObjectMapper MAPPER =
        JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(
                new SimpleModule()
                    .addSerializer(LocalDate.class, ToStringSerializer.instance)
                    .addDeserializer(LocalDate.class, LocalDateDeserializer.INSTANCE))
            .build();
  }

  private Json() {}

  /** Does the slow first-time work of reading a datasheet. */
  public static void warmUp() {
    object("{}");
  }

  /** Reads a JSON object, or refuses the text with the line and column of the fault. */
  public static Map<String, Object> object(String text) {
    return JsonValues.object(text);
  }

  /** The value as the rows of a table, if it is a list of objects. */
  @SuppressWarnings("unchecked")
  public static Optional<List<Map<String, Object>>> rows(@Nullable Object value) {
    return value instanceof List<?> list && list.stream().allMatch(Map.class::isInstance)
        ? Optional.of((List<Map<String, Object>>) list)
        : Optional.empty();
  }

  /** Reads text that {@link #write} made. */
  public static <T> T read(String text, Class<T> type) {
    try {
      return Binding.MAPPER.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String write(Object value) {
    return write(Binding.MAPPER.writer(), value);
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints as it goes, for a value too large to hold twice. Leaves the writer open. */
  public static void pretty(Object value, Writer out) {
    try {
      Binding.MAPPER
          .writerWithDefaultPrettyPrinter()
          .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .writeValue(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String pretty(Object value) {
    return write(Binding.MAPPER.writerWithDefaultPrettyPrinter(), value);
  }
}
