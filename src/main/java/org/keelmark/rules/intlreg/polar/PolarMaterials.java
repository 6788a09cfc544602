package org.keelmark.rules.intlreg.polar;

import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.MaterialRules;
import org.keelmark.rules.common.polar.PolarClass;
import org.keelmark.rules.common.polar.PolarMember;
import org.keelmark.rules.common.steel.SteelGrade;

/** Steel grades of exposed plating and of the members attached to it. */
public final class PolarMaterials extends MaterialRules {
  private static final String GARBLED_HEADINGS =
      "The headings of Table 8.8.3 are garbled in the text. Its columns are restored from what remains, and equal Table 8 of IACS UR I2.";
  private static final String BELOW_WATER =
      "Below the lower ice waterline the book leaves the grade to Part 3 (8.8.2.3). Tables 6 and 7 of IACS UR S6 stand in for it.";
  private static final String OVERLAPPING_ROWS =
      "Two rows of Table 8.8.4 overlap in the text. The later is read as 35 to 45 mm, which is not verified.";
  private static final String LOST_CLASSES =
      "Most of Table 8.8.2 is lost from the text. The member's class is that of IACS UR I2 Table 7 and UR S6, plus one, as in the cells that remain.";

  private static final Table PLATES =
      plates(PolarMember.FIELD.orDerived("the material class as stated").unasked("Ch 1, 8.8.2.2"));

  private static final Check GRADE =
      Check.of("steel-grade", "Steel grade", "Ch 1, 8.8.2", Unit.RANK);

  private static final Declaration DECLARATION =
      declare("intlreg-polar-materials", Book.INTLREG, PLATES)
          .version(2)
          .checksIn(PolarMaterials.class)
          .readings(OVERLAPPING_ROWS, GARBLED_HEADINGS, LOST_CLASSES, BELOW_WATER)
          .notChecked(
              "Whether every member is listed, and the class or kind that the yard states for it (8.8.2.2).",
              "The position of the waterline strake, and its width unless its edges are given.",
              "The grades that Part 3 demands, and castings and forgings (8.8.2.6).")
          .build();

  public PolarMaterials() {
    super(PLATES);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  protected void check(Row plate, Findings findings) {
    findings.check(GRADE, plate, w -> grade(w, plate));
  }

  @Override
  protected boolean mayGovern(Row plate) {
    return Working.attempt(plate, w -> materialClass(w, plate) >= 3).orElse(true);
  }

  @Override
  protected String governingShell() {
    return "List the shell that is exposed to the weather in the bow or amidships, which is of class III or IV (Table 8.8.2).";
  }

  private static Outcome grade(Working w, Row plate) {
    Exposure exposure = w.get(EXPOSURE);
    if (!THICKNESSES.covers(w.get(IceFields.THICKNESS))) {
      return w.review("Tables 8.8.3 and 8.8.4 end at 50 mm.");
    }
    int least =
        switch (exposure) {
          case WEATHER -> weather(w, plate);
          case INBOARD ->
              rank(
                  w.note(OVERLAPPING_ROWS),
                  w.get(PolarClass.FIELD).isSeasonal() ? "BBBBBDDD" : "BBBDDDDE");
          case SUBMERGED -> submerged(w, plate, materialClass(w.note(BELOW_WATER), plate));
        };
    return SteelGrade.atLeast(w, SteelGrade.FIELD, least);
  }

  private static int weather(Working w, Row plate) {
    w.note(GARBLED_HEADINGS).get(PolarClass.FIELD);
    int materialClass = materialClass(w, plate);
    if (isEased(w, plate, materialClass)) {
      w.note("Note 2 to Table 8.8.3 allows D or DH in this single strake.");
      return SteelGrade.D;
    }
    return exposed(w, materialClass);
  }

  /** Records MC, the higher of the stated class and the member's, II to IV as 2 to 4. */
  private static int materialClass(Working w, Row plate) {
    int number = 0;
    if (plate.has(PolarMember.FIELD)) {
      number = w.note(LOST_CLASSES).get(PolarMember.FIELD).materialClass(plate);
    }
    if (number == 0 || statesClass(plate)) {
      number = Math.max(number, statedClass(w));
    }
    w.value("MC", "Material class that counts", number, Unit.NONE);
    return number;
  }

  // Release 0.1.0 declared these here.

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
  }

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    super.validate(sheet, problems);
  }
}
