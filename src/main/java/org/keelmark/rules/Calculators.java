package org.keelmark.rules;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The catalogue. A calculator joins it by a line in {@code calculators.properties}. */
public final class Calculators {
  private static final Properties CLASSES = index();
  private static final Map<String, Calculator> LOADED = new ConcurrentHashMap<>();

  private Calculators() {}

  public static List<String> ids() {
    return CLASSES.stringPropertyNames().stream().sorted().toList();
  }

  public static List<Calculator> all() {
    return ids().stream().map(Calculators::get).toList();
  }

  /** Loads only the calculator asked for, which keeps a command-line check quick. */
  public static Optional<Calculator> find(String id) {
    return Optional.ofNullable(CLASSES.getProperty(id))
        .map(name -> LOADED.computeIfAbsent(name, Calculators::instantiate));
  }

  /** The calculator, or an {@link IllegalArgumentException} that names the nearest id. */
  public static Calculator get(String id) {
    return find(id).orElseThrow(() -> new IllegalArgumentException(unknown(id)));
  }

  /** What to tell someone who asked for a calculator that does not exist. */
  public static String unknown(String id) {
    return "There is no calculator " + Names.quote(id) + "." + Names.suggestion(id, ids());
  }

  /** A complete, fictional datasheet for the calculator, as JSON text. */
  public static String example(String id) {
    return Resources.text("examples/" + get(id).id() + ".json");
  }

  private static Calculator instantiate(String name) {
    try {
      return Class.forName("org.keelmark.rules." + name)
          .asSubclass(Calculator.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot load the calculator " + name, e);
    }
  }

  private static Properties index() {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(Resources.text("calculators.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
