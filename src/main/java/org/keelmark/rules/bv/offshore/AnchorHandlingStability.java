package org.keelmark.rules.bv.offshore;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;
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
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.stability.Conditions;
import org.keelmark.rules.common.stability.CurveDoubts;
import org.keelmark.rules.common.stability.Equilibrium;
import org.keelmark.rules.common.stability.GzCurve;
import org.keelmark.rules.common.stability.Heeling;
import org.keelmark.rules.common.stability.LeverCase;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.picture.Point;

/** The stability of an anchor handling vessel under the permissible tension of its wire. */
public final class AnchorHandlingStability implements Calculator {
  private static final String LOST_BRACKETS =
      "The lower limit of β lacks its brackets in our copy. It is read as in the IS Code, Part B, 2.7.2.1.";
  private static final Field<Double> BREADTH =
      Particulars.BREADTH.symbol("B").sameAs(Particulars.BREADTH);
  private static final Field<Double> TENSION =
      Gear.force("wireTension", "Permissible wire tension").symbol("T_W");
  private static final Field<Double> ANGLE =
      number("wireAngle", "Angle of the wire from the centreline", DEGREE, 0, 90).symbol("α");
  private static final Field<Double> PIN_OFFSET =
      number("pinOffset", "Guide pin from the centreline", M, 0, 50).symbol("y0");
  private static final Field<Double> PIN_TO_STERN =
      number("pinToStern", "Guide pin from the stern", M, 0, 200).symbol("x");
  private static final Field<Double> HEIGHT =
      number(
              "leverHeight",
              "Top of the pins above the deepest propeller or thruster axis",
              M,
              0,
              100)
          .symbol("h");
  private static final Field<Double> STOP =
      number("transverseLimit", "Cargo rail or other stop, from the centreline", M, 0, 100)
          .symbol("y_stop")
          .orDerived("nothing stops the wire before the ship's side");
  private static final Field<Double> VERTICAL =
      Gear.force("verticalLoad", "Vertical wire load included in the condition").optional();
  private static final Field<Boolean> STUCK = flag("stuckAnchor", "Retrieving a stuck anchor");
  private static final Table CONDITIONS =
      Conditions.table(
              Conditions.DISPLACEMENT,
              TENSION,
              ANGLE,
              PIN_OFFSET,
              PIN_TO_STERN,
              HEIGHT,
              Conditions.DOWNFLOODING,
              Conditions.DECK_IMMERSION,
              STOP,
              VERTICAL,
              Conditions.STERN_FREEBOARD,
              STUCK)
          .help(
              "One row for each loading, set of pins and wire angle. Displacement and GZ include the wire's vertical load at the stern.")
          .required();

  private static final String CRITERIA = "Ch 2, Sec 3, [1.6.1] ";
  private static final Check WIRE_TENSION =
      Check.of("wire-tension", "Wire tension", "Ch 2, Sec 3, [1.2.1]", KN);
  private static final Check WIRE_ANGLE =
      Check.of("wire-angle", "Wire angle", "Ch 2, Sec 3, [1.4]", DEGREE);
  private static final Check VERTICAL_LOAD =
      Check.of(
          "vertical-load",
          "Vertical wire load in the condition",
          "Ch 2, Sec 3, [1.2.1] and [1.6.1]",
          KN);
  private static final Check AREA =
      Check.of("residual-area", "Residual area", CRITERIA + "a)", M_RAD);
  private static final Check LEVER =
      Check.of("residual-lever", "Greatest residual lever", CRITERIA + "b)", M);
  private static final Check HEEL = Check.of("heel", "Heel", CRITERIA + "c)", DEGREE);
  private static final Check FREEBOARD =
      Check.of("stern-freeboard", "Freeboard at the stern", CRITERIA + "d)", M);

