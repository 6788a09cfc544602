package org.keelmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.keelmark.KeelmarkApplication;
import org.keelmark.core.DatabaseTimeout;
import org.keelmark.operations.Installation;
import org.keelmark.operations.Schema;
import org.springframework.beans.BeansException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.web.server.WebServerException;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;

/**
 * Starts Spring on a data directory. The demo keeps to a folder and a schema of its own, so its
 * well-known accounts never exist in a real installation.
 */
public final class Server {
  private Server() {}

  /**
   * Starts the web application.
   *
   * @param settings Spring properties that override all others
   */
  public static ConfigurableApplicationContext start(
      Path data, boolean demo, Map<String, Object> settings) throws IOException {
    return run(
        new SpringApplication(KeelmarkApplication.class),
        home(data, demo),
        demo,
        settings,
        DatabaseTimeout.REQUEST,
        environment -> {
          Preflight.port(environment);
          Preflight.directory(home(data, demo).resolve("tmp"));
          Preflight.database(environment, false);
        });
  }

  /** Opens the database and the files alone, as an {@link Installation} bean. */
  public static ConfigurableApplicationContext open(
      Path data, boolean demo, boolean mustExist, Map<String, Object> settings) throws IOException {
    SpringApplication application = new SpringApplication(Installation.class);
    application.setWebApplicationType(WebApplicationType.NONE);
    application.setLogStartupInfo(false);
    return run(
        application,
        home(data, demo),
        demo,
        settings,
        DatabaseTimeout.MAINTENANCE,
        environment -> {
          if (!mustExist) {
            Preflight.directory(home(data, demo).resolve("tmp"));
          }
          Preflight.database(environment, mustExist);
        });
  }

  private static Path home(Path data, boolean demo) {
    return (demo ? data.resolve("demo") : data).toAbsolutePath().normalize();
  }

  private static ConfigurableApplicationContext run(
      SpringApplication application,
      Path home,
      boolean demo,
      Map<String, Object> settings,
      DatabaseTimeout timeout,
      Consumer<Environment> preflight)
      throws IOException {
    Map<String, Object> properties = new HashMap<>(settings);
    properties.put("keelmark.data", home.toString());
    properties.put("keelmark.demo", demo);
    if (demo) {
      properties.put("server.address", "127.0.0.1");
    }
    application.addListeners(
        (ApplicationListener<ApplicationEvent>)
            event -> {
              if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
                configure(prepared.getEnvironment(), properties, demo, timeout);
                preflight.accept(prepared.getEnvironment());
              }
            });
    try {
      return application.run();
    } catch (BeansException e) {
      throw new IOException("Keelmark cannot start: " + reason(e), e);
    }
  }

  private static void configure(
      ConfigurableEnvironment environment,
      Map<String, Object> properties,
      boolean demo,
      DatabaseTimeout timeout) {
    environment.getPropertySources().addFirst(new MapPropertySource("keelmark", properties));
    if (Schema.isPostgres(environment.getProperty("spring.datasource.url", ""))) {
      // The detail of an error quotes whole rows, which have no place in a log.
      properties.put(
          "spring.datasource.hikari.data-source-properties[logServerErrorDetail]", "false");
      properties.put("spring.datasource.hikari.data-source-properties[tcpKeepAlive]", "true");
      properties.put(
          "spring.datasource.hikari.data-source-properties[socketTimeout]",
          String.valueOf(timeout.seconds()));
      if (demo) {
        properties.put("spring.datasource.hikari.schema", Schema.DEMO);
        properties.put("spring.flyway.schemas", Schema.DEMO);
      }
    }
  }

  /** The first cause that is not Spring's account of which bean needed which. */
  private static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper = failure instanceof BeansException || failure instanceof WebServerException;
    return wrapper && cause != null ? reason(cause) : String.valueOf(failure.getMessage());
  }
}
