package org.keelmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.TestServer.bean;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinServletContext;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import jakarta.servlet.ServletContext;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.project.Project;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.transaction.support.TransactionTemplate;

/** What the short cuts of the start must not lose. */
class KeelmarkApplicationTest {
  @Test
  void vaadinFindsEveryView() {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(Route.class));
    List<String> views =
        scanner.findCandidateComponents("org.keelmark").stream()
            .map(BeanDefinition::getBeanClassName)
            .toList();

    assertThat(
            ApplicationRouteRegistry.getInstance(
                    new VaadinServletContext(bean(ServletContext.class)))
                .getRegisteredRoutes())
        .extracting(route -> route.getNavigationTarget().getName())
        .containsAll(views);
  }

  @Test
  @Tag("database")
  void theEngineWritesInTheTransactionOfTheAct() {
    Project project = Fixtures.iceShip();
    UUID revision =
        bean(TransactionTemplate.class)
            .execute(
                act -> {
                  UUID id = Fixtures.submit(project).id();
                  assertThat(Processes.isRunning(id)).isTrue();
                  act.setRollbackOnly();
                  return id;
                });

    assertThat(Processes.isRunning(revision)).isFalse();
  }
}
