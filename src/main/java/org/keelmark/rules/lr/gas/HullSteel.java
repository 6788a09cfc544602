package org.keelmark.rules.lr.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.MM;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.gas.GasFindings;
import org.keelmark.rules.common.gas.GasShip;
import org.keelmark.rules.common.steel.SteelGrade;

/** The grades of hull steel that the cargo cools. */
public final class HullSteel implements Calculator {
  enum Member implements Choice {
    SHELL("Shell or deck"),
    SHEERSTRAKE("Sheerstrake"),
    INNER("Inner structure"),
    SECONDARY_BARRIER("Secondary barrier");

    private final String label;

    Member(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  /** The columns of Table 6.5. */
  private static final List<String> GRADES = List.of("A", "B", "D", "E", "AH", "DH", "EH");

  /** The greatest thickness in mm, by the lowest temperature of each row; 0 bars the grade. */
  private static final NavigableMap<Double, List<Integer>> THICKNESSES =
      new TreeMap<>(
          Map.of(
              -5.0, List.of(15, 25, 30, 50, 25, 45, 50),
              -10.0, List.of(0, 20, 25, 50, 20, 40, 50),
              -20.0, List.of(0, 0, 20, 50, 0, 30, 50),
              -30.0, List.of(0, 0, 0, 40, 0, 20, 40)));

  static final Field<Member> MEMBER = Field.choice("member", "Member", Member.class);
  static final Field<String> GRADE = SteelGrade.FIELD.only(grade -> GRADES.contains(family(grade)));
  static final Field<Double> THICKNESS =
      number("thickness", "Thickness", MM, 0.1, 500).usual(4, 80).drawn();
  static final Field<Double> TEMPERATURE =
      number("steelTemperature", "Steel temperature", CELSIUS, -273, 100)
          .help("Calculated for air at 5 °C and sea at 0 °C.")
          .usual(-170, 5);
  static final Field<Double> WIDTH =
      number("width", "Width of the strake", MM, 0, 20_000)
          .optional()
          .help("Needed for a sheerstrake.")
          .usual(0, 6000);
  static final Field<Boolean> MIDSHIP =
      Field.flag("midshipRegion", "Within 0.4 L amidships").orElse(true);
  static final Table PLATES =
      Table.of("plates", "Plates", MEMBER, GRADE, THICKNESS, TEMPERATURE, WIDTH, MIDSHIP)
          .required();

  static final Check GRADE_THICKNESS =
      Check.of(
          "grade-thickness",
          "Thickness for the grade and temperature",
          "4.9.1, 4.9.4, Table 6.5",
          MM);
  static final Check SHEER_GRADE =
      Check.of("sheerstrake-grade", "Grade of the sheerstrake", "LR 6.2-02");
  static final Check SHEER_WIDTH =
      Check.of("sheerstrake-width", "Width of the sheerstrake", "LR 6.2-03", MM);

  private static final Declaration DECLARATION =
      Declaration.of("lr-gas-hull-steel", "Hull steel grades of a gas carrier", Book.LR)
          .version(2)
          .document("Steel grade plan or shell expansion")
          .section("Ship", GasShip.RULE_LENGTH)
          .tables(PLATES)
          .checksIn(HullSteel.class)
          .notChecked(
              "The steel temperatures entered, and any heating on which they rely.",
              "The grades that Pt 3, Ch 2 asks of every ship, and any greater width that it asks of the sheerstrake.",
              "Steel for a secondary barrier or for temperatures below −30 °C (Table 6.2).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    findings.remark(GasFindings.EDITION);
    askForMembers(sheet, findings);
    for (Row plate : sheet.rows(PLATES)) {
      findings.check(GRADE_THICKNESS, plate, HullSteel::thickness);
      if (sheet.get(GasShip.RULE_LENGTH) > 135 && isMidshipSheerstrake(plate)) {
        findings.check(
            SHEER_GRADE,
            plate,
            w ->
                w.holds(
                    SteelGrade.of(w.get(GRADE)).rank() == SteelGrade.E,
                    "In a ship over 135 m the midship sheerstrake is to be of grade E or EH."));
        findings.check(SHEER_WIDTH, plate, w -> w.atLeast(w.get(WIDTH), 1500));
      }
    }
  }

  private static void askForMembers(Datasheet sheet, Findings findings) {
    List<Row> plates = sheet.rows(PLATES);
    List<Member> listed = plates.stream().map(plate -> plate.get(MEMBER)).toList();
    if (sheet.get(GasShip.RULE_LENGTH) > 135
        && plates.stream().noneMatch(HullSteel::isMidshipSheerstrake)) {
      findings.lacks(
          PLATES,
          "List the sheerstrake amidships, which in a ship over 135 m has a grade and width of its own (LR 6.2-02, LR 6.2-03).");
    }
    if (!listed.contains(Member.SHELL)) {
      findings.lacks(PLATES, "List the shell and deck plating (4.9.1).");
    }
    if (!listed.contains(Member.INNER) && !listed.contains(Member.SECONDARY_BARRIER)) {
      findings.lacks(
          PLATES,
          "List the structure next to the tanks, such as the inner bottom and the hold bulkheads (4.9.4).");
    }
  }

  private static boolean isMidshipSheerstrake(Row plate) {
    return plate.get(MEMBER) == Member.SHEERSTRAKE && plate.get(MIDSHIP);
  }

  private static Outcome thickness(Working w) {
    Member member = w.get(MEMBER);
    double temperature = w.get(TEMPERATURE);
    Map.Entry<Double, List<Integer>> row = THICKNESSES.floorEntry(temperature);
    if (member == Member.SECONDARY_BARRIER || row == null) {
      return w.review("A secondary barrier, and any steel below −30 °C, is to follow Table 6.2.");
    }
    if (temperature >= (member == Member.INNER ? 0 : -5)) {
      return w.pass("At this temperature the grades of normal practice apply.");
    }
    int greatest = row.getValue().get(GRADES.indexOf(family(w.get(GRADE))));
    return greatest == 0
        ? w.fail("This grade may not be used at this temperature.")
        : w.atMost(THICKNESS, w.value("t_max", "Greatest thickness for the grade", greatest, MM));
  }

  /** The grade without its strength digits. */
  private static String family(String grade) {
    return grade.replaceAll("\\d", "");
  }
}
