package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Working;

/** The section modulus at the foot of the corrugations, with any shedder or gusset plates. */
final class LowerEnd {
  enum Kind implements Choice {
    PLAIN,
    SHEDDER,
    GUSSET
  }

  static final Field<Boolean> WEBS_SUPPORTED =
      flag("websSupported", "Brackets support the webs")
          .help("Below the stool top or the inner bottom.");
  static final Field<Double> SLOPE =
      number("stoolTopSlope", "Slope of the stool top", DEGREE, 0, 90)
          .usual(0, 60)
          .symbol("θ")
          .orElse(0.0);
  static final Field<Kind> KIND =
      choice("lowerEnd", "Plates at the lower end", Kind.class)
          .orElse(Kind.PLAIN)
          .help(
              "Count only shedders, or gussets with shedders, that are effective as Ch 2, 8.4.3.2 defines it.");
  static final Field<Double> HEIGHT =
      number("shedderHeight", "Height of the shedders or gussets", M, 0, 10)
          .symbol("hg")
          .optional();
  static final Field<Double> SHEDDER_THICKNESS =
      number("shedderThickness", "Shedder thickness as built", MM, 0, 60).symbol("tS").optional();
  static final Field<Double> GUSSET_WIDTH =
      number("gussetWidth", "Width of the gussets", M, 0, 5).symbol("sgu").optional();

  private LowerEnd() {}

  static void validate(Datasheet sheet, Problems problems) {
    Kind kind = sheet.get(KIND);
    if (kind != Kind.PLAIN) {
      String reason = "with " + kind.id() + " plates";
      problems.require(sheet, HEIGHT, reason);
      problems.require(sheet, kind == Kind.SHEDDER ? SHEDDER_THICKNESS : GUSSET_WIDTH, reason);
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, HEIGHT, "", "3 max(a, c)", "the size of the corrugation");
    doubts.between(sheet, GUSSET_WIDTH, "", "a + 2 c", "the size of the corrugation");
    if (sheet.get(SLOPE) > 0 && sheet.get(Corrugation.STOOL) == 0) {
      doubts.add(sheet, SLOPE, "is given, but there is no stool");
    }
  }

  /** Records the loads of the case, and {@code Zle} and {@code Rle}. */
  static void modulus(Working w, Corrugation corrugation, FloodCase load) {
    load.forces(w, corrugation.level(0));
    Corrugation.scantlings(w.under("Ch 2, 8.4.3.3"), "lower part", corrugation.lowerPart());
    w.step("Rle", "Allowable stress at the lower end", "R", N_MM2);
    w.step(
        "e",
        "Effective share of the webs",
        w.get(WEBS_SUPPORTED) ? "1" : "0.3 + 0.7 min(θ, 45) / 45",
        NONE);
    Kind kind = w.get(KIND);
    String added =
        switch (kind) {
          case PLAIN -> "0";
          case SHEDDER -> w.get(SLOPE) > 0 ? "0" : "2.5 a min(√(tf max(tS − 3.5, 0)), tf)";
          case GUSSET -> "7 min(hg, 10 sgu / 7) tf";
        };
    w.step("X", "Area added to the flange", added, CM2);
    if (kind == Kind.PLAIN) {
      Corrugation.modulus(w, "Zle", "lower end", true);
      return;
    }
    Corrugation.modulus(w, "Z0", "lower end", true);
    Corrugation.modulus(
        w.under("Ch 2, 8.4.3.2"),
        "Zg",
        "top of the shedders",
        List.of(corrugation.at(corrugation.shedderTop())));
    load.pressure(w, (corrugation.level(0) + corrugation.shedderTop()) / 2);
    w.step(
        "Zle",
        "Section modulus counted at the lower end",
        "min(Z0, Zg + 1000 (Q hg − 0.5 hg² s1 p) / Rle)",
        CM3);
  }
}
