package org.keelmark.rules.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Resources;

/** The rule books on offer: those built in, and an operator's own. */
public final class Registers {
  private static final String BOOK_FILE = "book.yaml";
  private static final int MAX_FILE_BYTES = 2_000_000;

  private final List<RuleBook> books;

  private record Source(Edition edition, List<Node> files) {}

  private static final class BuiltIn {
    static final Registers REGISTERS = new Registers(builtInSources());
  }

  private Registers(Map<String, Source> sources) {
    this.books =
        sources.entrySet().stream()
            .map(
                each ->
                    new RuleBook(each.getKey(), each.getValue().edition(), each.getValue().files()))
            .toList();
  }

  public static Registers builtIn() {
    return BuiltIn.REGISTERS;
  }

  /**
   * The built-in books with an operator's files, which lie in a folder for each book.
   *
   * @throws InvalidRegisterException naming the file and the entry at fault
   */
  public static Registers load(Path extraDirectory) {
    installCalculators(extraDirectory);
    Map<String, Source> sources = builtInSources();
    for (Path child : children(extraDirectory)) {
      if (Files.isDirectory(child)) {
        addFolder(child, sources);
      } else if (isYaml(child)) {
        throw new InvalidRegisterException(
            child.toString(), "move this file into the folder of its book, such as bv/");
      }
    }
    return new Registers(sources);
  }

  /**
   * Adds to the catalogue the calculators of the jars in that folder, and in its books' folders.
   *
   * @throws InvalidRegisterException naming the jar at fault
   */
  public static void installCalculators(Path extraDirectory) {
    for (Path child : children(extraDirectory)) {
      for (Path file : Files.isDirectory(child) ? children(child) : List.of(child)) {
        if (hasEnding(file, ".jar")) {
          try {
            Calculators.install(file);
          } catch (IllegalArgumentException fault) {
            throw new InvalidRegisterException(file.toString(), String.valueOf(fault.getMessage()));
          }
        }
      }
    }
  }

  /**
   * The newest edition of the same society that was in force on that day, if it is not this one.
   */
  public Optional<RuleBook> successor(RuleBook book, LocalDate contractDate) {
    return books.stream()
        .filter(other -> other.succeeds(book, contractDate))
        .max(Comparator.comparing(RuleBook::inForce));
  }

  public List<RuleBook> books() {
    return books;
  }

  public Optional<RuleBook> book(String id) {
    return books.stream().filter(book -> book.id().equals(id)).findFirst();
  }

  private static Map<String, Source> builtInSources() {
    Map<String, Source> sources = new LinkedHashMap<>();
    for (Book book : Book.values()) {
      Source source =
          source(new Edition(book.shortName(), book.title(), book.edition(), inForce(index(book))));
      source.files().addAll(files(book, "files"));
      sources.put(book.id(), source);
    }
    return sources;
  }

  private static Node index(Book book) {
    return resource(book.id() + "/" + BOOK_FILE).allowing("in-force", "files", "ledger");
  }

  /** The files that a built-in book's index names under that key. */
  static List<Node> files(Book book, String key) {
    return index(book).get(key).texts().stream()
        .map(name -> resource(book.id() + "/" + name + ".yaml"))
        .toList();
  }

  private static Source source(Edition edition) {
    return new Source(edition, new ArrayList<>(List.of(resource("main-class.yaml"))));
  }

  private static void addFolder(Path folder, Map<String, Source> sources) {
    String id = folder.getFileName().toString();
    Node.requireId(id, folder.toString());
    Path index = folder.resolve(BOOK_FILE);
    if (sources.containsKey(id) == Files.exists(index)) {
      throw new InvalidRegisterException(
          index.toString(),
          sources.containsKey(id)
              ? "a built-in book keeps its edition; give a new edition a folder of its own"
              : "a new book needs this file");
    }
    Source source = sources.computeIfAbsent(id, unused -> source(edition(read(index))));
    for (Path file : children(folder)) {
      if (isYaml(file) && !file.equals(index)) {
        source.files().add(CalculatorReferences.checked(read(file)));
      }
    }
  }

  private static Edition edition(Node index) {
    index.allowing("society", "title", "edition", "in-force");
    return new Edition(
        index.get("society").text(),
        index.get("title").text(),
        index.get("edition").text(),
        inForce(index));
  }

  private static LocalDate inForce(Node index) {
    Node date = index.get("in-force");
    try {
      return LocalDate.parse(date.text());
    } catch (DateTimeParseException e) {
      throw date.fault("a date such as 2021-07-01 is expected");
    }
  }

  private static boolean isYaml(Path file) {
    return hasEnding(file, ".yaml") || hasEnding(file, ".yml");
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !child.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidRegisterException(
          folder.toString(), "this is not a folder that can be read");
    }
  }

  private static Node resource(String path) {
    return Node.parse(path, Resources.text("registers/" + path));
  }

  private static Node read(Path file) {
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new InvalidRegisterException(
            file.toString(), "a register file may hold at most 2 MB");
      }
      return Node.parse(file.toString(), Files.readString(file));
    } catch (IOException e) {
      throw new InvalidRegisterException(file.toString(), "this cannot be read as UTF-8 text");
    }
  }
}
