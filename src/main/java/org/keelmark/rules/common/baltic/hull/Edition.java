package org.keelmark.rules.common.baltic.hull;

/**
 * The figures and choices in which the editions' hull formulas differ. The formulas themselves are
 * in {@link IcePressure}, {@link Plating}, {@link FrameStrength} and {@link Girders}.
 *
 * @param withoutBrackets whether a member without end brackets keeps the boundary factor of one
 *     with them, instead of taking 11
 */
public record Edition(
    Load load, Plate plate, Shear shear, Stringer stringer, Relief withoutBrackets) {

  /** How an edition treats something that would lower a requirement. */
  public enum Relief {
    GRANTED,
    /** A member that meets only the lowered requirement goes to the surveyor. */
    FOR_REVIEW,
    NONE
  }

  /** How the pressure falls with the length of the load. */
  public enum LengthFactor {
    LINEAR,
    ROOT
  }

  /** The ratios h/s for which an edition gives the factor f2. */
  public enum RangeOfF2 {
    BELOW_1_8,
    UP_TO_1_8,
    ANY
  }

  /**
   * The ice pressure.
   *
   * @param sizeFactorCapped whether cd stops at 1
   * @param spacingsLoaded la of plating on longitudinals, in frame spacings
   */
  public record Load(boolean sizeFactorCapped, LengthFactor lengthFactor, double spacingsLoaded) {}

  /**
   * The plate thickness.
   *
   * @param constant K, for a pressure in kN/m²
   * @param wholePressureOnLongitudinals whether plating on longitudinals takes p instead of 0.75 p
   */
  public record Plate(double constant, boolean wholePressureOnLongitudinals, RangeOfF2 rangeOfF2) {}

  /**
   * The shear areas.
   *
   * @param constant of frames and stringers: 5 √3, or the edition's rounding of it
   * @param webFrameConstant 10 √3, or the edition's rounding of it
   * @param wholeWebCounts whether a stringer or web frame can pass without stating its shear area
   */
  public record Shear(double constant, double webFrameConstant, boolean wholeWebCounts) {}

  /**
   * The ice stringers.
   *
   * @param leastLoad the least p h, in kN/m
   * @param leastLoadBesideHatch the same beside a very long hatch
   * @param besideHatch whether that lower figure may be used
   * @param shareOutsideBelt the share of the load that the frames pass on outside the ice belt
   * @param shearFactor for the place of the load and the distribution of the shear stress
   * @param shearOutsideBelt whether the distance from the belt lowers the shear area too
   */
  public record Stringer(
      double leastLoad,
      double leastLoadBesideHatch,
      Relief besideHatch,
      double shareOutsideBelt,
      double safetyFactor,
      double shearFactor,
      Relief shearOutsideBelt) {}
}
