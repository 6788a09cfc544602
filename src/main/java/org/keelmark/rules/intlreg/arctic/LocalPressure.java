package org.keelmark.rules.intlreg.arctic;

import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;

/** The basic ice pressure and the height of the contact area in each region. */
final class LocalPressure {
  static final String LOST_ROOT =
      "Here the text drops the root from the spoon bow's tan α. It is taken as in 4.4.1.1.";
  static final String BROKEN_POD_ROWS =
      "The rows for pods in Table 4.4.1 are broken. They are read as 1.00 for POLAR and Icebreaker, and 0.80 for ICE.";
  static final String STERN_TWICE =
      "Table 4.4.1 lists the stern at both 1.00 and 0.60. The first is read as the stem, which is not verified.";

  enum Region implements Choice {
    STEM,
    BOW,
    LOWER_BOW,
    MIDSHIP,
    STERN,
    TRANSITION,
    BOTTOM
  }

  static final Field<Region> REGION = Field.choice("region", "Region", Region.class);
  static final Field<Boolean> PODDED =
      Field.flag("poddedAsternOperation", "Pods or thrusters, with continuous running astern")
          .help(
              "Yes for any ship with pods or azimuth thrusters, unless its design specification rules out running astern in ice.");
  static final Field<Boolean> WIDE_BOW =
      Field.flag("bowWiderThanMidship", "Bow wider than the midship").unasked("no relief");

  private static final Check STEM_HEIGHT =
      Check.of("stem-contact-height", "Contact height at the stem", "Ch 1, 4.4.4.3", Unit.M);

  private LocalPressure() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(STEM_HEIGHT, w -> w.figure(stemHeight(w, sheet)));
  }

  /** Runs a check of a row once p0, h and the yield stress σF are in its working. */
  static void check(Check check, Row row, Findings findings, Function<Working, Outcome> rule) {
    findings.check(
        check,
        row,
        w -> {
          Region region = w.get(REGION);
          if (region == Region.LOWER_BOW || region == Region.TRANSITION) {
            return w.review("Table 4.4.1 gives no ice pressure for this region.");
          }
          ArcticClass.iceStrength(w.under("Ch 1, 4.4.4.2"));
          w.value("FA", "Area factor, Table 4.4.1", areaFactor(w, region, row.sheet()), Unit.NONE);
          w.step("p0", "Basic ice pressure", "1000 σice FA", Unit.KN_M2);
          contactHeight(w.under(STEM_HEIGHT.clause()), region, row.sheet());
          IceFields.yieldStress(w, "σF", row);
          return rule.apply(w.under(check.clause()));
        });
  }

  private static double areaFactor(Working w, Region region, Datasheet sheet) {
    boolean rams = ArcticClass.rams(sheet);
    if (region == Region.MIDSHIP) {
      return w.get(WIDE_BOW) ? 0.5 : 0.6;
    }
    if (region == Region.BOTTOM) {
      return rams ? 0.2 : 0.1;
    }
    if (region != Region.STEM && region != Region.STERN) {
      return 1;
    }
    w.note(STERN_TWICE);
    if (region == Region.STEM) {
      return 1;
    }
    if (w.get(PODDED)) {
      w.note(BROKEN_POD_ROWS);
      return rams ? 1 : 0.8;
    }
    return w.get(IceFields.ICEBREAKER) ? 0.8 : 0.6;
  }

  private static void contactHeight(Working w, Region region, Datasheet sheet) {
    String formula;
    if (region == Region.STEM || region == Region.BOW) {
      double height = Working.attempt(sheet, apart -> stemHeight(apart, sheet)).orElseThrow();
      w.value("hstem", "Contact height at the stem", height, Unit.M);
      formula = region == Region.STEM ? "hstem" : "0.8 hstem";
    } else {
      ArcticClass.iceThickness(w);
      formula = region == Region.STERN && sheet.get(PODDED) ? "0.64 hice" : "0.4 hice";
    }
    w.step("h", "Height of the contact area", formula, Unit.M);
  }

  private static double stemHeight(Working w, Datasheet sheet) {
    String formula = "0.8 hice";
    if (ArcticClass.rams(sheet)) {
      Ramming.greaterForce(w, sheet);
      formula = "(P / (645 σice))^0.6 √((tan(γ)² + tanα²) / tanα)";
      if (sheet.get(Ramming.SPOON_BOW)) {
        w.note(LOST_ROOT);
      }
    } else {
      ArcticClass.iceThickness(w);
    }
    return w.under(STEM_HEIGHT.clause())
        .step("hstem", "Contact height at the stem", formula, Unit.M);
  }
}
