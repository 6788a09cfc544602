package org.keelmark.core.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ValueConstants;

/**
 * Describes what a route is sent. A route that reads the request by itself names its body in
 * Swagger's {@code RequestBody}; a parameter that is the id of a choice names the enum in {@code
 * Schema}.
 */
final class RequestShapes {
  private static final String FORM = "multipart/form-data";

  /**
   * The same type, for a form that is a route's second kind of body. Under the bare name, OpenAPI
   * Generator imports a model of it that it does not write.
   */
  private static final String SECOND_FORM = FORM + "; charset=UTF-8";

  private final Shapes shapes;

  RequestShapes(Shapes shapes) {
    this.shapes = shapes;
  }

  void describe(Route route, Operation operation) {
    var named =
        route
            .handler()
            .getMethodAnnotation(io.swagger.v3.oas.annotations.parameters.RequestBody.class);
    List<Parameter> parameters = List.of(route.handler().getMethod().getParameters());
    if (named != null) {
      for (var content : named.content()) {
        add(
            operation,
            content.mediaType().isEmpty() ? FORM : content.mediaType(),
            shapes.of(content.schema().implementation()));
      }
    } else if (route.takesForm()) {
      add(operation, FORM, form(parameters, operation));
    }
    for (Parameter parameter : parameters) {
      if (parameter.isAnnotationPresent(
          org.springframework.web.bind.annotation.RequestBody.class)) {
        add(operation, "application/json", shapes.of(parameter.getParameterizedType()));
      } else if (parameter.isAnnotationPresent(ParameterObject.class)) {
        for (RecordComponent part : parameter.getType().getRecordComponents()) {
          listChoices(part.getName(), part.getAccessor(), operation);
        }
      } else {
        listChoices(parameter.getName(), parameter, operation);
      }
    }
  }

  /** Springdoc takes the fields of a form for parts of the query. */
  private Schema<Object> form(List<Parameter> parameters, Operation operation) {
    Schema<Object> form = Shapes.typed("object");
    for (Parameter parameter : parameters) {
      RequestParam field = parameter.getAnnotation(RequestParam.class);
      if (field == null) {
        continue;
      }
      String name = parameter.getName();
      ResolvableType type = ResolvableType.forType(parameter.getParameterizedType());
      boolean optional = type.toClass() == Optional.class;
      form.addProperty(name, shapes.of((optional ? type.getGeneric() : type).getType()));
      if (!optional
          && field.required()
          && field.defaultValue().equals(ValueConstants.DEFAULT_NONE)) {
        form.addRequiredItem(name);
      }
      if (operation.getParameters() != null) {
        operation.getParameters().removeIf(each -> each.getName().equals(name));
      }
    }
    return form;
  }

  private void listChoices(String name, AnnotatedElement source, Operation operation) {
    var note = source.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
    if (note != null && note.implementation().isEnum()) {
      operation.getParameters().stream()
          .filter(each -> each.getName().equals(name))
          .forEach(each -> each.setSchema(shapes.of(note.implementation())));
    }
  }

  private static void add(Operation operation, String type, Schema<Object> schema) {
    RequestBody body =
        requireNonNullElse(
            operation.getRequestBody(), new RequestBody().required(true).content(new Content()));
    String name = type.equals(FORM) && !body.getContent().isEmpty() ? SECOND_FORM : type;
    body.getContent().addMediaType(name, new MediaType().schema(schema));
    operation.setRequestBody(body);
  }
}
