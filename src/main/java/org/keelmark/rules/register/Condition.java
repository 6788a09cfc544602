package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Figures;

/** When something applies: it holds if every term of any one alternative does. */
record Condition(List<List<Term>> alternatives) {
  static final Condition ALWAYS = new Condition(List.of(List.of()));

  /** One test of a selection. */
  sealed interface Term {
    boolean holds(Selection selection, boolean ifUnanswered);

    String words();
  }

  /** A question has been given this answer. */
  record Answered(Question question, boolean answer) implements Term {
    @Override
    public boolean holds(Selection selection, boolean ifUnanswered) {
      Boolean given = selection.answers().get(question.id());
      return given == null ? ifUnanswered : given == answer;
    }

    @Override
    public String words() {
      return "\"" + question.text() + "\" is answered " + (answer ? "yes" : "no");
    }
  }

  /** One of the notations is chosen, with the qualifier and its value if those are not empty. */
  record Chosen(List<Notation> among, String qualifier, String value, boolean wanted)
      implements Term {
    @Override
    public boolean holds(Selection selection, boolean ifUnanswered) {
      return among.stream().anyMatch(notation -> matches(notation.id(), selection)) == wanted;
    }

    private boolean matches(String id, Selection selection) {
      return qualifier.isEmpty()
          ? selection.has(id)
          : selection
              .value(id, qualifier)
              .filter(v -> value.isEmpty() || v.equals(value))
              .isPresent();
    }

    @Override
    public String words() {
      String subject =
          qualifier.isEmpty()
              ? among.stream().map(Notation::name).collect(Collectors.joining(" or "))
              : among.get(0).qualifier(qualifier).orElseThrow().label();
      return (wanted ? "" : "not ") + subject + (value.isEmpty() ? "" : ": " + value);
    }
  }

  /** A qualifier in free text has one of these words, in any letter case. */
  record Mentions(List<Notation> among, String qualifier, List<String> names, boolean wanted)
      implements Term {
    @Override
    public boolean holds(Selection selection, boolean ifUnanswered) {
      return among.stream()
              .flatMap(notation -> selection.value(notation.id(), qualifier).stream())
              .flatMap(value -> Stream.of(value.split("[^\\p{L}\\p{N}]+", -1)))
              .anyMatch(word -> names.stream().anyMatch(word::equalsIgnoreCase))
          == wanted;
    }

    @Override
    public String words() {
      return "the %s %s %s%s"
          .formatted(
              qualifier,
              wanted ? "is" : "is not",
              names.get(0),
              names.size() > 1 ? " or the like" : "");
    }
  }

  /** A numeric qualifier of one of the notations is less than the limit. */
  record Below(List<Notation> among, String qualifier, double limit) implements Term {
    @Override
    public boolean holds(Selection selection, boolean ifUnanswered) {
      return among.stream()
          .flatMap(notation -> selection.value(notation.id(), qualifier).stream())
          .anyMatch(value -> Qualifier.isNumber(value) && Double.parseDouble(value) < limit);
    }

    @Override
    public String words() {
      return among.get(0).qualifier(qualifier).orElseThrow().label()
          + " below "
          + Figures.format(limit);
    }
  }

  /** True unless the selection rules it out, so that an open question drops nothing. */
  boolean mayHold(Selection selection) {
    return holds(selection, true);
  }

  /** True only if the selection says so. */
  boolean surelyHolds(Selection selection) {
    return holds(selection, false);
  }

  private boolean holds(Selection selection, boolean ifUnanswered) {
    return alternatives.stream()
        .anyMatch(terms -> terms.stream().allMatch(term -> term.holds(selection, ifUnanswered)));
  }

  Condition and(Condition other) {
    List<List<Term>> both = new ArrayList<>();
    for (List<Term> mine : alternatives) {
      for (List<Term> theirs : other.alternatives) {
        both.add(Stream.concat(mine.stream(), theirs.stream()).distinct().toList());
      }
    }
    return new Condition(both);
  }

  /**
   * The chosen notations that help to make it hold, with or without the alternatives that ask a
   * question.
   */
  Stream<String> supports(Selection selection, boolean withQuestions) {
    return alternatives.stream()
        .filter(terms -> withQuestions || terms.stream().noneMatch(Answered.class::isInstance))
        .filter(terms -> terms.stream().allMatch(term -> term.holds(selection, true)))
        .flatMap(List::stream)
        .flatMap(
            term ->
                term instanceof Chosen chosen && chosen.wanted()
                    ? chosen.among().stream()
                    : Stream.empty())
        .map(Notation::id)
        .filter(selection::has);
  }

  Stream<Question> questions() {
    return alternatives.stream()
        .flatMap(List::stream)
        .flatMap(
            term -> term instanceof Answered asked ? Stream.of(asked.question()) : Stream.of());
  }

  String words() {
    return alternatives.stream()
        .map(terms -> terms.stream().map(Term::words).collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(", or "));
  }
}
