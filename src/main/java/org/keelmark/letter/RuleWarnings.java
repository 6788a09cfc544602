package org.keelmark.letter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelmark.project.Hull;
import org.keelmark.project.Instrument;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.project.RuleBooks;
import org.springframework.stereotype.Component;

/** Tells a letter's reader of the rules that bind its hulls, and were not checked. */
@Component
class RuleWarnings {
  private final RuleBooks books;
  private final Register register;

  RuleWarnings(RuleBooks books, Register register) {
    this.books = books;
    this.register = register;
  }

  List<String> of(Project project, List<Hull> covered) {
    return Stream.concat(instruments(project, covered), editions(project, covered)).toList();
  }

  private Stream<String> instruments(Project project, List<Hull> covered) {
    return project.followsEveryInstrument()
        ? Stream.empty()
        : books.inForce(project, covered).instruments(register.of(project.id())).stream()
            .filter(Instrument::isLeftOut)
            .map(Instrument::statement);
  }

  private Stream<String> editions(Project project, List<Hull> covered) {
    Map<String, List<String>> numbers = new LinkedHashMap<>();
    for (Hull hull : covered) {
      books
          .editionWarning(books.of(project), hull.contractDate(project))
          .ifPresent(
              warning ->
                  numbers.computeIfAbsent(warning, key -> new ArrayList<>()).add(hull.number()));
    }
    return numbers.entrySet().stream()
        .map(each -> "Hull " + String.join(", ", each.getValue()) + ": " + each.getKey());
  }
}
