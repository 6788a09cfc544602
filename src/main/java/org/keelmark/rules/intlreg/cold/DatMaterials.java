package org.keelmark.rules.intlreg.cold;

import java.util.List;
import java.util.OptionalInt;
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
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.steel.SteelGrade;
import org.keelmark.rules.common.steel.UnifiedGrades;

/** Material classes and steel grades for a design air temperature. */
public final class DatMaterials implements Calculator {
  private static final String STAND_IN =
      "The grade is that of IACS UR S6 for the book's class less one: Table 9 in cold air, otherwise Table 7. Near a boundary the printed chart may differ.";

  private static final Field<Double> TEMPERATURE =
      Field.number("designTemperature", "Design air temperature", Unit.CELSIUS, -90, 20)
          .usual(-60, 0)
          .symbol("td");
  private static final Field<String> CHART_GRADE =
      Field.choice(
              "chartGrade",
              "Grade read from the chart",
              SteelGrade.FIELD.options().stream().map(Field.Option::id).toList())
          .help(
              "From Fig. 2 of Section 7 in the printed rules, for the plate's class, thickness and temperature.")
          .orDerived("the grade of IACS UR S6")
          .unasked("it stands in for the chart");
  private static final Field<Double> WIDTH =
      Field.number("strakeWidth", "Width of the strake", Unit.MM, 0, 20_000)
          .usual(100, 6000)
          .optional();
  private static final Field<Boolean> EXPOSED =
      Field.flag("exposed", "Exposed to the air")
          .help("External structure above the ballast waterline, to 0.6 m inboard.")
          .orElse(true);
  private static final Table PLATES =
      PlateTable.of(
              "Plates",
              MaterialClass.MEMBER,
              IceFields.THICKNESS,
              SteelGrade.FIELD,
              CHART_GRADE,
              WIDTH,
              MaterialClass.RULE_THICKNESS,
              EXPOSED)
          .help("A plate without its aft and forward ends is taken to lie amidships.");

  private static final Check CLASS =
      Check.of("material-class", "Material class", "Ch 1, 7.2.1", Unit.RANK);
  private static final Check GRADE =
      Check.of("steel-grade", "Steel grade", "Ch 1, 7.2.2.1", Unit.RANK)
          .reading(
              "The grade chart is lost from the text, but for one point: class III, 30 mm and −30 °C need E. Any other grade is the yard's reading of the printed chart, or else comes from IACS UR S6.");
  private static final Check MINIMUM =
      Check.of(
          "minimum-grade",
          "Least grade of the member",
          "Ch 1, Table 7.2.1, notes 2, 5 and 8",
          Unit.RANK);
  private static final Check STRAKE =
      Check.of("strake-width", "Width of the strake", "Ch 1, Table 7.2.1, note 1", Unit.MM);
  private static final Check POLAR_TEMPERATURE =
      Check.of(
          "design-temperature",
          "Design temperature of a POLAR class",
          "Ch 1, 4.2.1.3",
          Unit.CELSIUS);

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-dat-materials", "Steel grades for a design air temperature", Book.INTLREG)
          .version(2)
          .document("Shell expansion and deck plans")
          .section(
              "Ship",
              IceFields.RULE_LENGTH,
              TEMPERATURE,
              MaterialClass.POLAR,
              IceFields.ICEBREAKER,
              MaterialClass.DOUBLE_BOTTOM,
              MaterialClass.MODULUS_RATIO)
          .tables(PLATES)
          .checksIn(DatMaterials.class)
          .readings(MaterialClass.LOST_CELLS, STAND_IN)
          .notChecked(
              "The grades read from the printed chart (7.2.2.1).",
              "Whether every member is listed, which are exposed (7.1.3.1), and the category of each member (7.2.1.1).",
              "Stiffeners and girders (7.2.1.2), the grades that Part 3 demands, and castings and forgings (7.2.2.3).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    PlateTable.validate(sheet.rows(PLATES), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Row plate : sheet.rows(PLATES)) {
      Rectangle.scrutinise(plate, sheet.get(IceFields.RULE_LENGTH), doubts);
      doubts.between(plate, MaterialClass.RULE_THICKNESS, "0.3 t", "t", "the thickness as built");
      int materialClass = Working.attempt(plate, w -> MaterialClass.of(w, plate)).orElseThrow();
      // Near a boundary the chart and its stand-in may be one grade apart, but not two.
      if (plate.has(CHART_GRADE)
          && materialClass > 1
          && unified(materialClass, plate).orElse(0)
              > SteelGrade.of(plate.get(CHART_GRADE)).rank() + 1) {
        doubts.add(
            plate,
            CHART_GRADE,
            "is two or more grades below what IACS UR S6 asks of this class, thickness and temperature");
      }
      if (!plate.get(EXPOSED) && isDeckEdge(plate)) {
        doubts.add(
            plate,
            EXPOSED,
            "is answered no, but the edge of the strength deck is always in the open");
      }
      if (plate.has(Rectangle.Z_LOW) && plate.get(MaterialClass.MEMBER) == Member.SHEER_STRAKE) {
        // A rounded gunwale is wider than it is high.
        doubts.between(
            plate,
            WIDTH,
            0,
            1600 * (plate.get(Rectangle.Z_HIGH) - plate.get(Rectangle.Z_LOW)),
            "its upper and lower edges");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(MaterialClass.POLAR)) {
      findings.check(
          POLAR_TEMPERATURE,
          w ->
              w.atMost(TEMPERATURE, -30)
                  .orReview("A warmer design temperature needs a service restriction."));
    }
    sheet.rows(PLATES).forEach(plate -> check(plate, findings));

    List<Row> plates = sheet.rows(PLATES);
    if (!plates.isEmpty()
        && plates.stream()
            .noneMatch(plate -> isDeckEdge(plate) && MaterialClass.amidships(plate))) {
      findings.lacks(
          PLATES,
          "List the sheer strake or the stringer plate amidships, which has the highest material class (Table 7.2.1).");
    }
    PlateTable.draw(plates, findings);
  }

