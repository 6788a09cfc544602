package org.keelmark.rules.iacs;

import java.util.Optional;
import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.MaterialRules;
import org.keelmark.rules.common.polar.PolarMember;
import org.keelmark.rules.common.steel.SteelGrade;
import org.keelmark.rules.common.steel.UnifiedGrades;

/** Steel grades under UR I2 and UR S6, whose classes I to III are the datasheet's II to IV. */
public final class IacsPolarMaterials extends MaterialRules implements LaterRule {
  private static final String INBOARD =
      "Table 7 gives inboard framing a class, and I2.12.1 sends every class to Table 8, whose heading covers exposed plating only. Table 8 is applied, and a shortfall that still meets UR S6 goes to the surveyor.";

  private static final Edition EDITION = Edition.openOnBlanks();
  private static final Table PLATES = plates(PolarMember.FIELD);

  private static final Check CLASS =
      Check.of("material-class", "Material class", "I2.12.2", Unit.RANK);
  private static final Check GRADE = Check.of("steel-grade", "Steel grade", "I2.12", Unit.RANK);

  private static final Declaration DECLARATION =
      declare("iacs-polar-materials", Book.IACS, PLATES)
          .checksIn(IacsPolarMaterials.class)
          .readings(INBOARD)
          .notChecked(
              UrI2.REVISION,
              "Whether every member is listed, and the kind and exposure that the yard states for it.",
              "That only one strake takes the relief of Note 2 to Table 8, and its width unless its edges are given.",
              "The least grades and strake widths of Tables 1 to 5 of UR S6, and castings (I2.12.5).")
          .build();

  public IacsPolarMaterials() {
    super(PLATES);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return UrI2.COMMENCEMENT;
  }

  @Override
  protected void check(Row plate, Findings findings) {
    findings.check(
        CLASS,
        plate,
        w -> {
          w.ranks(number -> "I".repeat((int) number));
          return EDITION.restsOn(
              w, w.figure(materialClass(w, plate) - 1), plate, PolarMember.FIELD);
        });
    findings.check(
        GRADE,
        plate,
        w ->
            THICKNESSES.covers(w.get(IceFields.THICKNESS))
                ? EDITION.restsOn(w, grade(w, plate), plate, PolarMember.FIELD)
                : w.review("The tables of grades end at 50 mm."));
  }

  @Override
  protected boolean mayGovern(Row plate) {
    return !plate.has(PolarMember.FIELD)
        || Working.attempt(plate, w -> materialClass(w, plate) >= 3).orElseThrow();
  }

  @Override
  protected String governingShell() {
    return "List the shell that is exposed to the weather in the bow or amidships, which is of IACS class II or III (I2.12.2).";
  }

  /** The higher of the member's class and the stated one, by the datasheet's numbers. */
  private static int materialClass(Working w, Row plate) {
    int number = plate.has(PolarMember.FIELD) ? w.get(PolarMember.FIELD).materialClass(plate) : 2;
    if (statesClass(plate)) {
      number = Math.max(number, statedClass(w));
    }
    w.value("MC", "IACS material class that counts", number - 1, Unit.NONE);
    return number;
  }

  private static Outcome grade(Working w, Row plate) {
    int materialClass = materialClass(w, plate);
    return switch (w.get(EXPOSURE)) {
      case WEATHER -> weather(w, plate, materialClass);
      case INBOARD -> {
        int ordinary =
            UnifiedGrades.ordinary(materialClass - 1, w.get(IceFields.THICKNESS)).orElseThrow();
        yield atLeast(w.note(INBOARD), plate, exposed(w, materialClass))
            .orReviewIf(
                offered(w) >= withCoaming(plate, ordinary), "The grade meets Table 7 of UR S6.");
      }
      case SUBMERGED -> {
        w.note("Below the lower ice waterline, Tables 6 and 7 of UR S6 give the grade (I2.12.3).");
        Outcome outcome = atLeast(w, plate, submerged(w, plate, materialClass));
        yield offered(w) == SteelGrade.A
            ? EDITION.restsOn(w, outcome, plate, STRENGTHENED)
            : outcome;
      }
    };
  }

  private static Outcome weather(Working w, Row plate, int materialClass) {
    if (isEased(w, plate, materialClass)) {
      return atLeast(
          w.note("Note 2 to Table 8 allows D or DH in this single strake."), plate, SteelGrade.D);
    }
    return atLeast(w, plate, exposed(w, materialClass));
  }

  private static Outcome atLeast(Working w, Row plate, int rank) {
    return w.ranks(SteelGrade::rankName).atLeast(offered(w), withCoaming(plate, rank));
  }

  /** Table 1 of UR S6 allows no less than D in a hatch coaming. */
  private static int withCoaming(Row plate, int rank) {
    boolean coaming = plate.find(PolarMember.FIELD).equals(Optional.of(PolarMember.HATCH_COAMING));
    return coaming ? Math.max(rank, SteelGrade.D) : rank;
  }

  private static int offered(Working w) {
    SteelGrade grade = SteelGrade.of(w.get(SteelGrade.FIELD));
    if (grade.rank() == SteelGrade.F && !grade.higherStrength()) {
      w.note("The UR has no grade F in normal-strength steel, so it counts as E.");
      return SteelGrade.E;
    }
    return grade.rank();
  }
}