  private static final Declaration DECLARATION =
      Declaration.of("bv-anchor-handling-stability", "Anchor handling stability", Book.BV)
          .version(2)
          .document("Stability booklet, permissible wire tension conditions")
          .section("Ship", Conditions.RULE_LENGTH, BREADTH, Gear.BOLLARD_PULL)
          .section("Winch", Gear.RATED_PULL, Gear.BRAKE_LOAD)
          .tables(CONDITIONS, GzCurve.TABLE.required())
          .checksIn(AnchorHandlingStability.class)
          .readings(LOST_BRACKETS)
          .notChecked(
              "The GZ curves and limiting angles themselves, and the general intact stability criteria of Part B.",
              "That the conditions cover every set of pins, and wire angles in steps of 5° at most (Ch 2, Sec 3, [1.1.3] and [1.4.1]).",
              "The tables of permissible tension, their working zones and their display on the bridge (Ch 2, Sec 3, [1.5] and [1.7]).",
              "That the standard loading conditions bear the design tension on the innermost pins at 5° (Ch 2, Sec 3, [1.1.3]).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Conditions.validate(sheet, CONDITIONS, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Gear.scrutiniseAnchorWinch(sheet, doubts);
    double design = Math.max(sheet.get(Gear.RATED_PULL), sheet.get(Gear.BRAKE_LOAD));
    double highest =
        sheet.rows(CONDITIONS).stream().mapToDouble(row -> row.get(TENSION)).max().orElseThrow();
    for (CurveDoubts curve : CurveDoubts.of(sheet, CONDITIONS, doubts)) {
      curve.intact().withinBreadth(sheet.get(BREADTH));
      Row row = curve.condition();
      doubts.between(
          row, Conditions.DISPLACEMENT, "0.05 L B²", "0.5 L B²", "the length and breadth");
      doubts.between(row, PIN_OFFSET, "", "B / 2", "the breadth");
      doubts.between(row, PIN_TO_STERN, "0.005 L", "0.4 L", "the rule length");
      doubts.between(row, HEIGHT, "0.18 B", "B", "the breadth");
      doubts.between(row, STOP, "y0", "", "the place of the guide pin");
      doubts.between(row, Conditions.STERN_FREEBOARD, "", "0.12 L", "the rule length");
      doubts.between(row, VERTICAL, "", "3 T_W", "the wire tension");
      // Only a wire that leads far outboard is held to a small share of what the winch can bear.
      if (row.get(ANGLE) <= 15 || row.get(TENSION) == highest) {
        doubts.between(
            row,
            TENSION,
            0.12 * design,
            Double.POSITIVE_INFINITY,
            "the winch's pull and brake in kN");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Conditions.each(sheet, CONDITIONS, (condition, curve) -> check(condition, curve, findings));
    if (sheet.rows(CONDITIONS).stream().allMatch(row -> row.get(ANGLE) < 5)) {
      findings.lacks(
          CONDITIONS,
          "List the conditions with the wire 5° or more off the centreline (Ch 2, Sec 3, [1.1.3]).");
    }
  }

  private static void check(Row row, GzCurve curve, Findings findings) {
    findings.check(
        WIRE_TENSION,
        row,
        w -> w.atMost(TENSION, w.step("T_D", "Design maximum wire tension", "max(RP, BHL)", KN)));
    findings.check(WIRE_ANGLE, row, w -> w.atLeast(ANGLE, w.get(STUCK) ? 0 : 5));
    findings.check(VERTICAL_LOAD, row, w -> verticalLoad(w, row));
    LeverCase wire =
        new LeverCase(
            row,
            curve,
            "Anchor handling",
            w -> {
              wirePosition(w, row);
              return Heeling.cosine(w, "T_W (h sin(α) cos(β) + y sin(β)) / (9.81 Δ)");
            });
    wire.check(findings, AREA, at -> at.residualAtLeast(at.rangeEnd(), 0.07));
    wire.check(findings, LEVER, AnchorHandlingStability::residualLever);
    wire.check(findings, HEEL, AnchorHandlingStability::heel);
    wire.draw(findings);
    findings.check(
        FREEBOARD,
        row,
        w ->
            Conditions.sternFreeboard(w)
                .orReviewIf(
                    row.get(STUCK),
                    "A lower freeboard may be accepted for retrieving an anchor, if the operation plan allows for it."));
  }

  /** Records the arm y and the angle β at which the wire heels the ship most. */
  private static void wirePosition(Working w, Row row) {
    boolean stopped = row.find(STOP).filter(stop -> stop >= row.get(PIN_OFFSET)).isPresent();
    if (!stopped && row.has(STOP)) {
      w.note("A stop inboard of the guide pin cannot hold the wire, and is left out.");
    }
    double arm =
        w.step(
            "y",
            "Arm of the vertical load",
            stopped ? "min(y0 + x tan(α), B / 2, y_stop)" : "min(y0 + x tan(α), B / 2)",
            M);
    w.step(
        "β_m",
        "Downward angle of the greatest moment",
        arm > 0 ? "atan(y / (h sin(α)))" : "0",
        DEGREE);
    double astern = w.step("T_x", "Pull astern of a level wire", "T_W cos(α)", KN);
    if (astern > w.step("T_max", "Most that the ship is taken to pull against", "1.5 T_BP", KN)) {
      w.note(LOST_BRACKETS);
      w.step("β", "Downward angle of the wire", "max(β_m, acos(T_max / T_x))", DEGREE);
    } else {
      w.step("β", "Downward angle of the wire", "β_m", DEGREE);
    }
  }

  private static Outcome verticalLoad(Working w, Row row) {
    wirePosition(w, row);
    double load = w.step("T_Wz", "Vertical load of the wire", "T_W sin(β)", KN);
    Outcome outcome = Demand.atLeast(w, VERTICAL, load);
    return outcome.fails() && Limit.AT_LEAST.isMet(row.get(VERTICAL), 0.99 * load)
        ? outcome.as(Verdict.PASS, "We allow 1 % for rounding.")
        : outcome;
  }

  private static Outcome residualLever(Equilibrium at) {
    Working w = at.working();
    Point greatest = at.greatestResidual();
    if (greatest.x() > at.downflooding()) {
      w.note(
          "The greatest residual lever lies beyond the downflooding angle. The rule does not limit its angle.");
    }
    return w.atLeast(w.value("GZ_res", "GZ less the heeling lever there", greatest.y(), M), 0.2);
  }

  private static Outcome heel(Equilibrium at) {
    Working w = at.working();
    GzCurve curve = at.heeling().curve();
    double peak = w.value("GZmax", "Greatest GZ", curve.peak().y(), M);
    w.value(
        "θhalf",
        "Heel at which GZ first reaches half of that",
        curve.firstHeel(0, heel -> curve.at(heel) >= peak / 2).orElse(0),
        DEGREE);
    return w.atMost(at.heel(), w.step("θmax", "Greatest heel", "min(15, θdeck, θhalf)", DEGREE));
  }
}
