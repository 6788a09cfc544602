package org.keelmark.datasheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.keelmark.rules.Problem;

/**
 * Something that a file leaves open, and that is asked instead of guessed.
 *
 * @param id under which {@link ReadOptions#withAnswer} takes the answer
 * @param answers those on offer; none if the answer is typed
 * @param remedy how to settle it where nobody can be asked
 */
public record Question(String id, String place, String text, List<Answer> answers, String remedy) {
  /** The answer that leaves a column, a word, a curve or a sheet unread. */
  public static final String NONE = "none";

  /**
   * One way to settle it: read the files again with these options.
   *
   * @param value what a program answers
   */
  public record Answer(String value, String label, ReadOptions options) {
    /**
     * @deprecated Give the answer a value.
     */
    @Deprecated
    public Answer(String label, ReadOptions options) {
      this(label, label, options);
    }
  }

  /**
   * @deprecated Give the question an id.
   */
  @Deprecated
  public Question(String place, String text, List<Answer> answers, String remedy) {
    this(place, place, text, answers, remedy);
  }

  /** Whether it is about a column that is most likely of no concern, and may be left unread. */
  public boolean mayBeLeft() {
    return !answers.isEmpty() && answers.get(0).value().equals(NONE);
  }

  /** As the API and the command line print it. */
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", id);
    json.put("place", place);
    json.put("text", text);
    json.put(
        "answers",
        answers.stream()
            .map(answer -> new TreeMap<>(Map.of("value", answer.value(), "label", answer.label())))
            .toList());
    return json;
  }

  Problem asProblem() {
    return Problem.at(place, text + " " + remedy);
  }
}
