package org.keelmark.rules.register;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;

/** Everything that one book's files say, checked and with its names resolved. */
record Contents(
    List<Notation> notations,
    List<Question> questions,
    Map<String, Document> documents,
    List<Entry> entries,
    Map<String, String> surveyTitles,
    List<Demand> surveys,
    List<Restriction> restrictions,
    List<FixedValue> fixedValues) {

  /** What a document is, whichever notations call for it. */
  record Document(String title, Set<Discipline> disciplines) {}

  /**
   * One line of a list of documents.
   *
   * @param list the clause of the list that it stands in; empty outside the book's lists
   */
  record Entry(
      Demand demand,
      String list,
      Purpose purpose,
      List<Precheck> prechecks,
      List<String> checklist) {}

  /** A combination that the book refuses, with the sentence that says why. */
  record Restriction(
      Function<Selection, Optional<String>> breach, List<Notation> about, Condition when) {}

  /** A datasheet field that follows from the notations, or for which they set a least value. */
  record FixedValue(
      List<String> calculators,
      String field,
      boolean least,
      Condition when,
      Function<Selection, Optional<Object>> value) {}
}
