package org.keelmark.rules;

import java.util.List;
import java.util.stream.Collectors;

/** A datasheet was refused; no finding was made. */
public final class InvalidDatasheetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InvalidDatasheetException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InvalidDatasheetException(String place, String message) {
    this(List.of(Problem.at(place, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
