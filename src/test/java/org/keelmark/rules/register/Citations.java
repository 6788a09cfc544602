package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Check;
import org.keelmark.rules.register.Contents.Entry;

/** Every place where a book's calculators and register files cite it. */
final class Citations {
  private static final Pattern CLOSING_BRACKETS =
      Pattern.compile("\\(((?:[^()]|\\([^()]*\\))*)\\)$");

  enum Kind {
    CHECK,
    CHECKLIST,
    LIST
  }

  /**
   * One clause as it is cited.
   *
   * @param by the id of the calculator or document
   */
  record Citation(Kind kind, String by, String clause) {}

  private Citations() {}

  static List<Citation> of(Book book) {
    List<Citation> all = new ArrayList<>();
    for (String id : Calculators.ids()) {
      if (id.startsWith(book.id() + "-")) {
        for (Check check : Calculators.get(id).alone().declaration().checks()) {
          all.add(new Citation(Kind.CHECK, id, check.clause()));
        }
      }
    }
    for (Node file : Registers.files(book, "files")) {
      file.get("checklists")
          .fields()
          .forEach(
              (id, points) ->
                  points
                      .texts()
                      .forEach(point -> all.add(new Citation(Kind.CHECKLIST, id, clause(point)))));
      file.json()
          .findValuesAsText("clause")
          .forEach(clause -> all.add(new Citation(Kind.LIST, file.place(), clause)));
    }
    Contents contents = Selections.book(book.id()).contents();
    Stream.concat(contents.entries().stream().map(Entry::demand), contents.surveys().stream())
        .filter(demand -> !demand.isPractice())
        .forEach(demand -> all.add(new Citation(Kind.LIST, demand.id(), demand.clause())));
    return all.stream().distinct().toList();
  }

  private static String clause(String point) {
    Matcher brackets = CLOSING_BRACKETS.matcher(point);
    return brackets.find() ? brackets.group(1) : "";
  }
}
