package org.keelmark.rules;

/** Ends a check whose formula has no finite result for the values given. */
final class UndefinedFigureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String figure;

  UndefinedFigureException(String figure) {
    super(figure, null, false, false);
    this.figure = figure;
  }

  static double finite(double value, String figure) {
    if (!Double.isFinite(value)) {
      throw new UndefinedFigureException(figure);
    }
    return value;
  }

  String explanation() {
    return "The formula gives no value for " + figure + " with these figures.";
  }
}
