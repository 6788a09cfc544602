package org.keelmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.keelmark.KeelmarkApplication;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Starts the Spring application. */
public final class Server {
  private Server() {}

  /**
   * Starts it on a data directory. The demo keeps to a folder and a schema of its own, so its
   * well-known accounts never exist in a real installation.
   *
   * @param settings Spring properties that override all others
   */
  public static ConfigurableApplicationContext start(
      Path data, boolean demo, Map<String, Object> settings) throws IOException {
    Path home =
        Files.createDirectories((demo ? data.resolve("demo") : data).toAbsolutePath().normalize());
    Files.createDirectories(home.resolve("tmp"));
    Map<String, Object> properties = new HashMap<>(settings);
    properties.put("keelmark.data", home.toString());
    properties.put("keelmark.demo", demo);
    if (demo) {
      properties.put("server.address", "127.0.0.1");
    }
    SpringApplication application = new SpringApplication(KeelmarkApplication.class);
    application.addListeners(
        (ApplicationListener<ApplicationEvent>)
            event -> {
              if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
                configure(prepared.getEnvironment(), properties, demo);
              }
            });
    return application.run();
  }

  private static void configure(
      ConfigurableEnvironment environment, Map<String, Object> properties, boolean demo) {
    environment.getPropertySources().addFirst(new MapPropertySource("keelmark", properties));
    if (demo
        && environment.getProperty("spring.datasource.url", "").startsWith("jdbc:postgresql:")) {
      properties.put("spring.datasource.hikari.schema", "demo");
      properties.put("spring.flyway.schemas", "demo");
    }
  }
}
