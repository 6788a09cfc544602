package org.keelmark.rules.common.steel;

import java.util.Set;

/** The factor by which higher-strength hull steel may lighten a scantling. */
public final class MaterialFactor {
  private static final Set<Double> STANDARD = Set.of(235.0, 315.0, 355.0, 390.0);

  private MaterialFactor() {}

  /** Whether this yield stress, in N/mm², is one for which the factor is tabulated. */
  public static boolean isStandard(double yieldStress) {
    return STANDARD.contains(yieldStress);
  }

  /**
   * For a yield stress in N/mm². Between two standard strengths the weaker steel's factor holds.
   */
  public static double of(double yieldStress) {
    if (yieldStress >= 390) {
      return 0.68;
    }
    if (yieldStress >= 355) {
      return 0.72;
    }
    return yieldStress >= 315 ? 0.78 : 1;
  }
}
