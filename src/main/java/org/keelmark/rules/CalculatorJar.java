package org.keelmark.rules;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;

/** Reads a society's own calculators, which a jar names as services of {@link Calculator}. */
final class CalculatorJar {
  /** A calculator with its example, as JSON text. */
  record Entry(Path jar, Calculator calculator, String example) {}

  private CalculatorJar() {}

  static List<Entry> read(Path jar) {
    Path path = jar.toAbsolutePath().normalize();
    List<Entry> entries = new ArrayList<>();
    try (JarFile file = new JarFile(path.toFile())) {
      // The loader stays open, since the calculators load their classes as they run.
      ClassLoader loader =
          new URLClassLoader(new URL[] {path.toUri().toURL()}, Calculator.class.getClassLoader());
      for (Calculator calculator : ServiceLoader.load(Calculator.class, loader)) {
        requireOwnId(calculator.declaration(), entries);
        entries.add(new Entry(path, calculator, example(file, calculator.id())));
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("this cannot be read as a jar", e);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "a calculator cannot be loaded: " + (e.getCause() == null ? e : e.getCause()), e);
    }
    if (entries.isEmpty()) {
      throw new IllegalArgumentException(
          "it names no calculator in META-INF/services/" + Calculator.class.getName());
    }
    return entries;
  }

  private static void requireOwnId(Declaration declaration, List<Entry> before) {
    String id = declaration.id();
    String prefix = declaration.rules().id() + "-";
    if (!id.startsWith(prefix) || !id.matches("[a-z0-9-]{1,60}")) {
      throw new IllegalArgumentException(
          "the id %s must begin with %s, and be at most 60 lower-case letters, digits and hyphens"
              .formatted(Names.quote(id), Names.quote(prefix)));
    }
    if (before.stream().anyMatch(entry -> entry.calculator().id().equals(id))) {
      throw new IllegalArgumentException("two calculators have the id " + Names.quote(id));
    }
  }

  private static String example(JarFile file, String id) throws IOException {
    String name = "examples/" + id + ".json";
    ZipEntry entry = file.getEntry(name);
    if (entry == null) {
      throw new IllegalArgumentException("it lacks the example " + name);
    }
    try (InputStream in = file.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