  private static void check(Row plate, Findings findings) {
    findings.check(
        CLASS, plate, w -> w.ranks(MaterialClass::name).figure(MaterialClass.of(w, plate)));
    findings.check(GRADE, plate, w -> grade(w, plate));
    leastRank(plate)
        .ifPresent(
            rank ->
                findings.check(
                    MINIMUM,
                    plate,
                    w -> {
                      w.get(MaterialClass.MEMBER);
                      return SteelGrade.atLeast(w, SteelGrade.FIELD, rank);
                    }));
    if (needsWidth(plate)) {
      findings.check(
          STRAKE,
          plate,
          w ->
              w.note("The rule allows a narrower strake where the ship's geometry limits it.")
                  .atLeast(WIDTH, w.step("b", "Required width", "min(800 + 5 L, 1800)", Unit.MM)));
    }
  }

  private static Outcome grade(Working w, Row plate) {
    boolean exposed = w.get(EXPOSED);
    int materialClass = MaterialClass.of(w, plate);
    w.under(GRADE.clause()).get(IceFields.THICKNESS);
    w.get(TEMPERATURE);
    int known = exposed && isSevere(materialClass, plate) ? SteelGrade.E : SteelGrade.A;
    OptionalInt unified = unified(materialClass, plate);
    if (exposed && plate.has(CHART_GRADE)) {
      int read = Math.max(known, SteelGrade.of(w.get(CHART_GRADE)).rank());
      if (unified.orElse(0) > read) {
        w.note("IACS UR S6 would ask for " + SteelGrade.rankName(unified.orElseThrow()) + ".");
      }
      return SteelGrade.atLeast(w, SteelGrade.FIELD, read);
    }
    if (unified.isEmpty()) {
      return SteelGrade.of(w.get(SteelGrade.FIELD)).rank() < known
          ? SteelGrade.atLeast(w, SteelGrade.FIELD, known)
          : w.review(
              "IACS UR S6 has no grade for this thickness and temperature. For an exposed plate, enter the grade from the printed chart.");
    }
    return SteelGrade.atLeast(
            w.note(STAND_IN), SteelGrade.FIELD, Math.max(known, unified.orElseThrow()))
        .orReviewIf(
            materialClass == 1,
            "IACS UR S6 has nothing below the book's class II, whose grade is shown. Enter the grade from the printed chart.");
  }

  /** The rank that IACS UR S6 asks of the plate, if it has one. */
  private static OptionalInt unified(int materialClass, Row plate) {
    double thickness = plate.get(IceFields.THICKNESS);
    double temperature = plate.sheet().get(TEMPERATURE);
    int unifiedClass = Math.max(1, materialClass - 1);
    if (plate.get(EXPOSED) && temperature < -10) {
      return UnifiedGrades.cold(
          unifiedClass,
          thickness,
          temperature,
          SteelGrade.of(plate.get(SteelGrade.FIELD)).higherStrength());
    }
    OptionalInt ordinary = UnifiedGrades.ordinary(unifiedClass, thickness);
    return materialClass == 1 && ordinary.isPresent() ? OptionalInt.of(SteelGrade.A) : ordinary;
  }

  /** At least as demanding as the chart's one known point. */
  private static boolean isSevere(int materialClass, Row plate) {
    return materialClass >= 3
        && plate.get(IceFields.THICKNESS) >= 30
        && plate.sheet().get(TEMPERATURE) <= -30;
  }

  private static OptionalInt leastRank(Row plate) {
    boolean longShip =
        plate.sheet().get(IceFields.RULE_LENGTH) > 250 && MaterialClass.amidships(plate);
    return switch (plate.get(MaterialClass.MEMBER)) {
      case HATCH_COAMING -> OptionalInt.of(SteelGrade.D);
      case SHEER_STRAKE, STRINGER_PLATE ->
          longShip ? OptionalInt.of(SteelGrade.E) : OptionalInt.empty();
      case BILGE_STRAKE -> longShip ? OptionalInt.of(SteelGrade.D) : OptionalInt.empty();
      default -> OptionalInt.empty();
    };
  }

  private static boolean needsWidth(Row plate) {
    if (!plate.get(MaterialClass.MEMBER).isCrackArrestor() || !MaterialClass.amidships(plate)) {
      return false;
    }
    int materialClass = Working.attempt(plate, w -> MaterialClass.of(w, plate)).orElseThrow();
    boolean chartAsksE =
        plate.has(CHART_GRADE) && SteelGrade.of(plate.get(CHART_GRADE)).rank() >= SteelGrade.E;
    return materialClass == 4
        || leastRank(plate).equals(OptionalInt.of(SteelGrade.E))
        || (plate.get(EXPOSED) && (chartAsksE || isSevere(materialClass, plate)));
  }

  private static boolean isDeckEdge(Row plate) {
    Member member = plate.get(MaterialClass.MEMBER);
    return member == Member.SHEER_STRAKE || member == Member.STRINGER_PLATE;
  }
}
