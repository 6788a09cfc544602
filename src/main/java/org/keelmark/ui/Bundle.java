package org.keelmark.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.UI;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.EncodedResourceResolver;

/**
 * The scripts and the style sheet that {@code frontend/} builds. Their address holds a hash of
 * their content, so a browser keeps them for good and never runs an old one against a new server.
 */
@Component
public class Bundle implements WebMvcConfigurer {
  private static final String FOLDER = "META-INF/resources/bundle/";
  private static final String PATH = "bundle/" + hash() + "/";

  Bundle() {}

  /** A file's address, relative to the application's. */
  public static String path(String file) {
    return PATH + file;
  }

  /** Has the page load a script, unless it has done so. */
  public static void load(UI ui, String script) {
    ui.getPage().addJsModule("context://" + path(script));
  }

  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/" + PATH + "**")
        .addResourceLocations("classpath:/" + FOLDER)
        .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable())
        .resourceChain(false)
        .addResolver(new EncodedResourceResolver());
  }

  private static String hash() {
    try {
      return new ClassPathResource(FOLDER + "hash.txt").getContentAsString(UTF_8);
    } catch (IOException notBuilt) {
      throw new UncheckedIOException("frontend/ has not been built", notBuilt);
    }
  }
}
