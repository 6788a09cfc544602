package org.keelmark.rules.abs.ice;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.Areas;
import org.keelmark.rules.common.ice.Bands;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.ice.PlateTable;
import org.keelmark.rules.common.steel.SteelGrade;

/** Service temperatures and steel grades for classes A5 to D0. */
public final class AbsIceMaterials implements Calculator {
  private static final String THICKNESS_GAP =
      "Tables 17a and 17c leave out exactly 12.5 mm. It is put in the first row, as in Table 17b.";

  /** The zones of Table 15 and the members of Table 16. */
  enum Member implements Choice {
    BELT_SHELL_FORWARD("Belt shell: bow, intermediate or lower intermediate", 0, 3, 1),
    STEM_OR_APPENDAGE("Stem, stern frame, rudder or other appendage", 0, 3, 1),
    BELT_SHELL_OTHER("Belt shell elsewhere", 0, 2, 1),
    BELT_FRAMING_FORWARD("Belt framing: bow or intermediate", 10, 2, 1),
    BELT_FRAMING_OTHER("Belt framing elsewhere", 10, 1, 1),
    EXPOSED_FRAMING("Framing of exposed plating above the belt", 10, 1, 1),
    SHEER_STRAKE_MIDSHIP("Sheer strake or deck stringer within 0.4 L", 0, 3, 3),
    SHEER_STRAKE_ENDS("Sheer strake or deck stringer outside 0.4 L", 0, 2, 2),
    EXPOSED_PLATING("Exposed plating above the belt", 0, 1, 1),
    UNHEATED_SPACE("Structure in an unheated space", 20, 1, 1),
    HEATED_SPACE("Structure in a heated space", 40, 1, 1);

    private final String label;
    private final int warming;
    private final int classDownToA0;
    private final int classFromB0;

    Member(String label, int warming, int classDownToA0, int classFromB0) {
      this.label = label;
      this.warming = warming;
      this.classDownToA0 = classDownToA0;
      this.classFromB0 = classFromB0;
    }

    @Override
    public String label() {
      return label;
    }
  }

  private static final Field<Member> MEMBER =
      Field.choice("member", "Member", Member.class)
          .help("Framing includes decks and bulkheads within 600 mm of the plating.");
  private static final Field<Boolean> KILLED =
      Field.flag("fullyKilled", "Fully killed steel").unasked("no relief");
  private static final Table PLATES =
      PlateTable.of("Plates and members", MEMBER, IceFields.THICKNESS, SteelGrade.FIELD, KILLED)
          .help("Structure above a line 0.3 m below the lower ice waterline.");

  private static final Check TEMPERATURE =
      Check.of("service-temperature", "Design service temperature", "6-1-1/35.3", Unit.CELSIUS);
  private static final Check GRADE =
      Check.of("steel-grade", "Steel grade", "6-1-1/35.5 and 35.7", Unit.RANK);

  private static final Bands THICKNESSES = new Bands(12.5, 20, 25, 30, 35, 40, 51);

  /**
   * Tables 17a to 17c: a word for each thickness, with a letter for each temperature from 0 down to
   * −40 °C. A small b may be A if fully killed, a small d is to be normalised, and a dash is empty.
   */
  private static final List<List<String>> GRADES =
      List.of(
          List.of("AAAAb", "AAABD", "AABDd", "AADDE", "ABDDE", "ADDDE", "BDDDE"),
          List.of("AAAbD", "AABDd", "ABDdE", "ABDEE", "BDDEE", "BDDEE", "DDDEE"),
          List.of("AAbDd", "ABddE", "BDdEE", "BDEEE", "DDEE-", "DDEE-", "DDEE-"));

  private static final Declaration DECLARATION =
      Declaration.of("abs-ice-materials", "Steel grades, general ice classes", Book.ABS)
          .version(2)
          .document("Shell expansion")
          .section("Ship", AbsClass.FIELD)
          .tables(PLATES)
          .checksIn(AbsIceMaterials.class)
          .readings(THICKNESS_GAP)
          .notChecked(
              "Whether every member is listed, and the kind that the yard states for it.",
              "Normalising, where Table 17 asks for it.",
              "A higher grade that 3-1-2/3 demands, and structure more than 0.3 m below the lower ice waterline.",
              "Insulated members (6-1-1/35.3), steels that are not ABS grades (35.9) and weld metal (37).")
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
    for (Row plate : sheet.rows(PLATES)) {
      findings.check(TEMPERATURE, plate, w -> w.figure(temperature(w)));
      findings.check(GRADE, plate, AbsIceMaterials::grade);
    }
    List<Member> needed =
        sheet.get(AbsClass.FIELD) == AbsClass.D0
            ? List.of(Member.BELT_SHELL_FORWARD, Member.SHEER_STRAKE_MIDSHIP)
            : List.of(
                Member.BELT_SHELL_FORWARD, Member.BELT_SHELL_OTHER, Member.SHEER_STRAKE_MIDSHIP);
    Areas.askFor(
        sheet,
        PLATES,
        needed,
        plate -> plate.get(MEMBER),
        member -> "member " + Names.quote(member.label()),
        findings);
    PlateTable.draw(sheet.rows(PLATES), findings);
  }

  private static double temperature(Working w) {
    w.under(TEMPERATURE.clause());
    AbsClass.lookUp(
        w,
        "T0",
        "Temperature of external plating, Table 15",
        Unit.CELSIUS,
        -40,
        -40,
        -40,
        -40,
        -30,
        -30,
        -20,
        -20,
        -10);
    w.value("ΔT", "How much warmer the member is", w.get(MEMBER).warming, Unit.CELSIUS);
    return w.step("T", "Design service temperature", "min(T0 + ΔT, 0)", Unit.CELSIUS);
  }

  private static Outcome grade(Working w) {
    int column = (int) (-temperature(w) / 10);
    Member member = w.get(MEMBER);
    int materialClass =
        w.get(AbsClass.FIELD).atLeast(AbsClass.A0) ? member.classDownToA0 : member.classFromB0;
    w.under("6-1-1/35.5").value("MC", "Material class, Table 16", materialClass, Unit.NONE);
    double thickness = w.get(IceFields.THICKNESS);
    if (thickness == 12.5 && materialClass != 2) {
      w.note(THICKNESS_GAP);
    }
    char cell =
        THICKNESSES.covers(thickness)
            ? GRADES.get(materialClass - 1).get(THICKNESSES.of(thickness)).charAt(column)
            : '-';
    if (cell == '-') {
      return w.review("Table 17 gives no grade for this thickness, class and temperature.");
    }
    if (cell == 'd') {
      w.note(
          "This cell of Table 17 carries the mark for normalising, which the surveyor confirms.");
    }
    char least = cell == 'b' && w.get(KILLED) ? 'A' : Character.toUpperCase(cell);
    return SteelGrade.atLeast(w, SteelGrade.FIELD, SteelGrade.of(String.valueOf(least)).rank());
  }
}
