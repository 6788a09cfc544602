package org.keelmark.core.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Springdoc lists the routes and their parameters. This gives each its body, its answers and its
 * errors, from the types of its method.
 */
@Component
class ApiDescription implements OpenApiCustomizer {
  private static final Map<Integer, String> ERRORS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(400, "The request cannot be read."),
              Map.entry(401, "The token is missing, wrong or expired."),
              Map.entry(403, "The caller's role does not allow it."),
              Map.entry(404, "There is no such object, or it is not the caller's to see."),
              Map.entry(409, "The object is not in a state that allows it."),
              Map.entry(413, "The body is larger than a limit allows."),
              Map.entry(415, "The route does not take a body of this type."),
              Map.entry(422, "A value is missing or wrong."),
              Map.entry(429, "Too many requests. Wait as long as Retry-After says."),
              Map.entry(500, "The server failed."),
              Map.entry(503, "The database or the file store is away. Try again later."),
              Map.entry(507, "The disk is full, or the organisation's quota is used up.")));
  private static final List<Integer> ABOUT_A_BODY = List.of(413, 415);

  private final ObjectProvider<RequestMappingHandlerMapping> mappings;
  private final ObjectMapper mapper;

  ApiDescription(
      @Qualifier("requestMappingHandlerMapping")
          ObjectProvider<RequestMappingHandlerMapping> mappings,
      ObjectMapper mapper) {
    this.mappings = mappings;
    this.mapper = mapper;
  }

  @Override
  public void customise(OpenAPI api) {
    Map<Route, Operation> operations = new LinkedHashMap<>();
    for (Route route : Route.all(mappings.getObject().getHandlerMethods())) {
      var item = requireNonNull(api.getPaths().get(route.path()), route.path());
      operations.put(route, item.readOperationsMap().get(route.method()));
    }
    Shapes shapes = new Shapes(mapper);
    ERRORS.forEach(
        (status, text) ->
            api.getComponents().addResponses(errorName(status), error(status, text, shapes)));
    operations.forEach(
        (route, operation) ->
            operation
                .operationId(route.operationId())
                .tags(List.of(route.tag()))
                .responses(answers(route.handler().getMethod(), shapes))
                .requestBody(null));
    shapes.turnToRequests();
    RequestShapes requests = new RequestShapes(shapes);
    operations.forEach(requests::describe);
    operations.values().forEach(ApiDescription::addErrors);
    api.getComponents().setSchemas(new LinkedHashMap<>(shapes.components()));
  }

  private static ApiResponses answers(Method method, Shapes shapes) {
    ResponseStatus declared = method.getAnnotation(ResponseStatus.class);
    HttpStatus status = declared == null ? HttpStatus.OK : declared.value();
    ResolvableType type = ResolvableType.forMethodReturnType(method);
    if (type.toClass() == ResponseEntity.class) {
      type = type.getGeneric();
    }
    ApiResponse answer = new ApiResponse().description(status.getReasonPhrase());
    ApiResponses answers = new ApiResponses().addApiResponse("" + status.value(), answer);
    if (type.toClass() == Resource.class) {
      answer.content(file());
      answers
          .addApiResponse(
              "206", new ApiResponse().description("The range asked for").content(file()))
          .addApiResponse("416", new ApiResponse().description("The range is outside the file."));
    } else if (type.toClass() == byte[].class
        || List.of(method.getParameterTypes()).contains(HttpServletResponse.class)) {
      answer.content(file());
    } else if (type.toClass() != void.class && type.toClass() != Void.class) {
      answer.content(content("application/json", shapes.of(type.getType())));
    }
    for (var other :
        method.getAnnotationsByType(io.swagger.v3.oas.annotations.responses.ApiResponse.class)) {
      answers.addApiResponse(
          other.responseCode(), new ApiResponse().description(other.description()));
    }
    return answers;
  }

  private static void addErrors(Operation operation) {
    for (int status : ERRORS.keySet()) {
      if (operation.getRequestBody() != null || !ABOUT_A_BODY.contains(status)) {
        operation
            .getResponses()
            .addApiResponse("" + status, new ApiResponse().$ref(errorName(status)));
      }
    }
  }

  private static ApiResponse error(int status, String text, Shapes shapes) {
    ApiResponse error =
        new ApiResponse()
            .description(text)
            .content(content("application/problem+json", shapes.of(ApiProblem.class)));
    if (status == HttpStatus.TOO_MANY_REQUESTS.value()) {
      error.addHeaderObject(
          HttpHeaders.RETRY_AFTER,
          new Header().description("Seconds").schema(shapes.of(Integer.class)));
    }
    return error;
  }

  private static String errorName(int status) {
    return HttpStatus.valueOf(status).getReasonPhrase().replace(" ", "");
  }

  /** Its Content-Type says what it is. */
  private static Content file() {
    return content("*/*", Shapes.typed("string").format("binary"));
  }

  private static Content content(String type, Schema<Object> schema) {
    return new Content().addMediaType(type, new MediaType().schema(schema));
  }
}
