package org.keelmark.datasheet;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Problem;

/** What a reading has to say besides its values. */
final class Notes {
  static final int MOST = 200;

  /** Reasons why the values would not be the ones that the files hold. */
  final List<Problem> faults = new ArrayList<>();

  final List<Question> questions = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** Whether a whole file is lacking, so that it is idle to list the values that are missing. */
  boolean incomplete;

  void fault(String place, String message) {
    if (faults.size() < MOST) {
      faults.add(Problem.at(place, message));
    }
  }

  void warn(String place, String message) {
    if (warnings.size() < MOST) {
      warnings.add(place + ": " + message);
    }
  }

  void ask(Question question) {
    if (questions.size() < MOST) {
      questions.add(question);
    }
  }
}
