package org.keelmark.rules.common.polar;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Bands;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.steel.SteelGrade;
import org.keelmark.rules.common.steel.UnifiedGrades;

/** Steel grades of exposed plating and of the members attached to it. */
public abstract class MaterialRules implements Calculator {
  /** What a plate is exposed to. */
  public enum Exposure implements Choice {
    WEATHER,
    INBOARD,
    SUBMERGED
  }

  enum MaterialClass implements Choice {
    II(2),
    III(3),
    IV(4);

    private final int number;

    MaterialClass(int number) {
      this.number = number;
    }

    @Override
    public String id() {
      return name();
    }

    @Override
    public String label() {
      return "%s (IACS class %s)".formatted(name(), "I".repeat(number - 1));
    }
  }

  protected static final Field<Exposure> EXPOSURE =
      Field.choice("exposure", "Exposure", Exposure.class)
          .help(
              "Weather: exposed plating and its outboard framing, down to 0.3 m below the lower ice waterline. Inboard: members within 600 mm of that plating. Submerged: below that line.");
  private static final Field<MaterialClass> MATERIAL_CLASS =
      Field.choice("materialClass", "Material class", MaterialClass.class)
          .help(
              "The highest that the rules give it. INTLREG needs it, or the member, for all but inboard members.")
          .optional()
          .unasked("asked unless the member says it");
  private static final Field<Boolean> WATERLINE_STRAKE =
      Field.flag("waterlineStrake", "Waterline strake")
          .help(
              "The single side strake, at most 1.8 m wide, that starts 0.3 m below the lower ice waterline.")
          .unasked("no relief");
  protected static final Field<Boolean> STRENGTHENED =
      Field.flag("iceStrengthenedShell", "Shell strake in an ice-strengthened area")
          .help("Counts for a submerged plate.");

  /** A column of grades is written as one letter for each of these thicknesses. */
  protected static final Bands THICKNESSES = new Bands(10, 15, 20, 25, 35, 40, 45, 50);

  private final Table table;

  protected MaterialRules(Table table) {
    this.table = table;
  }

  /** The table of plates, with an edition's variant of {@link PolarMember#FIELD}. */
  protected static Table plates(Field<PolarMember> member) {
    return PlateTable.of(
        "Plates and members",
        EXPOSURE,
        MATERIAL_CLASS,
        IceFields.THICKNESS,
        SteelGrade.FIELD,
        WATERLINE_STRAKE,
        member,
        STRENGTHENED);
  }

  protected static Declaration.Builder declare(String id, Book book, Table plates) {
    return Declaration.of(id, "Polar Class steel grades", book)
        .document("Shell expansion and structural drawings")
        .section("Ship", PolarClass.FIELD, PolarMember.LENGTH, PolarMember.DOUBLE_BOTTOM)
        .tables(plates);
  }

  protected abstract void check(Row plate, Findings findings);

  /** Whether an exposed plate is above the lowest class, or its class is still to be asked for. */
  protected abstract boolean mayGovern(Row plate);

  /** The sentence that asks for such a plate. */
  protected abstract String governingShell();

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    PlateTable.validate(sheet.rows(table), problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> plates = sheet.rows(table);
    sheet
        .find(PolarMember.LENGTH)
        .ifPresent(length -> plates.forEach(plate -> Rectangle.scrutinise(plate, length, doubts)));
    double weatherTop = lowestTop(plates, plate -> plate.get(EXPOSURE) == Exposure.WEATHER);
    // A single strake follows the trim, but no further than its own width.
    double strakeTop = lowestTop(plates, plate -> plate.get(WATERLINE_STRAKE));
    for (Row plate : plates) {
      double low = plate.find(Rectangle.Z_LOW).orElse(Double.NEGATIVE_INFINITY);
      if (plate.get(EXPOSURE) == Exposure.SUBMERGED && low >= weatherTop) {
        doubts.add(
            plate,
            EXPOSURE,
            "is submerged, but the plate lies above one that is exposed to the weather");
      }
      if (plate.get(EXPOSURE) != Exposure.WEATHER
          && plate.find(PolarMember.FIELD).equals(Optional.of(PolarMember.SHEER_STRAKE))) {
        doubts.add(plate, EXPOSURE, "is not the weather, but the plate is a sheer strake");
      }
      if (plate.get(WATERLINE_STRAKE) && low >= strakeTop) {
        doubts.add(
            plate,
            WATERLINE_STRAKE,
            "is also said of a plate below this one, and only a single strake is eased");
      }
    }
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(table);
    plates.forEach(plate -> check(plate, findings));
    if (!plates.isEmpty()
        && plates.stream()
            .noneMatch(plate -> plate.get(EXPOSURE) == Exposure.WEATHER && mayGovern(plate))) {
      findings.lacks(table, governingShell());
    }
    PlateTable.draw(plates, findings);
  }

  protected static boolean statesClass(Row plate) {
    return plate.has(MATERIAL_CLASS);
  }

  /** Records the stated class. Classes go by the datasheet's numbers, II to IV as 2 to 4. */
  protected static int statedClass(Working w) {
    return w.get(MATERIAL_CLASS).number;
  }

  /** The least rank of a plate that is exposed to the weather. */
  protected static int exposed(Working w, int materialClass) {
    PolarClass iceClass = w.get(PolarClass.FIELD);
    return rank(
        w,
        switch (materialClass) {
          case 2 -> iceClass.isSeasonal() ? "BBBBBDDD" : "BBDDDDEE";
          case 3 -> iceClass.isSeasonal() ? "BBBBDDDD" : "BDDDEEEE";
          default -> iceClass.grouped("EEEEEFFF", "EEEEEEEF", "BDDDEEEE");
        });
  }

  /** The rank for the plate's thickness in a column of grades. */
  protected static int rank(Working w, String column) {
    return SteelGrade.of(String.valueOf(column.charAt(THICKNESSES.of(w.get(IceFields.THICKNESS)))))
        .rank();
  }

  /** Whether an exposed plate is the single strake at the waterline that may be of grade D. */
  protected static boolean isEased(Working w, Row plate, int materialClass) {
    double thickness = w.get(IceFields.THICKNESS);
    return thickness > 25
        && thickness <= 30
        && !w.get(PolarClass.FIELD).isSeasonal()
        && materialClass == 3
        && w.get(WATERLINE_STRAKE)
        && isNarrow(plate);
  }

  /** The least rank below the lower ice waterline, from Tables 6 and 7 of IACS UR S6. */
  protected static int submerged(Working w, Row plate, int materialClass) {
    int rank = UnifiedGrades.ordinary(materialClass - 1, w.get(IceFields.THICKNESS)).orElseThrow();
    boolean bowShell = plate.find(PolarMember.FIELD).equals(Optional.of(PolarMember.BOW_SHELL));
    return rank < SteelGrade.B && (bowShell || w.get(STRENGTHENED)) ? SteelGrade.B : rank;
  }

  private static boolean isNarrow(Row plate) {
    return !plate.has(Rectangle.Z_LOW)
        || Limit.AT_MOST.isMet(plate.get(Rectangle.Z_HIGH) - plate.get(Rectangle.Z_LOW), 1.8);
  }

  private static double lowestTop(List<Row> plates, Predicate<Row> counts) {
    return plates.stream()
        .filter(counts)
        .flatMap(plate -> plate.find(Rectangle.Z_HIGH).stream())
        .min(Comparator.naturalOrder())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
