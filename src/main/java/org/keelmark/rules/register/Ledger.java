package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.rules.Book;

/** What carries each section of a built-in book, or why nothing does. */
public final class Ledger {
  private static final String CHECK = "check ";
  private static final String CHECKLIST = "checklist ";
  private static final String LIST = "list";

  /** Why a section, or the rest of it, is carried by nothing. */
  public enum Reason {
    DEFINITIONS,
    POINTER,
    LOST,
    NOT_BUILT,
    IN_SERVICE;

    String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * One line of the ledger.
   *
   * @param number as the book numbers the section
   * @param calculators the ids of those with a check that cites it
   * @param checklists the ids of the documents whose checklist has a point that cites it
   * @param listed whether a list of documents or surveys, or a notation's rule, cites it
   * @param rest what is carried by none of these; the text is empty for definitions
   */
  public record Section(
      String number,
      String subject,
      List<String> calculators,
      List<String> checklists,
      boolean listed,
      Map<Reason, String> rest) {}

  private Ledger() {}

  /** The book's sections in its own order; none if it has no ledger. */
  public static List<Section> of(Book book) {
    return read(Registers.files(book, "ledger"));
  }

  static List<Section> read(List<Node> files) {
    List<Section> sections = new ArrayList<>();
    Set<String> numbers = new HashSet<>();
    for (Node file : files) {
      file.fields()
          .forEach(
              (number, line) -> {
                if (!numbers.add(number)) {
                  throw line.fault("another file of the ledger has this section");
                }
                sections.add(section(number, line));
              });
    }
    return List.copyOf(sections);
  }

  private static Section section(String number, Node line) {
    List<String> cells = Line.split(line.text(), "\\|");
    List<String> calculators = new ArrayList<>();
    List<String> checklists = new ArrayList<>();
    Map<Reason, String> rest = new EnumMap<>(Reason.class);
    for (String cell : cells.subList(1, cells.size())) {
      if (cell.startsWith(CHECK)) {
        calculators.addAll(Line.split(cell.substring(CHECK.length()), ","));
      } else if (cell.startsWith(CHECKLIST)) {
        checklists.addAll(Line.split(cell.substring(CHECKLIST.length()), ","));
      } else if (!cell.equals(LIST)) {
        addReason(cell, rest, line);
      }
    }
    return new Section(
        number,
        cells.get(0),
        calculators.stream().sorted().toList(),
        checklists.stream().sorted().toList(),
        cells.contains(LIST),
        Collections.unmodifiableMap(rest));
  }

  private static void addReason(String cell, Map<Reason, String> rest, Node line) {
    String[] parts = cell.split(":", 2);
    String text = parts.length == 2 ? parts[1].strip() : "";
    Reason reason =
        Stream.of(Reason.values())
            .filter(each -> each.keyword().equals(parts[0]))
            .filter(each -> text.isEmpty() == (each == Reason.DEFINITIONS))
            .findFirst()
            .orElseThrow(
                () ->
                    line.fault(
                        "\""
                            + cell
                            + "\" is none of check IDS, checklist IDS, list, definitions,"
                            + " pointer: TEXT, lost: TEXT, not-built: TEXT, in-service: TEXT"));
    if (rest.put(reason, text) != null) {
      throw line.fault("\"" + reason.keyword() + "\" is used twice; put both in one cell");
    }
  }
}
