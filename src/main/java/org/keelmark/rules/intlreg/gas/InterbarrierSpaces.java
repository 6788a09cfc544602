package org.keelmark.rules.intlreg.gas;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.BAR;
import static org.keelmark.rules.Unit.KG_M3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.M3_S;
import static org.keelmark.rules.Unit.MM;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Names;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.gas.GasTank;
import org.keelmark.rules.common.gas.relief.Capacity;
import org.keelmark.rules.common.gas.relief.ReliefTanks;
import org.keelmark.rules.common.gas.relief.Valves;

/** Relief of the space round an insulated type A tank, should the tank's bottom crack. */
final class InterbarrierSpaces {
  static final Field<Double> THICKNESS =
      number("bottomThickness", "Thickness of the tank's bottom", MM, 0.1, 200)
          .symbol("t")
          .usual(5, 60);
  static final Field<Double> PANEL_LENGTH =
      number("panelLength", "Length of the largest bottom panel", M, 0.01, 50)
          .symbol("a")
          .usual(0.3, 10);
  static final Field<Double> PANEL_WIDTH =
      number("panelWidth", "Width of the largest bottom panel", M, 0.01, 50)
          .symbol("b")
          .usual(0.3, 10);
  static final Field<Double> LIQUID_HEIGHT =
      number("liquidHeight", "Greatest height of liquid", M, 0, 100).symbol("h_l").usual(2, 40);
  static final Field<Double> VAPOUR_DENSITY =
      number("vapourDensity", "Density of the vapour", KG_M3, 0.01, 200)
          .symbol("ρ_v")
          .help("At the device's setting and 273 K.")
          .usual(0.5, 6);

  static final Table TABLE =
      Table.of(
              "interbarrierSpaces",
              "Interbarrier spaces",
              GasTank.REFERENCE,
              THICKNESS,
              PANEL_LENGTH,
              PANEL_WIDTH,
              LIQUID_HEIGHT,
              Capacity.LIQUID_DENSITY,
              VAPOUR_DENSITY,
              Valves.SETTING,
              Valves.CAPACITY)
          .help("The spaces round insulated type A tanks, with their relief devices.");

  static final Check CAPACITY =
      Check.of(
          "interbarrier-capacity",
          "Relief capacity of the interbarrier space",
          "Ch 18, 4.3.2.2",
          M3_S);
  static final Check SETTING =
      Check.of(
          "interbarrier-setting",
          "Relief setting of the interbarrier space",
          "Ch 18, 4.3.2.1",
          BAR);

  private InterbarrierSpaces() {}

  static void check(Datasheet sheet, Findings findings) {
    List<Row> spaces = sheet.rows(TABLE);
    List<Row> typeA = typeA(sheet);
    if (typeA.isEmpty()) {
      findings.notNeeded(TABLE);
    }
    List<String> bare =
        typeA.stream()
            .filter(tank -> sheet.rows(TABLE, GasTank.REFERENCE, tank).isEmpty())
            .map(Row::id)
            .toList();
    if (!spaces.isEmpty() && !bare.isEmpty()) {
      findings.lacks(TABLE, "List the interbarrier spaces of " + Names.some(bare) + " too.");
    }
    spaces.forEach(space -> check(space, findings));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    if (sheet.isNoneFitted(TABLE.fitting()) && !typeA(sheet).isEmpty()) {
      doubts.add(
          TABLE,
          "is marked as none fitted, but an insulated gravity tank in a hold normally has a secondary barrier");
    }
    for (Row space : sheet.rows(TABLE)) {
      doubts.between(space, Valves.CAPACITY, 0, 300, "the size of real relief hatches");
    }
  }

  private static List<Row> typeA(Datasheet sheet) {
    return sheet.rows(ReliefTanks.TABLE).stream().filter(ReliefTanks::mayBeInsulatedTypeA).toList();
  }

  private static void check(Row space, Findings findings) {
    findings.check(
        CAPACITY,
        space,
        w -> {
          w.get(space.follow(GasTank.REFERENCE), GasTank.MARVS);
          w.step("l", "Length of the design crack", "√(a² + b²)", M);
          w.step("A_c", "Opening of the design crack", "π / 4 × 0.2 t / 1000 × l", M2);
          w.step("h", "Head on the crack", "h_l + 10 MARVS", M);
          return w.atLeast(
              Valves.CAPACITY,
              w.step("Q_sa", "Required flow of air", "3.4 A_c ρ_l / ρ_v × √h", M3_S));
        });
    findings.check(SETTING, space, w -> w.atMost(Valves.SETTING, 0.25));
  }
}
