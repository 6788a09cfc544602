package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.intlreg.ship.Dimensions;

/** One vertically corrugated bulkhead of a bulk carrier, with a hold next to it flooded. */
public final class BulkBulkhead implements Calculator {
  private static final Field<Double> STOOL_WIDTH =
      number("lowerStoolWidth", "Width of the lower stool at its foot", M, 0, 30)
          .usual(0, 12)
          .optional();
  static final Field<Boolean> HEAVY_ONLY =
      flag("heavyAlternateOnly", "Non-homogeneous loading only with heavy cargo")
          .help("Of 1.78 t/m³ or more.");

  private static final Field<Boolean> ALTERNATE =
      flag("alternateLoading", "The loading manual has non-homogeneous conditions")
          .help("If it has none, it must say that the ship is only to be loaded homogeneously.");

  private static final String GENERAL = "Ch 2, 8.4.3.1";
  private static final Check CONDITIONS =
      Check.of("cargo-conditions", "Loading conditions considered", "Ch 2, 8.4.2.1");
  private static final Check SHEDDER =
      Check.of("shedder-thickness", "Thickness of the shedder plates", "Ch 2, 8.4.3.2", MM);
  private static final Check GUSSET =
      Check.of("gusset-height", "Height of the gusset plates", "Ch 2, 8.4.3.2", M);

