package org.keelmark.rules.intlreg.container;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Scantlings;
import org.keelmark.rules.common.steel.SteelGrade;

/** The measures against brittle cracks in plates over 50 mm: Ch 2, 6.9 and 6.10. */
final class ThickPlates {
  private enum Member implements Choice {
    COAMING,
    DECK
  }

  private enum Arrest implements Choice {
    ABSENT,
    SHIFTED_BUTTS,
    ARREST_HOLES,
    ARREST_INSERTS,
    ENHANCED_TESTING,
    OTHER_DESIGN
  }

  private static final String GROUPS =
      "NV 36, 40 and 47 are read as yield stresses of 355, 390 and 460 N/mm². A steel between two of them is held to the stronger one's measures.";
  private static final String LOST_GRADE =
      "The grade's name is lost from 6.10. It is NV 47, as 6.1.1.3 says.";

  private static final Field<Boolean> TESTED =
      statement("jointsTested", "All block butts of the upper hull are tested ultrasonically");
  private static final Field<Arrest> ARREST =
      choice("weldArrest", "Design against a crack along a butt", Arrest.class).optional();
  private static final Field<Double> SHIFT =
      figure("buttShift", "Least shift between the butts of coaming and deck", MM, 20_000)
          .usual(0, 2400);
  private static final Field<Boolean> COAMING_STEEL =
      statement("arrestSteelCoaming", "Crack arrest steel in the coaming's side plating");
  private static final Field<Boolean> DECK_STEEL =
      statement("arrestSteelDeck", "Crack arrest steel in the upper deck, along the holds");
  private static final Field<Boolean> FULL_TESTING =
      flag("fullNdt", "The whole upper hull is tested to Table 5.14.1");
  private static final Field<Double> TO_CORNER =
      figure(
          "buttToCorner", "Least distance from a butt to the end of a corner's curve", MM, 30_000);
  static final Field<?>[] FIELDS = {
    TESTED, ARREST, SHIFT, COAMING_STEEL, DECK_STEEL, FULL_TESTING, TO_CORNER
  };

  private static final Field<Member> MEMBER = choice("member", "Member", Member.class);
  private static final Field<Double> THICKNESS = Scantlings.THICKNESS.usual(11, 100);
  static final Table TABLE =
      Table.of(
              "upperHull",
              "Hatch coaming and upper deck",
              MEMBER,
              THICKNESS,
              Scantlings.YIELD,
              Scantlings.GRADE)
          .help("The thickest plate of each steel in each.");

  private static final Check MEASURES =
      Check.of("measures", "Need for measures against brittle cracks", "Ch 2, 6.9.4.1")
          .reading(GROUPS);
  private static final Check TESTING =
      Check.of(
              "joint-testing",
              "Measure 1: testing of the block joints",
              "Ch 2, 6.9.2.3 and 6.9.4.1")
          .reading(GROUPS);
  private static final Check WELD =
      Check.of(
              "weld-crack-arrest",
              "Measure 2: arrest of a crack along the weld",
              "Ch 2, 6.9.3.5 and 6.9.4.1")
          .reading(GROUPS);
  private static final Check ARREST_SHIFT =
      Check.of("arrest-butt-shift", "Measure 2: shift of the block butts", "Ch 2, 6.9.3.5", MM);
  private static final Check BASE_METAL =
      Check.of(
              "deck-crack-arrest",
              "Measure 3: arrest of a crack that leaves the weld",
              "Ch 2, 6.9.3.5 and 6.9.4.1")
          .reading(GROUPS);
  private static final Check GRADE =
      Check.of("thick-plate-grade", "Grade of NV 47 steel", "Ch 2, 6.10.1.2", Unit.RANK)
          .reading(LOST_GRADE);
  private static final Check BUTTS =
      Check.of("butt-shift", "Shift of the butts in NV 47 steel", "Ch 2, 6.10.2.2", MM)
          .reading(LOST_GRADE);
  private static final Check CORNER =
      Check.of("butt-to-corner", "Butts clear of the hatch corners", "Ch 2, 6.10.2.4", MM)
          .reading(LOST_GRADE);

