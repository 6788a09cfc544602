package org.keelmark.core.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.multipart.MultipartFile;

/**
 * The schemas of Java types, as the server's own mapper writes and reads them. What is not {@code
 * Nullable} is required. Swagger's resolver sees neither that annotation nor the ids of choices,
 * and lets types of one name overwrite each other.
 */
final class Shapes {
  private record Scalar(String type, @Nullable String format) {}

  private static final Map<Class<?>, Scalar> SCALARS =
      Map.of(
          String.class, new Scalar("string", null),
          UUID.class, new Scalar("string", "uuid"),
          LocalDate.class, new Scalar("string", "date"),
          Instant.class, new Scalar("string", "date-time"),
          MultipartFile.class, new Scalar("string", "binary"),
          Boolean.class, new Scalar("boolean", null),
          Integer.class, new Scalar("integer", "int32"),
          Long.class, new Scalar("integer", "int64"),
          Double.class, new Scalar("number", "double"));

  /** A record or an enum, with the schemas that point to it once it has its name. */
  private record Named(Schema<Object> schema, List<Schema<Object>> references) {}

  private final ObjectMapper mapper;
  private final Map<JavaType, Named> named = new LinkedHashMap<>();
  private boolean requests;

  Shapes(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  /** Ends the answers. A record that is first met after this is one that is only ever sent. */
  void turnToRequests() {
    requests = true;
  }

  Schema<Object> of(Type type) {
    return of(mapper.constructType(type), null);
  }

  static Schema<Object> typed(String type) {
    return new JsonSchema().types(new LinkedHashSet<>(List.of(type)));
  }

  /** Names the records and enums that were met, and completes the references to them. */
  Map<String, Schema<Object>> components() {
    Map<String, Schema<Object>> components = new TreeMap<>();
    Map<JavaType, String> names = SchemaNames.of(named.keySet());
    named.forEach(
        (type, each) -> {
          String name = requireNonNull(names.get(type));
          components.put(name, each.schema());
          each.references().forEach(reference -> reference.set$ref(name));
        });
    return components;
  }

  private Schema<Object> of(JavaType type, @Nullable AnnotatedType declared) {
    Scalar scalar = SCALARS.get(ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass()));
    if (scalar != null) {
      return typed(scalar.type()).format(scalar.format());
    }
    if (type.isJavaLangObject()) {
      return new JsonSchema();
    }
    if (type.isCollectionLikeType()) {
      return typed("array").items(entry(type, declared));
    }
    if (type.isMapLikeType()) {
      return typed("object")
          .additionalProperties(
              type.getContentType().isJavaLangObject() ? true : entry(type, declared));
    }
    if (type.isReferenceType()) {
      return orNull(of(type.getReferencedType(), null));
    }
    if (!type.isEnumType() && !type.isRecordType()) {
      throw new IllegalStateException("The API cannot describe " + type + "; give it a record.");
    }
    return reference(type);
  }

  private Schema<Object> entry(JavaType container, @Nullable AnnotatedType declared) {
    AnnotatedType entry = entryOf(declared);
    Schema<Object> schema = of(container.getContentType(), entry);
    return isNullable(entry) ? orNull(schema) : schema;
  }

  /** The type of a list's items or a map's values, as it is declared. */
  static @Nullable AnnotatedType entryOf(@Nullable AnnotatedType container) {
    if (container instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      return arguments[arguments.length - 1];
    }
    return null;
  }

  static boolean isNullable(@Nullable AnnotatedType type) {
    return type != null && type.isAnnotationPresent(Nullable.class);
  }

  private Schema<Object> reference(JavaType type) {
    Named target = named.get(type);
    if (target == null) {
      target = new Named(typed(type.isEnumType() ? "string" : "object"), new ArrayList<>());
      named.put(type, target);
      if (type.isEnumType()) {
        target
            .schema()
            .setEnum(
                Stream.of(type.getRawClass().getEnumConstants())
                    .<Object>map(constant -> mapper.valueToTree(constant).asText())
                    .toList());
      } else {
        addProperties(type, target.schema());
      }
    }
    Schema<Object> reference = new JsonSchema();
    target.references().add(reference);
    return reference;
  }

  private void addProperties(JavaType type, Schema<Object> object) {
    BeanDescription bean = mapper.getSerializationConfig().introspect(type);
    for (BeanPropertyDefinition property : bean.findProperties()) {
      AnnotatedMember accessor = property.getAccessor();
      if (accessor == null || (requests && !property.hasConstructorParameter())) {
        continue;
      }
      if (accessor.hasAnnotation(JsonUnwrapped.class)) {
        addProperties(accessor.getType(), object);
      } else {
        Include written =
            property.findInclusion().getValueInclusion() == Include.USE_DEFAULTS
                ? bean.findPropertyInclusion(
                        mapper.getSerializationConfig().getDefaultPropertyInclusion())
                    .getValueInclusion()
                : property.findInclusion().getValueInclusion();
        addProperty(property.getName(), accessor, written, object);
      }
    }
  }

  private void addProperty(
      String name, AnnotatedMember accessor, Include written, Schema<Object> object) {
    AnnotatedType declared =
        accessor.getMember() instanceof Method method ? method.getAnnotatedReturnType() : null;
    boolean nullable = isNullable(declared);
    boolean optional =
        nullable
            || written == Include.NON_EMPTY
            || written == Include.NON_DEFAULT
            || (requests && accessor.getRawType() == boolean.class);
    Schema<Object> schema = of(accessor.getType(), declared);
    var note = accessor.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
    if (note != null && note.requiredMode() != RequiredMode.AUTO) {
      optional = note.requiredMode() == RequiredMode.NOT_REQUIRED;
    }
    if (nullable && optional && (written == Include.ALWAYS || written == Include.USE_DEFAULTS)) {
      schema = orNull(schema);
    }
    if (note != null && !note.description().isEmpty()) {
      schema.setDescription(note.description());
    }
    object.addProperty(name, schema);
    if (!optional) {
      object.addRequiredItem(name);
    }
  }

  private static Schema<Object> orNull(Schema<Object> schema) {
    if (schema.getTypes() == null) {
      return new JsonSchema().addAnyOfItem(schema).addAnyOfItem(typed("null"));
    }
    schema.addType("null");
    return schema;
  }
}
