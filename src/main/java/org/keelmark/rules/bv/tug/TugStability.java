package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.M_RAD;
import static org.keelmark.rules.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.Equilibrium;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.Heeling;
import org.keelmark.rules.common.stability.LeverCase;
import org.keelmark.rules.common.towing.EscortStability;
import org.keelmark.rules.common.towing.Gear;

/** The intact stability of a tug while it tows or escorts. */
public final class TugStability implements Calculator {
  private static final Field<Tug.Notation> NOTATION =
      Tug.NOTATION.optional().unasked("each condition says whether it is used for escort");
  private static final Table CONDITIONS =
      Conditions.table(
              TrippingLevers.POINT,
              Conditions.DISPLACEMENT,
              Conditions.DRAUGHT,
              Conditions.DOWNFLOODING,
              TrippingLevers.LATERAL_AREA,
              TrippingLevers.FREEBOARD,
              EscortStability.ESCORT,
              EscortStability.MOMENT)
          .required();

  private static final String SELF = "Ch 1, Sec 2, [2.3.3]";
  private static final String ESCORTING = "Ch 1, Sec 2, [3.1.8]";
  private static final Check THRUST_SUM = Check.of("thrust-sum", "Sum of the thrusts", SELF, KN);
  private static final Check SELF_TRIPPING =
      Check.of("self-tripping-area", "Self-tripping: residual area", SELF, M_RAD);
  private static final Check TOW_TRIPPING =
      Check.of("tow-tripping-heel", "Tow-tripping: heel", "Ch 1, Sec 2, [2.3.4]", DEGREE)
          .reading(
              "The angle to the deck edge is printed with R in our copy. It is read as the breadth B, as in the IS Code.");
  private static final Check ESCORT_HEEL =
      Check.of("escort-heel", "Escort: heel", ESCORTING, DEGREE);
  private static final EscortStability ESCORT = EscortStability.of(ESCORTING, ESCORTING);

  private static final Check TYPE = Check.of("tug-type", "Type of tug", "Ch 1, Sec 3, [2.1.5]");

