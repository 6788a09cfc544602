package org.keelmark.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.submission.Revisions;
import org.keelmark.support.ApiDocument;
import org.keelmark.support.Child;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

/**
 * OpenAPI Generator makes a Java client from the served document, and {@code Journey.java.txt} goes
 * through plan approval with it. That file is a resource, as it compiles only against the client.
 */
class GeneratedClientTest {
  @TempDir private Path folder;

  @Test
  void aGeneratedClientGoesFromANewProjectToTheStampedCopy() throws Exception {
    generate();
    URL[] classes = {compile().toUri().toURL()};
    try (URLClassLoader client = new URLClassLoader(classes, getClass().getClassLoader())) {
      Callable<?> journey =
          client
              .loadClass("Journey")
              .asSubclass(Callable.class)
              .getConstructor(String.class)
              .newInstance(TestServer.url("").replaceFirst("/$", ""));
      UUID revision = (UUID) journey.call();
      assertThat(TestServer.bean(Revisions.class).get(Fixtures.as("lead"), revision).isInForce())
          .isTrue();
    }
  }

  /** The generator also checks that the document is valid OpenAPI. */
  private void generate() throws IOException {
    Path document =
        Files.writeString(folder.resolve("openapi.json"), ApiDocument.served().json().toString());
    run(
        Child.JAVA,
        "-XX:TieredStopAtLevel=1",
        "-jar",
        "target/openapi-generator.jar",
        "generate",
        "--input-spec",
        document.toString(),
        "--output",
        folder.toString(),
        "--generator-name",
        "java",
        "--library",
        "restclient",
        "--invoker-package",
        "client",
        "--api-package",
        "client.api",
        "--model-package",
        "client.model",
        "--additional-properties",
        "openApiNullable=false,useAbstractionForFiles=true",
        "--global-property",
        "apiDocs=false,modelDocs=false,apiTests=false,modelTests=false");
  }

  private Path compile() throws IOException {
    Path sources = folder.resolve("src/main/java");
    try (InputStream journey = getClass().getResourceAsStream("Journey.java.txt")) {
      Files.copy(journey, sources.resolve("Journey.java"));
    }
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                Child.CLASS_PATH,
                "-d",
                classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
    return classes;
  }

  private void run(String... command) {
    try (Child child = new Child(List.of(command), folder.resolve("generator.log"))) {
      assertThat(child.awaitExit()).as(child::log).isZero();
    }
  }
}
