package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Book;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.GirderRules;
import org.keelmark.rules.common.polar.Provision;

/** The ice loads on the hull girder of a Polar Class ship, and its strength under them. */
public final class PolarGirder extends GirderRules {
  private static final String MISPRINTED_EXPONENT =
      "The text prints the exponent of tan γ with 1 − eb. It is read as 1 + eb, since only that leads to the wedge's formula.";
  private static final String LOST_FACTOR =
      "The factor η of Table 8.4.1 is lost from the text. It is taken from Table 9 of IACS UR I2 Rev.4: 0.8, or 0.6 for an icebreaker.";
  private static final String SHEAR_FROM_S11 =
      "The book leaves the shear stress to Part 3. It is taken from IACS UR S11.5.4.2.";
  private static final String BUCKLING_FROM_S11 =
      "The book leaves the critical stresses to Part 3. They are taken from IACS UR S11.5, with the compression uniform across the panel.";

  private static final Edition EDITION =
      Edition.tryingBlanks()
          .cite("Table 8.2.1", Provision.CLASS_FACTORS)
          .cite("Ch 1, 8.4.2.1", Provision.BOW_VERTICAL_FORCE, Provision.BLUNT_BOW)
          .cite("Ch 1, 8.4.3.1", Provision.ICE_SHEAR_POSITIVE, Provision.ICE_SHEAR_NEGATIVE)
          .cite("Ch 1, 8.4.3.2", Provision.TOTAL_SHEAR)
          .cite("Ch 1, 8.4.4.1", Provision.ICE_BENDING_MOMENT)
          .cite("Ch 1, 8.4.4.2", Provision.TOTAL_MOMENT)
          .cite("Ch 1, Table 8.4.1", Provision.PERMISSIBLE_STRESS)
          .cite("Ch 1, 8.4.4.2 and 8.4.5.1", Provision.BENDING_STRESS)
          .cite("Ch 1, 8.4.3.2 and 8.4.5.1", Provision.SHEAR_STRESS)
          .cite("Ch 1, 8.4.1.1 and 8.4.5.1", Provision.PANEL_BUCKLING)
          .cite("Ch 1, 8.4.1.1", Provision.GIRDER_COVERAGE)
          .reading(MISPRINTED_EXPONENT, Provision.BLUNT_BOW)
          .reading(LOST_FACTOR, Provision.BENDING_STRESS, Provision.SHEAR_STRESS)
          .reading(SHEAR_FROM_S11, Provision.SHEAR_STRESS)
          .reading(BUCKLING_FROM_S11, Provision.PANEL_BUCKLING);

  private static final Declaration DECLARATION =
      declare(
              "intlreg-polar-girder",
              Book.INTLREG,
              IceFields.BREADTH,
              IceFields.STEM_ANGLE.range(1, 89))
          .version(2)
          .checks(EDITION.checks())
          .readings(MISPRINTED_EXPONENT)
          .notChecked(
              "Whether the sections and panels listed are the worst.",
              "Buckling of stiffeners and of their webs and flanges, and shear in longitudinal bulkheads (8.4.5).",
              "Loading conditions at other waterlines than the one entered.")
          .build();

  public PolarGirder() {
    super(EDITION);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  // Release 0.1.0 declared these here.

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
  }
}
