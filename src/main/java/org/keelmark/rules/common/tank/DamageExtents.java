package org.keelmark.rules.common.tank;

import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Working;

/**
 * The extents of damage that the IMO gas and chemical carrier codes assume. The formulas read the
 * load line length and the breadth by the symbols {@code L} and {@code B}.
 */
public final class DamageExtents {
  /** The share of the length, from the forward end, in which bottom damage is greater. */
  public static final double FORWARD_ZONE = 0.3;

  /** No tank may come nearer to the shell than this, in metres. */
  public static final double SHELL_CLEARANCE = 0.76;

  private DamageExtents() {}

  public static double sideLength(Working w) {
    return w.step("l_s", "Length of side damage", "min(L^(2/3) / 3, 14.5)", M);
  }

  public static double sidePenetration(Working w) {
    return w.step("b_s", "Inboard extent of side damage", "min(B / 5, 11.5)", M);
  }

  public static double bottomLengthForward(Working w) {
    return w.step("l_f", "Length of bottom damage, forward", "min(L^(2/3) / 3, 14.5)", M);
  }

  public static double bottomLengthAft(Working w) {
    return w.step("l_a", "Length of bottom damage, elsewhere", "min(L^(2/3) / 3, 5)", M);
  }

  public static double bottomWidthForward(Working w) {
    return w.step("b_f", "Width of bottom damage, forward", "min(B / 6, 10)", M);
  }

  public static double bottomWidthAft(Working w) {
    return w.step("b_a", "Width of bottom damage, elsewhere", "min(B / 6, 5)", M);
  }

  /** For a gas carrier; the chemical code has another ceiling. */
  public static double gasBottomHeight(Working w) {
    return w.step("v", "Height of bottom damage", "min(B / 15, 2)", M);
  }
}
