package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M_RAD;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.Equilibrium;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.LeverCase;
import org.keelmark.rules.common.towing.EscortStability;
import org.keelmark.rules.common.towing.Gear;

/** The intact stability of a ship while it tows or escorts. */
public final class TugStability implements Calculator {
  private static final String CUT_SENTENCE =
      "The opening sentence of 9.5.1.6 is cut short in our copy. Its criterion for ocean towing is read as a further alternative.";
  private static final Field<TowingNotation> NOTATION =
      TowingNotation.FIELD.only(notation -> notation != TowingNotation.BARGE);
  private static final Field<Double> LENGTH =
      Particulars.LOAD_LINE_LENGTH.symbol("LF").sameAs(Particulars.LOAD_LINE_LENGTH);
  private static final Field<Boolean> OCEAN_TOW =
      Field.flag("oceanTow", "Ocean towing only")
          .help(
              "The ship tows only with the line held against sideways movement near the aft perpendicular.");
  private static final Table CONDITIONS =
      Conditions.table(
              Conditions.DISPLACEMENT,
              Conditions.DOWNFLOODING,
              Conditions.STERN_FREEBOARD,
              EscortStability.ESCORT,
              EscortStability.MOMENT)
          .required();

  private static final Check FACTOR =
      Check.of("thrust-factor", "Transverse thrust factor", TowingLever.CLAUSE);
  private static final Check AREA =
      Check.of(
          "towing-area", "Towing: area under the GZ curve", "Ch 5, 9.5.1.5 and 9.5.1.6", M_RAD);
  private static final Check FREEBOARD =
      Check.of("stern-freeboard", "Freeboard at the stern", "Ch 5, 2.4.3.2", M);
  private static final EscortStability ESCORT = EscortStability.of("Ch 13, 2.3.2", "Ch 13, 2.3.4");

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-tug-stability", "Towing and escort stability", Book.INTLREG)
          .version(2)
          .document("Stability manual, towing and escort conditions")
          .section(
              "Ship",
              NOTATION,
              LENGTH,
              Conditions.RULE_LENGTH.optional(),
              TowingLever.BOLLARD_PULL,
              OCEAN_TOW)
          .section(
              "Propulsion",
              TowingLever.PROPULSION,
              TowingLever.JET_ANGLE,
              TowingLever.OWN_FACTOR,
              TowingLever.POINT_HEIGHT,
              TowingLever.PROPELLER_HEIGHT,
              TowingLever.THRUSTER_FORCE,
              TowingLever.THRUSTER_HEIGHT)
          .tables(CONDITIONS, GzCurve.TABLE.required())
          .checksIn(TugStability.class)
          .checks(ESCORT.checks())
          .readings(CUT_SENTENCE)
          .notChecked(
              "The GZ curves, downflooding angles and escort heeling moments themselves, and whether the conditions cover the service.",
              "The intact and damage stability criteria of main class, which each condition must also meet (Ch 5, 9.5.1.3).",
              "The contents of the stability manual (Ch 5, 2.4 and 9.5), and the escort trials (Ch 13).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    TowingLever.validate(sheet, problems);
    Conditions.validate(sheet, CONDITIONS, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(
        sheet,
        TowingLever.POINT_HEIGHT,
        "z_p + 0.04 LF",
        "z_p + 0.45 LF",
        "the length and the height of the propellers");
    if (sheet.has(TowingLever.JET_ANGLE)
        && sheet.get(TowingLever.PROPULSION) != TowingLever.Propulsion.TWIN_AZIMUTH) {
      doubts.add(
          sheet,
          TowingLever.JET_ANGLE,
          "is given, but the propulsion is not by twin azimuth thrusters");
    }
    if (sheet.get(OCEAN_TOW) && sheet.get(NOTATION) == TowingNotation.ESCORT) {
      doubts.add(sheet, OCEAN_TOW, "cannot be said of an escort vessel, whose line leads abeam");
    }
    for (CurveDoubts curve : CurveDoubts.of(sheet, CONDITIONS, doubts)) {
      curve.intact().withinDisplacement();
      Row row = curve.condition();
      doubts.between(row, Conditions.DISPLACEMENT, "0.002 LF³", "0.08 LF³", "the length");
      doubts.between(row, Conditions.STERN_FREEBOARD, "", "0.12 LF", "the length");
      Gear.scrutinisePull(row, doubts);
      EscortStability.scrutinise(row, doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.has(TowingLever.OWN_FACTOR)) {
      findings.check(
          FACTOR,
          w ->
              w.atLeast(TowingLever.OWN_FACTOR, TowingLever.ruleFactor(w, "C_rule"))
                  .orReview("A lower factor may be accepted if calculations bear it out."));
    }
    Conditions.each(sheet, CONDITIONS, (condition, curve) -> check(condition, curve, findings));
    if (sheet.get(NOTATION) == TowingNotation.ESCORT
        && sheet.rows(CONDITIONS).stream().noneMatch(row -> row.get(EscortStability.ESCORT))) {
      ESCORT
          .checks()
          .forEach(
              check ->
                  findings.check(
                      check, w -> w.missing("No loading condition is marked as used for escort.")));
    }
  }

  private static void check(Row condition, GzCurve curve, Findings findings) {
    Datasheet sheet = condition.sheet();
    LeverCase towing = new LeverCase(condition, curve, "Towing", w -> TowingLever.lever(w, sheet));
    towing.check(
        findings,
        AREA,
        TugStability::area,
        outcome ->
            outcome.orReviewIf(
                sheet.get(LENGTH) < 24,
                "Below a load line length of 24 m the society may apply other criteria."));
    towing.draw(findings);
    if (sheet.get(NOTATION) != TowingNotation.TUG && sheet.get(NOTATION) != TowingNotation.ESCORT) {
      findings.check(FREEBOARD, condition, Conditions::sternFreeboard);
    }
    if (condition.get(EscortStability.ESCORT)) {
      ESCORT.check(condition, curve, findings, Equilibrium::downflooding);
    }
  }

  /** The first of the three alternatives that is met, or else the figures of the first. */
  private static Outcome area(Equilibrium at) {
    Working w = at.working();
    double end = at.rangeEnd();
    Outcome residual = at.residualAtLeast(end, 0.09);
    if (!residual.fails()) {
      return residual;
    }
    Outcome ratio = at.areaRatio(0, end, "1.4 A_HL");
    if (ratio.passes()) {
      w.note(
          "The residual area is below 0.09 m·rad, but the alternative ratio of areas from upright is met.");
      return ratio;
    }
    if (w.get(OCEAN_TOW) && Limit.AT_MOST.isMet(at.heel(), 15)) {
      Outcome ocean = w.atLeast(w.symbol("A_res"), 0.055);
      w.note(CUT_SENTENCE);
      if (ocean.passes()) {
        return ocean;
      }
    }
    w.note("No alternative criterion is met either.");
    return residual;
  }
}
