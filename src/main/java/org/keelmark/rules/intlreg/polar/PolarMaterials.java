package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Bands;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.steel.SteelGrade;

/** Steel grades of exposed plating and of the members attached to it. */
public final class PolarMaterials implements Calculator {
  private static final String GARBLED_HEADINGS =
      "The headings of Table 8.8.3 are garbled in the text. Its columns are restored from what remains, which is not verified.";
  private static final String OVERLAPPING_ROWS =
      "Two rows of Table 8.8.4 overlap in the text. The later is read as 35 to 45 mm, which is not verified.";

  enum Exposure implements Choice {
    WEATHER,
    INBOARD,
    SUBMERGED
  }

  enum MaterialClass implements Choice {
    II,
    III,
    IV;

    @Override
    public String id() {
      return name();
    }

    @Override
    public String label() {
      return name();
    }
  }

  private static final Field<Exposure> EXPOSURE =
      Field.choice("exposure", "Exposure", Exposure.class)
          .help(
              "Weather: exposed plating and its outboard framing, down to 0.3 m below the lower ice waterline. Inboard: members within 600 mm of that plating. Submerged: below that line.");
  private static final Field<MaterialClass> MATERIAL_CLASS =
      Field.choice("materialClass", "Material class", MaterialClass.class)
          .help("The higher of Table 8.8.2 and Part 3. Needed for plating exposed to the weather.")
          .optional();
  private static final Field<Boolean> WATERLINE_STRAKE =
      Field.flag("waterlineStrake", "Waterline strake")
          .help(
              "The single side strake, at most 1.8 m wide, that starts 0.3 m below the lower ice waterline.");
  private static final Table PLATES =
      PlateTable.of(
          "Plates and members",
          EXPOSURE,
          MATERIAL_CLASS,
          IceFields.THICKNESS,
          SteelGrade.FIELD,
          WATERLINE_STRAKE);

  private static final Check GRADE =
      Check.of("steel-grade", "Steel grade", "Ch 1, 8.8.2", Unit.RANK);

  /** A column of the tables is written as one grade for each of these thicknesses. */
  private static final Bands THICKNESSES = new Bands(10, 15, 20, 25, 35, 40, 45, 50);

  private static final Declaration DECLARATION =
      Declaration.of("intlreg-polar-materials", "Polar Class steel grades", Book.INTLREG)
          .version(2)
          .document("Shell expansion and structural drawings")
          .section("Ship", PolarClass.FIELD)
          .tables(PLATES)
          .checksIn(PolarMaterials.class)
          .readings(OVERLAPPING_ROWS, GARBLED_HEADINGS)
          .notChecked(
              "The material class of each member (8.8.2.2), which the yard states: most of Table 8.8.2 is lost from the text.",
              "The width and position of the waterline strake.",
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
  public void calculate(Datasheet sheet, Findings findings) {
    sheet.rows(PLATES).forEach(plate -> findings.check(GRADE, plate, PolarMaterials::grade));
    PlateTable.draw(sheet.rows(PLATES), findings);
  }

  private static Outcome grade(Working w) {
    Exposure exposure = w.get(EXPOSURE);
    if (exposure == Exposure.SUBMERGED) {
      return w.review(
          "Below this line Part 3 governs the grade, whatever the Polar Class (8.8.2.3).");
    }
    double thickness = w.get(IceFields.THICKNESS);
    if (!THICKNESSES.covers(thickness)) {
      return w.review("Tables 8.8.3 and 8.8.4 end at 50 mm.");
    }
    PolarClass iceClass = w.get(PolarClass.FIELD);
    String column = exposure == Exposure.INBOARD ? inboard(w, iceClass) : weather(w, iceClass);
    int rank = SteelGrade.of(String.valueOf(column.charAt(THICKNESSES.of(thickness)))).rank();
    boolean eased =
        exposure == Exposure.WEATHER
            && thickness > 25
            && thickness <= 30
            && !iceClass.isSeasonal()
            && w.get(MATERIAL_CLASS) == MaterialClass.III
            && w.get(WATERLINE_STRAKE);
    if (eased) {
      w.note("Note 2 to Table 8.8.3 allows D or DH in this single strake.");
    }
    return SteelGrade.atLeast(w, SteelGrade.FIELD, eased ? SteelGrade.D : rank);
  }

  private static String inboard(Working w, PolarClass iceClass) {
    w.note(OVERLAPPING_ROWS);
    return iceClass.isSeasonal() ? "BBBBBDDD" : "BBBDDDDE";
  }

  private static String weather(Working w, PolarClass iceClass) {
    w.note(GARBLED_HEADINGS);
    return switch (w.get(MATERIAL_CLASS)) {
      case II -> iceClass.isSeasonal() ? "BBBBBDDD" : "BBDDDDEE";
      case III -> iceClass.isSeasonal() ? "BBBBDDDD" : "BDDDEEEE";
      case IV -> iceClass.grouped("EEEEEFFF", "EEEEEEEF", "BDDDEEEE");
    };
  }
}