  private ThickPlates() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row plate : sheet.rows(TABLE)) {
      // Here it is the weaker steel of which less is asked.
      plate
          .find(Scantlings.GRADE)
          .map(grade -> SteelGrade.of(grade).nominalYield())
          .ifPresent(
              nominal -> doubts.between(plate, Scantlings.YIELD, nominal, nominal, "its grade"));
    }
  }

  /** The yield stress of the strongest steel listed; unbounded if none is. */
  static double strongestYield(Datasheet sheet) {
    return sheet.rows(TABLE).stream()
        .mapToDouble(plate -> plate.get(Scantlings.YIELD))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.require(TABLE, "The coaming's thickness decides the measures (Ch 2, 6.9.4.1).");
    List<Row> plates = sheet.rows(TABLE);
    for (Row plate : plates) {
      if (plate.get(MEMBER) == Member.COAMING) {
        measures(plate, findings);
      }
      if (plate.get(THICKNESS) > 50 && plate.get(Scantlings.YIELD) > 390) {
        strongestSteel(plate, findings);
      }
    }
    if (plates.stream().map(plate -> plate.get(MEMBER)).distinct().count() == 1) {
      findings.lacks(TABLE, "Give the plates of both the hatch coaming and the upper deck.");
    }
  }

  private static void measures(Row plate, Findings findings) {
    double thickness = plate.get(THICKNESS);
    double strength = plate.get(Scantlings.YIELD);
    if (thickness <= 50 || (strength <= 355 && thickness <= 85)) {
      findings.check(
          MEASURES,
          plate,
          w -> {
            w.get(THICKNESS);
            w.get(Scantlings.YIELD);
            return w.pass("The table asks for no measure at this thickness and strength.");
          });
      return;
    }
    findings.check(
        TESTING,
        plate,
        w ->
            w.holds(
                w.get(TESTED),
                "Every block butt of the upper hull along the holds is to be tested ultrasonically."));
    if (strength > 390 || (strength > 355 && thickness > 85)) {
      findings.check(WELD, plate, ThickPlates::alongTheWeld);
      if (plate.sheet().find(ARREST).filter(Arrest.SHIFTED_BUTTS::equals).isPresent()) {
        findings.check(ARREST_SHIFT, plate, Demand.atLeast(SHIFT, 300));
      }
      findings.check(
          BASE_METAL,
          plate,
          w -> {
            Outcome outcome =
                w.holds(
                    w.get(DECK_STEEL),
                    "The upper deck is to be of crack arrest steel along the holds.");
            return outcome.orReviewIf(
                outcome.fails() && w.get(ARREST) == Arrest.OTHER_DESIGN,
                "The society may accept another design.");
          });
    }
  }

  private static Outcome alongTheWeld(Working w) {
    String steel = "The coaming's side plating is to be of crack arrest steel.";
    return switch (w.get(ARREST)) {
      case ABSENT -> w.fail("A design against a crack that runs along a butt is required.");
      case SHIFTED_BUTTS, ARREST_INSERTS -> w.holds(w.get(COAMING_STEEL), steel);
      case ARREST_HOLES ->
          w.holds(w.get(COAMING_STEEL), steel)
              .doubtIf(true, "The fatigue strength of the butt's lower end is to be assessed.");
      case ENHANCED_TESTING ->
          w.review(
              "Enhanced testing is an alternative, by a procedure that the society approves (Ch 2, 6.9.2.2).");
      case OTHER_DESIGN -> w.review("The society may accept another design.");
    };
  }

  private static void strongestSteel(Row plate, Findings findings) {
    findings.check(GRADE, plate, w -> SteelGrade.atLeast(w, Scantlings.GRADE, SteelGrade.E));
    findings.check(
        BUTTS,
        plate,
        w -> {
          Outcome outcome = w.atLeast(SHIFT, 300);
          return outcome.orReviewIf(
              outcome.fails() && w.get(FULL_TESTING),
              "With this testing, the shift may be waived at block joints (Ch 2, 6.10.2.3).");
        });
    findings.check(
        CORNER,
        plate,
        Demand.atLeast(TO_CORNER, 500)
            .soft("Less may be specially considered, on a global finite-element analysis."));
  }
}
