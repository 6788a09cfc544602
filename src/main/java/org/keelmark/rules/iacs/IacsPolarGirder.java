package org.keelmark.rules.iacs;

import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.GirderRules;
import org.keelmark.rules.common.polar.PolarClass;
import org.keelmark.rules.common.polar.Provision;

/** Longitudinal strength under UR I2: its clauses, and the exemption of an upright stem. */
public final class IacsPolarGirder extends GirderRules implements LaterRule {
  private static final String TENSION =
      "Table 9 limits tension. The limit is applied to the lesser modulus, deck or bottom.";
  private static final String UNIFORM =
      "Compression is taken as uniform across the panel, the worst case of UR S11.5.";

  private static final Field<Double> STEM_ANGLE = IceFields.STEM_ANGLE.usual(10, 90);

  private static final Edition EDITION =
      Edition.openOnBlanks()
          .cite("Table 1", Provision.CLASS_FACTORS)
          .cite("I2.13.2.1", Provision.BOW_VERTICAL_FORCE, Provision.BLUNT_BOW)
          .cite("I2.13.3.1", Provision.ICE_SHEAR_POSITIVE, Provision.ICE_SHEAR_NEGATIVE)
          .cite("I2.13.3.2", Provision.TOTAL_SHEAR)
          .cite("I2.13.4.1", Provision.ICE_BENDING_MOMENT)
          .cite("I2.13.4.2", Provision.TOTAL_MOMENT)
          .cite("I2.13.5, Table 9", Provision.PERMISSIBLE_STRESS)
          .cite("I2.13.4.2 and I2.13.5", Provision.BENDING_STRESS)
          .cite("I2.13.3.2 and I2.13.5", Provision.SHEAR_STRESS)
          .cite("I2.13.5 and S11.5", Provision.PANEL_BUCKLING)
          .cite("I2.13.1.3", Provision.GIRDER_COVERAGE)
          .reading(TENSION, Provision.BENDING_STRESS)
          .reading(UNIFORM, Provision.PANEL_BUCKLING);

  private static final Check EXEMPT =
      Check.of("ramming-exempt", "Exemption from ramming", "I2.13.1.2, I1.1.5 and I1.1.6");

  private static final Declaration DECLARATION =
      declare("iacs-polar-girder", Book.IACS, IceFields.WATERLINE_BREADTH, STEM_ANGLE)
          .checksIn(IacsPolarGirder.class)
          .checks(EDITION.checks())
          .notChecked(
              UrI2.REVISION,
              "Whether the sections and panels listed are the worst, and the sagging moments the permissible ones (I2.13.4.2).",
              "Buckling of stiffeners and of their webs and flanges, and shear in longitudinal bulkheads (I2.13.5).")
          .build();

  public IacsPolarGirder() {
    super(EDITION);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return UrI2.COMMENCEMENT;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    if (rams(sheet)) {
      super.scrutinise(sheet, doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (rams(sheet)) {
      super.calculate(sheet, findings);
    } else {
      findings.notNeeded(SECTIONS);
      findings.notNeeded(PANELS);
      findings.check(EXEMPT, IacsPolarGirder::exemption);
    }
  }

  private static boolean rams(Datasheet sheet) {
    return sheet.get(STEM_ANGLE) < 80;
  }

  private static Outcome exemption(Working w) {
    w.get(STEM_ANGLE);
    w.note("I2.13 does not apply to a stem angle of 80° or more.");
    return w.get(PolarClass.FIELD).isSeasonal()
        ? w.pass("The class certificate must bar intentional ramming (I1.1.6).")
        : w.review("In PC-1 to PC-5 such a bow is generally to be avoided (I1.1.5).");
  }
}
