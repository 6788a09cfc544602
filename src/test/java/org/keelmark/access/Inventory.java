package org.keelmark.access;

import com.vaadin.flow.server.VaadinServletContext;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import jakarta.servlet.ServletContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.project.ui.ProjectTab;
import org.keelmark.review.ui.RevisionTab;
import org.keelmark.support.TestServer;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Every address that the running server has, found by asking it. */
final class Inventory {
  /** A method, or {@code VIEW}, and a path with {@code {variables}}. */
  record Address(String method, String template) {
    boolean isIn(Row row) {
      String pattern =
          template
              .replace(".", "\\.")
              .replace("/**", "/.+")
              .replaceAll("/:\\w+\\?", "(/[^/]+)?")
              .replaceAll("\\{\\w+}|:\\w+", "\\\\{\\\\w+}");
      return row.method().equals(method)
          && row.addresses().stream().anyMatch(each -> Pattern.matches(pattern + "(\\?.*)?", each));
    }
  }

  private Inventory() {}

  static List<Address> all() {
    return Stream.of(routes(), views(), tabs().keySet().stream())
        .flatMap(each -> each)
        .distinct()
        .toList();
  }

  /** With their titles. */
  static Map<Address, String> tabs() {
    Map<Address, String> tabs = new HashMap<>();
    beans(ProjectTab.class)
        .forEach(tab -> tabs.put(new Address("VIEW", "/projects/{id}/" + tab.id()), tab.title()));
    beans(RevisionTab.class)
        .forEach(tab -> tabs.put(new Address("VIEW", "/revisions/{id}/" + tab.id()), tab.title()));
    return tabs;
  }

  private static Stream<Address> routes() {
    return beans(RequestMappingInfoHandlerMapping.class)
        .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream())
        // The container forwards failures to this one; it has no content of its own.
        .filter(route -> !ErrorController.class.isAssignableFrom(route.getValue().getBeanType()))
        .map(route -> route.getKey())
        .flatMap(Inventory::addresses);
  }

  private static Stream<Address> addresses(RequestMappingInfo route) {
    Set<RequestMethod> named = route.getMethodsCondition().getMethods();
    Set<RequestMethod> methods = named.isEmpty() ? Set.of(RequestMethod.values()) : named;
    return methods.stream()
        .flatMap(
            method ->
                route.getPatternValues().stream().map(path -> new Address(method.name(), path)));
  }

  private static Stream<Address> views() {
    ServletContext servlets = ((WebApplicationContext) TestServer.context()).getServletContext();
    return ApplicationRouteRegistry.getInstance(new VaadinServletContext(servlets))
        .getRegisteredRoutes()
        .stream()
        .flatMap(
            view ->
                Stream.concat(
                    Stream.of(view.getTemplate()),
                    view.getRouteAliases().stream().map(alias -> alias.getTemplate())))
        .map(template -> new Address("VIEW", "/" + template));
  }

  private static <T> Stream<T> beans(Class<T> type) {
    return TestServer.context().getBeansOfType(type).values().stream();
  }
}
