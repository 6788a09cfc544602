package org.keelmark.rules;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The catalogue. A calculator joins it by a line in {@code calculators.properties}, or from a
 * society's own jar.
 */
public final class Calculators {
  private static final Properties CLASSES = index("calculators.properties");
  private static final Properties LATER_RULES = index("later-rules.properties");
  private static final Map<String, Calculator> LOADED = new ConcurrentHashMap<>();
  private static final Map<String, CalculatorJar.Entry> INSTALLED = new ConcurrentHashMap<>();

  private Calculators() {}

  public static List<String> ids() {
    return Stream.concat(CLASSES.stringPropertyNames().stream(), INSTALLED.keySet().stream())
        .sorted()
        .toList();
  }

  /** Whether there is one with this id, without loading it. */
  public static boolean has(String id) {
    return CLASSES.containsKey(id) || INSTALLED.containsKey(id);
  }

  public static List<Calculator> all() {
    return ids().stream().map(Calculators::get).toList();
  }

  /** Loads only the calculator asked for, which keeps a command-line check quick. */
  public static Optional<Calculator> find(String id) {
    return CLASSES.containsKey(id)
        ? Optional.of(LOADED.computeIfAbsent(id, Calculators::load))
        : Optional.ofNullable(INSTALLED.get(id)).map(CalculatorJar.Entry::calculator);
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
    CalculatorJar.Entry installed = INSTALLED.get(id);
    return installed != null
        ? installed.example()
        : Resources.text("examples/" + get(id).id() + ".json");
  }

  /**
   * Adds the calculators of a society's own jar, for as long as the program runs.
   *
   * @throws IllegalArgumentException saying what is wrong with the jar
   */
  public static synchronized void install(Path jar) {
    List<CalculatorJar.Entry> entries = CalculatorJar.read(jar);
    for (CalculatorJar.Entry entry : entries) {
      String id = entry.calculator().id();
      CalculatorJar.Entry known = INSTALLED.get(id);
      if (CLASSES.containsKey(id) || (known != null && !known.jar().equals(entry.jar()))) {
        throw new IllegalArgumentException("there is a calculator " + Names.quote(id) + " already");
      }
    }
    entries.forEach(entry -> INSTALLED.putIfAbsent(entry.calculator().id(), entry));
  }

  private static Calculator load(String id) {
    String later = LATER_RULES.getProperty(id);
    return later == null
        ? instantiate(id, Calculator.class)
        : new Superseded(instantiate(id, Calculator.class), instantiate(later, LaterRule.class));
  }

  private static <T> T instantiate(String id, Class<T> type) {
    try {
      return Class.forName("org.keelmark.rules." + CLASSES.getProperty(id))
          .asSubclass(type)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot load the calculator " + id, e);
    }
  }

  private static Properties index(String name) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(Resources.text(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