  private static final Check ANGLE =
      Check.of("corrugation-angle", "Angle of the corrugation", GENERAL, DEGREE);
  private static final Check STOOL_FITTED = Check.of("lower-stool-fitted", "Lower stool", GENERAL);
  private static final Check STOOL_HEIGHT =
      Check.of("lower-stool-height", "Height of the lower stool", GENERAL, M);
  private static final Check STOOL_FOOT =
      Check.of("lower-stool-width", "Width of the lower stool", GENERAL, M);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-bulk-bulkhead", "Corrugated bulkhead with a hold flooded", Book.INTLREG)
          .version(2)
          .document("Transverse bulkhead drawing")
          .section(
              "Ship",
              Dimensions.RULE_LENGTH,
              Dimensions.DEPTH,
              Dimensions.DEADWEIGHT,
              BulkFields.TYPE_B,
              ALTERNATE,
              HEAVY_ONLY)
          .section(
              "Bulkhead",
              BulkFields.FOREMOST.label("Foremost corrugated bulkhead"),
              BulkFields.DOUBLE_BOTTOM,
              Corrugation.STOOL,
              STOOL_WIDTH,
              Corrugation.SPAN,
              Corrugation.FLANGE,
              Corrugation.WEB,
              Corrugation.ANGLE,
              BulkheadStrength.CRITICAL_SHEAR)
          .section(
              "Lower end",
              LowerEnd.WEBS_SUPPORTED,
              LowerEnd.SLOPE,
              LowerEnd.KIND,
              LowerEnd.HEIGHT,
              LowerEnd.SHEDDER_THICKNESS,
              LowerEnd.GUSSET_WIDTH)
          .tables(Corrugation.STRAKES, FloodCase.TABLE)
          .checksIn(BulkheadStrength.class, BulkheadPlating.class, BulkBulkhead.class)
          .notChecked(
              "That the conditions listed include the most severe in the loading manual (Ch 2, 8.4.2.1).",
              "The slope, welding, material and alignment that make shedder and gusset plates effective, and the thickness of gussets (Ch 2, 8.4.3.2).",
              "Stool plating and stiffeners, the upper stool, alignment, supporting floors and welds (Ch 2, 8.4.3.1 and 8.4.4).",
              "The critical shear stress itself, and buckling at the upper end (Ch 2, 8.4.3.7).",
              "Ballast and other intact loads. Ships under the Common Structural Rules follow those rules instead.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    LowerEnd.validate(sheet, problems);
    BulkFields.distinct(sheet.rows(Corrugation.STRAKES), Corrugation.LOWER_EDGE, problems);
    if (sheet.get(HEAVY_ONLY)
        && sheet.rows(FloodCase.TABLE).stream().anyMatch(FloodCase::isLightAlternate)) {
      problems.warn(
          sheet,
          HEAVY_ONLY,
          "is set, but a non-homogeneous condition has cargo lighter than 1.78 t/m³");
    }
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Corrugation corrugation = new Corrugation(sheet);
    BulkFields.scrutinise(sheet, doubts);
    corrugation.scrutinise(doubts);
    LowerEnd.scrutinise(sheet, doubts);
    FloodCase.scrutinise(sheet, doubts);
    BulkheadStrength.scrutinise(sheet, corrugation, doubts);
    if (sheet.get(Corrugation.STOOL) == 0 && sheet.find(STOOL_WIDTH).orElse(0.0) > 0) {
      doubts.add(sheet, STOOL_WIDTH, "is given, but the stool has no height");
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    Corrugation corrugation = new Corrugation(sheet);
    List<FloodCase> cases = FloodCase.all(sheet);
    findings.check(CONDITIONS, w -> conditions(w, sheet));
    BulkheadStrength.check(corrugation, cases, findings);
    BulkheadPlating.check(corrugation, cases, findings);
    LowerEnd.Kind end = sheet.get(LowerEnd.KIND);
    if (end != LowerEnd.Kind.PLAIN) {
      findings.check(
          SHEDDER,
          w -> {
            w.get(corrugation.lowest(), Corrugation.FLANGE_THICKNESS);
            return Demand.atLeast(
                w, LowerEnd.SHEDDER_THICKNESS, w.step("t", "Least thickness", "0.75 tF", MM));
          });
    }
    if (end == LowerEnd.Kind.GUSSET) {
      findings.check(
          GUSSET, w -> w.atLeast(LowerEnd.HEIGHT, w.step("h", "Least height", "a / 2", M)));
    }
    if (corrugation.lacksLowestStrake()) {
      findings.lacks(
          Corrugation.STRAKES,
          "List the strake at the lower end of the corrugations, "
              + M.format(corrugation.level(0))
              + " above base.");
    }
    findings.check(ANGLE, w -> w.atLeast(Corrugation.ANGLE, 55));
    stool(sheet, findings);
  }

  private static Outcome conditions(Working w, Datasheet sheet) {
    List<Row> all = sheet.rows(FloodCase.TABLE);
    if (all.isEmpty()) {
      return w.missing("List the loading conditions. Only flood water alone has been checked.");
    }
    List<Row> alternate = all.stream().filter(FloodCase::isAlternate).toList();
    if (alternate.isEmpty() && (w.get(ALTERNATE) || w.get(HEAVY_ONLY))) {
      return w.missing("List the non-homogeneous conditions, which load the bulkhead most.");
    }
    if (w.get(HEAVY_ONLY)) {
      return w.pass(
          "With only heavy cargo in non-homogeneous conditions, the hold need not be taken as full.");
    }
    w.get(Dimensions.DEPTH);
    return (alternate.isEmpty() ? all : alternate).stream().anyMatch(FloodCase::fillsHold)
        ? w.pass("A condition fills the hold to the upper deck.")
        : w.missing(
            "Add a condition in which the greatest cargo mass fills the hold to the upper deck: a non-homogeneous one, if the ship has any.");
  }

  private static void stool(Datasheet sheet, Findings findings) {
    if (sheet.get(Dimensions.RULE_LENGTH) >= 190) {
      findings.check(
          STOOL_FITTED,
          w ->
              w.holds(
                  w.get(Corrugation.STOOL) > 0, "A ship of 190 m or more needs a lower stool."));
    }
    if (sheet.get(Corrugation.STOOL) > 0) {
      findings.check(
          STOOL_HEIGHT,
          w ->
              w.atLeast(
                      Corrugation.STOOL,
                      w.step("h", "Three depths of the corrugation", "3 c sin(φ)", M))
                  .orReview(
                      "This height is asked for in general; a lower stool needs the society's acceptance."));
      findings.check(
          STOOL_FOOT,
          w -> Demand.atLeast(w, STOOL_WIDTH, w.step("b", "Least width", "2.5 c sin(φ)", M)));
    }
  }
}
