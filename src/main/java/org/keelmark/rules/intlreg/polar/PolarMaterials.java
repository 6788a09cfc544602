package org.keelmark.rules.intlreg.polar;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Bands;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.steel.SteelGrade;
import org.keelmark.rules.common.steel.UnifiedGrades;

/** Steel grades of exposed plating and of the members attached to it. */
public final class PolarMaterials implements Calculator {
  private static final String GARBLED_HEADINGS =
      "The headings of Table 8.8.3 are garbled in the text. Its columns are restored from what remains, and equal Table 8 of IACS UR I2.";
  private static final String BELOW_WATER =
      "Below the lower ice waterline the book leaves the grade to Part 3 (8.8.2.3). Tables 6 and 7 of IACS UR S6 stand in for it.";
  private static final String OVERLAPPING_ROWS =
      "Two rows of Table 8.8.4 overlap in the text. The later is read as 35 to 45 mm, which is not verified.";

  enum Exposure implements Choice {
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

  private static final Field<Exposure> EXPOSURE =
      Field.choice("exposure", "Exposure", Exposure.class)
          .help(
              "Weather: exposed plating and its outboard framing, down to 0.3 m below the lower ice waterline. Inboard: members within 600 mm of that plating. Submerged: below that line.");
  private static final Field<MaterialClass> MATERIAL_CLASS =
      Field.choice("materialClass", "Material class", MaterialClass.class)
          .help(
              "The higher of Table 8.8.2 and Part 3. Give it, or the member, for all but inboard members.")
          .optional()
          .unasked("asked unless the member says it");
  private static final Field<Boolean> WATERLINE_STRAKE =
      Field.flag("waterlineStrake", "Waterline strake")
          .help(
              "The single side strake, at most 1.8 m wide, that starts 0.3 m below the lower ice waterline.")
          .unasked("no relief");
  private static final Field<Boolean> STRENGTHENED =
      Field.flag("iceStrengthenedShell", "Shell strake in an ice-strengthened area")
          .help("Counts for a submerged plate.");

  private static final Table PLATES =
      PlateTable.of(
          "Plates and members",
          EXPOSURE,
          MATERIAL_CLASS,
          IceFields.THICKNESS,
          SteelGrade.FIELD,
          WATERLINE_STRAKE,
          PolarMember.FIELD,
          STRENGTHENED);

  private static final Check GRADE =
      Check.of("steel-grade", "Steel grade", "Ch 1, 8.8.2", Unit.RANK);

  /** A column of the tables is written as one grade for each of these thicknesses. */
  private static final Bands THICKNESSES = new Bands(10, 15, 20, 25, 35, 40, 45, 50);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-polar-materials", "Polar Class steel grades", Book.INTLREG)
          .version(2)
          .document("Shell expansion and structural drawings")
          .section("Ship", PolarClass.FIELD, PolarMember.LENGTH, PolarMember.DOUBLE_BOTTOM)
          .tables(PLATES)
          .checksIn(PolarMaterials.class)
          .readings(OVERLAPPING_ROWS, GARBLED_HEADINGS, PolarMember.LOST_CLASSES, BELOW_WATER)
          .notChecked(
              "Whether every member is listed, and the class or kind that the yard states for it (8.8.2.2).",
              "The position of the waterline strake, and its width unless its edges are given.",
              "The grades that Part 3 demands, and castings and forgings (8.8.2.6).")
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
    List<Row> plates = sheet.rows(PLATES);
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
    sheet.rows(PLATES).forEach(plate -> findings.check(GRADE, plate, w -> grade(w, plate)));
    if (!sheet.rows(PLATES).isEmpty()
        && sheet.rows(PLATES).stream().noneMatch(PolarMaterials::mayGovern)) {
      findings.lacks(
          PLATES,
          "List the shell that is exposed to the weather in the bow or amidships, which is of class III or IV (Table 8.8.2).");
    }
    PlateTable.draw(sheet.rows(PLATES), findings);
  }

