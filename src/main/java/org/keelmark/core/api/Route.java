package org.keelmark.core.api;

import static java.util.Comparator.comparing;

import io.swagger.v3.oas.models.PathItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/** One method of a controller at one address of the API. */
record Route(PathItem.HttpMethod method, String path, boolean takesForm, HandlerMethod handler) {

  /** Where an address takes both, JSON comes before the form: generated clients use the first. */
  static List<Route> all(Map<RequestMappingInfo, HandlerMethod> handlers) {
    List<Route> routes = new ArrayList<>();
    handlers.forEach(
        (mapping, handler) -> {
          boolean form =
              mapping
                  .getConsumesCondition()
                  .getConsumableMediaTypes()
                  .contains(MediaType.MULTIPART_FORM_DATA);
          for (String path : mapping.getPatternValues()) {
            for (var method : mapping.getMethodsCondition().getMethods()) {
              routes.add(
                  new Route(PathItem.HttpMethod.valueOf(method.name()), path, form, handler));
            }
          }
        });
    return routes.stream()
        .filter(route -> route.path().startsWith(Api.V1 + "/"))
        .sorted(comparing(Route::path).thenComparing(Route::method).thenComparing(Route::takesForm))
        .toList();
  }

  /** The first word of its path, under which a client groups it. */
  String tag() {
    return segments().get(0);
  }

  /**
   * Follows from the address alone, so no later route changes it: {@code postRevisionDecision} for
   * {@code POST /revisions/{id}/decision}.
   */
  String operationId() {
    StringBuilder id = new StringBuilder(method.name().toLowerCase(Locale.ROOT));
    for (String segment : segments()) {
      if (segment.startsWith("{")) {
        id = new StringBuilder(id.toString().replaceFirst("ies$", "y").replaceFirst("s$", ""));
      } else {
        for (String word : segment.split("[-.]", -1)) {
          id.append(StringUtils.capitalize(word));
        }
      }
    }
    return id.toString();
  }

  private List<String> segments() {
    return List.of(path.substring(Api.V1.length() + 1).split("/", -1));
  }
}
