package org.keelmark.datasheet;

import java.util.List;
import org.keelmark.rules.Problem;

/**
 * Something that a file leaves open, and that is asked instead of guessed.
 *
 * @param remedy how to settle it where nobody can be asked
 */
public record Question(String place, String text, List<Answer> answers, String remedy) {

  /** One way to settle it: read the files again with these options. */
  public record Answer(String label, ReadOptions options) {}

  Problem asProblem() {
    return Problem.at(place, text + " " + remedy);
  }
}