  private static final Declaration DECLARATION =
      Declaration.of("bv-tug-stability", "Towing and escort stability of a tug", Book.BV)
          .version(2)
          .document("Stability booklet, towing and escort conditions")
          .section(
              "Tug",
              NOTATION,
              TugType.FIELD,
              TrippingLevers.LENGTH,
              TrippingLevers.BREADTH,
              TrippingLevers.DEPTH,
              Gear.BOLLARD_PULL)
          .tables(
              TrippingLevers.POINTS, TrippingLevers.THRUSTERS, CONDITIONS, GzCurve.TABLE.required())
          .checksIn(TugStability.class)
          .checks(ESCORT.checks())
          .notChecked(
              "The GZ curves, downflooding angles and escort heeling moments themselves, and whether the conditions are all those of the booklet.",
              "The general intact stability criteria of Part B (Ch 1, Sec 2, [2.3.1]).",
              "Openings and their closing, and the contents of the booklet (Ch 1, Sec 2, [2] and [3]).",
              "The inclinometer of an escort tug (Ch 1, Sec 2, [3.3.1]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Conditions.validate(sheet, CONDITIONS, problems);
    Conditions.refuseLong(sheet, TrippingLevers.THRUSTERS, problems);
    for (Row condition : sheet.rows(CONDITIONS)) {

      if (!condition.has(TrippingLevers.FREEBOARD)
          && condition.get(Conditions.DRAUGHT) >= sheet.get(TrippingLevers.DEPTH)) {
        problems.add(
            condition,
            Conditions.DRAUGHT,
            "must be less than the depth, unless the freeboard is given");
      }
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    TugLayout.scrutinise(sheet, doubts);
    for (CurveDoubts curve : CurveDoubts.of(sheet, CONDITIONS, doubts)) {
      curve.intact().withinBreadth(sheet.get(TrippingLevers.BREADTH));
      TugLayout.scrutinise(curve.condition(), doubts);
      Gear.scrutinisePull(curve.condition(), doubts);
      EscortStability.scrutinise(curve.condition(), doubts);
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(TugType.FIELD) == TugType.OTHER) {
      findings.check(
          TYPE,
          w ->
              w.review(
                  "The society considers any other type of tug case by case, and with it the least thrust coefficient."));
    }
    findings.check(THRUST_SUM, w -> thrustSum(w, sheet));
    Conditions.each(sheet, CONDITIONS, (condition, curve) -> check(condition, curve, findings));
    for (Row point : sheet.rows(TrippingLevers.POINTS)) {
      if (sheet.rows(CONDITIONS, TrippingLevers.POINT, point).isEmpty()) {
        findings.lacks(
            CONDITIONS,
            "List a condition that tows from "
                + Names.quote(point.id())
                + " (Ch 1, Sec 2, [2.3.2]).");
      }
    }
    if (sheet.find(NOTATION).equals(Optional.of(Tug.Notation.ESCORT_TUG))
        && sheet.rows(CONDITIONS).stream().noneMatch(row -> row.get(EscortStability.ESCORT))) {
      findings.lacks(
          CONDITIONS, "List the conditions in which the tug escorts (Ch 1, Sec 2, [3.1.1]).");
    }
  }

  private static Outcome thrustSum(Working w, Datasheet sheet) {
    double pull = w.get(Gear.BOLLARD_PULL);
    double sum =
        sheet.rows(TrippingLevers.THRUSTERS).stream()
            .mapToDouble(unit -> w.get("T_i", unit, TrippingLevers.THRUST))
            .sum();
    w.value("T", "Sum of the thrusts", sum, KN);
    boolean equal =
        Limit.AT_MOST.isMet(w.step("e", "Difference", "100 abs(T − T_BP) / T_BP", PERCENT), 1);
    return new Outcome(
        equal ? Verdict.PASS : Verdict.FAIL,
        pull,
        sum,
        null,
        List.of(
            "The thrusts must add up to the design bollard pull. We allow 1 % either way for rounding."));
  }

  private static void check(Row condition, GzCurve curve, Findings findings) {
    LeverCase self =
        new LeverCase(
            condition, curve, "Self-tripping", w -> TrippingLevers.selfTripping(w, condition));
    self.check(findings, SELF_TRIPPING, TugStability::selfTripping);
    self.draw(findings);

    LeverCase tow =
        new LeverCase(
            condition, curve, "Tow-tripping", w -> TrippingLevers.towTripping(w, condition));
    tow.check(
        findings,
        TOW_TRIPPING,
        at -> {
          TrippingLevers.showTowTripping(at.working());
          return at.working().compare(at.heel(), Limit.BELOW, at.downflooding());
        });
    tow.draw(findings);

    if (condition.get(EscortStability.ESCORT)) {
      EscortStability.lever(condition, curve, "Escort")
          .check(findings, ESCORT_HEEL, at -> at.working().atMost(at.heel(), 15));
      ESCORT.check(condition, curve, findings, Equilibrium::rangeEnd);
    }
  }

  private static Outcome selfTripping(Equilibrium at) {
    Working w = at.working();
    Heeling heeling = at.heeling();
    double end = at.rangeEnd();
    return at.upTo(
        end,
        () -> {
          at.plot().compared("Heeling area", heeling.lever(), heeling.curve()::at, 0, at.heel());
          double heelingArea =
              w.value(
                  "A_heel",
                  "Area between the heeling lever and GZ from upright to θ1",
                  Math.abs(heeling.residualArea(0, at.heel())),
                  M_RAD);
          return w.atLeast(at.residualArea(end), heelingArea)
              .doubtIf(
                  end <= at.heel(), "The tug has no range of stability beyond its equilibrium.");
        });
  }
}
