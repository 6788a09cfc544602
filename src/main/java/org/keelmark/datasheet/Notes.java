package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelmark.rules.Problem;

/** What a reading has to say besides its values, and what it has been told. */
final class Notes {
  static final int MOST = 200;

  final ReadOptions options;

  /** Reasons why the values would not be the ones that the files hold. */
  final List<Problem> faults = new ArrayList<>();

  final Map<String, Question> questions = new LinkedHashMap<>();
  final Map<String, Question> answered = new LinkedHashMap<>();
  final List<Derived> derived = new ArrayList<>();
  final Map<String, SheetMatch> sheets = new LinkedHashMap<>();

  /** Whether a whole file is lacking, so that it is idle to list the values that are missing. */
  boolean incomplete;

  /** Whether a file is text that is not Unicode. */
  boolean inCodePage;

  private final Set<String> warnings = new LinkedHashSet<>();
  private int untold;

  Notes(ReadOptions options) {
    this.options = options;
  }

  void fault(String place, String message) {
    if (faults.size() < MOST) {
      faults.add(Problem.at(place, message));
    }
  }

  void warn(String place, String message) {
    if (warnings.size() < MOST) {
      warnings.add(place + ": " + message);
    } else {
      untold++;
    }
  }

  /** What was derived and what was answered come first, and are never cut short. */
  List<String> warnings() {
    List<String> all = new ArrayList<>();
    derived.forEach(each -> all.add(Derived.PREFIX + each.statement()));
    answered.forEach(
        (id, question) -> {
          String value = options.answers().getOrDefault(id, "");
          String label =
              question.answers().stream()
                  .filter(answer -> answer.value().equals(value))
                  .map(Question.Answer::label)
                  .findFirst()
                  .orElse(value);
          all.add("%s: %s Answered: %s.".formatted(question.place(), question.text(), label));
        });
    all.addAll(warnings);
    if (untold > 0) {
      all.add("There are " + untold + " more warnings.");
    }
    return List.copyOf(all);
  }

  /** What the user said without being asked. */
  Optional<String> told(String id) {
    return Optional.ofNullable(options.answers().get(id));
  }

  /**
   * The answer, if one of those on offer was given. Otherwise the question is noted, once.
   *
   * @param offered labels by their values; none if any text will do
   */
  Optional<String> ask(String id, String place, String text, Map<String, String> offered) {
    Optional<String> answer =
        told(id).filter(value -> offered.isEmpty() || offered.containsKey(value));
    Map<String, Question> list = answer.isPresent() ? answered : questions;
    if (!list.containsKey(id) && list.size() < MOST) {
      list.put(id, question(id, place, text, offered, "[" + id + "]"));
    }
    return answer;
  }

  /** Notes a question whose answer is one of the options' own components. */
  void raise(String id, String place, String text, Map<String, String> offered, String remedy) {
    questions.computeIfAbsent(id, key -> question(id, place, text, offered, remedy));
  }

  /** Answers in their order, from each value followed by its label. */
  static Map<String, String> offer(String... valuesAndLabels) {
    Map<String, String> offered = new LinkedHashMap<>();
    for (int i = 0; i < valuesAndLabels.length; i += 2) {
      offered.put(valuesAndLabels[i], valuesAndLabels[i + 1]);
    }
    return offered;
  }

  private Question question(
      String id, String place, String text, Map<String, String> offered, String remedy) {
    List<Question.Answer> answers = new ArrayList<>();
    offered.forEach(
        (value, label) ->
            answers.add(new Question.Answer(value, label, options.withAnswer(id, value))));
    return new Question(id, place, text, List.copyOf(answers), remedy);
  }
}