  private static Outcome grade(Working w, Row plate) {
    Exposure exposure = w.get(EXPOSURE);
    double thickness = w.get(IceFields.THICKNESS);
    if (!THICKNESSES.covers(thickness)) {
      return w.review("Tables 8.8.3 and 8.8.4 end at 50 mm.");
    }
    if (exposure == Exposure.SUBMERGED) {
      return SteelGrade.atLeast(w, SteelGrade.FIELD, submerged(w, plate));
    }
    PolarClass iceClass = w.get(PolarClass.FIELD);
    String column =
        exposure == Exposure.INBOARD ? inboard(w, iceClass) : weather(w, plate, iceClass);
    int rank = SteelGrade.of(String.valueOf(column.charAt(THICKNESSES.of(thickness)))).rank();
    boolean eased =
        exposure == Exposure.WEATHER
            && thickness > 25
            && thickness <= 30
            && !iceClass.isSeasonal()
            && w.symbol("MC") == 3
            && w.get(WATERLINE_STRAKE)
            && isNarrow(plate);
    if (eased) {
      w.note("Note 2 to Table 8.8.3 allows D or DH in this single strake.");
    }
    return SteelGrade.atLeast(w, SteelGrade.FIELD, eased ? SteelGrade.D : rank);
  }

  private static String inboard(Working w, PolarClass iceClass) {
    w.note(OVERLAPPING_ROWS);
    return iceClass.isSeasonal() ? "BBBBBDDD" : "BBBDDDDE";
  }

  private static boolean isNarrow(Row plate) {
    return !plate.has(Rectangle.Z_LOW)
        || Limit.AT_MOST.isMet(plate.get(Rectangle.Z_HIGH) - plate.get(Rectangle.Z_LOW), 1.8);
  }

  /** Records MC, the higher of the stated class and the member's, II to IV as 2 to 4. */
  private static int materialClass(Working w, Row plate) {
    int number = 0;
    if (plate.has(PolarMember.FIELD)) {
      number = w.note(PolarMember.LOST_CLASSES).get(PolarMember.FIELD).materialClass(plate);
    }
    if (number == 0 || plate.has(MATERIAL_CLASS)) {
      number = Math.max(number, w.get(MATERIAL_CLASS).number);
    }
    w.value("MC", "Material class that counts", number, Unit.NONE);
    return number;
  }

  private static int submerged(Working w, Row plate) {
    int rank =
        UnifiedGrades.ordinary(
                materialClass(w.note(BELOW_WATER), plate) - 1, w.get(IceFields.THICKNESS))
            .orElseThrow();
    boolean bowShell = plate.find(PolarMember.FIELD).equals(Optional.of(PolarMember.BOW_SHELL));
    return rank < SteelGrade.B && (bowShell || w.get(STRENGTHENED)) ? SteelGrade.B : rank;
  }

  private static String weather(Working w, Row plate, PolarClass iceClass) {
    w.note(GARBLED_HEADINGS);
    return switch (materialClass(w, plate)) {
      case 2 -> iceClass.isSeasonal() ? "BBBBBDDD" : "BBDDDDEE";
      case 3 -> iceClass.isSeasonal() ? "BBBBDDDD" : "BDDDEEEE";
      default -> iceClass.grouped("EEEEEFFF", "EEEEEEEF", "BDDDEEEE");
    };
  }

  private static double lowestTop(List<Row> plates, Predicate<Row> counts) {
    return plates.stream()
        .filter(counts)
        .flatMap(plate -> plate.find(Rectangle.Z_HIGH).stream())
        .min(Comparator.naturalOrder())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A plate whose class is still to be given is asked for that first. */
  private static boolean mayGovern(Row plate) {
    return plate.get(EXPOSURE) == Exposure.WEATHER
        && Working.attempt(plate, w -> materialClass(w, plate) >= 3).orElse(true);
  }
}
