package org.keelmark.core.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Refuses a null in any list or map of a JSON body, unless its entries are declared {@code
 * Nullable}. A field that is null counts as left out.
 */
@Component
class NullEntries extends SimpleModule {
  private static final long serialVersionUID = 1L;

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.appendAnnotationIntrospector(new Declarations());
  }

  private static final class Declarations extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
      return member instanceof AnnotatedParameter parameter && refusesNull(entryOf(parameter))
          ? JsonSetter.Value.forContentNulls(Nulls.FAIL)
          : JsonSetter.Value.empty();
    }

    private static @Nullable AnnotatedType entryOf(AnnotatedParameter parameter) {
      RecordComponent[] parts = parameter.getDeclaringClass().getRecordComponents();
      return parts == null || parts.length != parameter.getOwner().getParameterCount()
          ? null
          : Shapes.entryOf(parts[parameter.getIndex()].getAnnotatedType());
    }

    /** What is free in form, such as a datasheet, is checked by whoever reads it. */
    private static boolean refusesNull(@Nullable AnnotatedType entry) {
      return entry != null && !Shapes.isNullable(entry) && entry.getType() != Object.class;
    }
  }
}
