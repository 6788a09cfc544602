package org.keelmark.rules.common.steel;

/** The factor by which higher-strength hull steel may lighten a scantling. */
public final class MaterialFactor {
  private MaterialFactor() {}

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
