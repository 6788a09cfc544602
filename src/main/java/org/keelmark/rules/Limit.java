package org.keelmark.rules;

/** How an offered figure must stand to the required one. */
public enum Limit implements Choice {
  AT_LEAST,
  AT_MOST,
  ABOVE,
  BELOW;

  /** Absorbs floating-point noise only, so that equality is judged as it would be on paper. */
  private static final double SLACK = 1e-9;

  public boolean isMet(double offered, double required) {
    double slack = SLACK * Math.max(1, Math.abs(required));
    return switch (this) {
      case AT_LEAST -> offered >= required - slack;
      case AT_MOST -> offered <= required + slack;
      case ABOVE -> offered > required + slack;
      case BELOW -> offered < required - slack;
    };
  }

  public boolean isMinimum() {
    return this == AT_LEAST || this == ABOVE;
  }

  public String sign() {
    return switch (this) {
      case AT_LEAST -> "≥";
      case AT_MOST -> "≤";
      case ABOVE -> ">";
      case BELOW -> "<";
    };
  }

  /** What would pass, as "19.5 mm or more". */
  String advice(String limit) {
    return switch (this) {
      case AT_LEAST -> limit + " or more";
      case AT_MOST -> limit + " or less";
      case ABOVE -> "more than " + limit;
      case BELOW -> "less than " + limit;
    };
  }
}
