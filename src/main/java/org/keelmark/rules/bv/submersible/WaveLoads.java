package org.keelmark.rules.bv.submersible;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNM;
import static org.keelmark.rules.common.demand.Entries.figure;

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

/** The wave loads on the hull girder that the submerged ship is designed for. */
final class WaveLoads {
  enum LoadCase implements Choice {
    SHELTERED(0.33),
    HARBOUR(0.2);

    private final double navigationCoefficient;

    LoadCase(double navigationCoefficient) {
      this.navigationCoefficient = navigationCoefficient;
    }
  }

  private static final String SOURCE = "From Pt B, Ch 5, Sec 2.";
  private static final Field<Double> BLOCK =
      number("blockCoefficient", "Block coefficient", Unit.NONE, 0.3, 1)
          .usual(0.6, 1)
          .symbol("C_B")
          .help("As Pt B, Ch 1, Sec 2 defines it.")
          .optional();
  private static final Field<Double> WAVE =
      figure("waveParameter", "Wave parameter C", Unit.NONE, 20)
          .usual(3, 11)
          .symbol("C")
          .help(SOURCE);
  private static final Field<Double> SIDEWAYS =
      figure("horizontalWaveParameter", "Wave parameter H", Unit.NONE, 20).symbol("H").help(SOURCE);
  private static final Field<Boolean> DIRECT =
      flag("directAnalysis", "The wave loads come from a hydrodynamic analysis");
  static final Field<?>[] FIELDS = {BLOCK, WAVE, SIDEWAYS, DIRECT};

  private static final Field<LoadCase> CASE = choice("loadCase", "Load case", LoadCase.class);
  private static final Field<Double> MOMENT_FACTOR =
      number("momentFactor", "Distribution factor of the moments", Unit.NONE, 0, 1)
          .symbol("F_M")
          .help(SOURCE);
  private static final Field<Double> SHEAR_FACTOR =
      number("shearFactor", "Distribution factor of the shear force", Unit.NONE, -1.2, 1.2)
          .symbol("F_Q")
          .help(SOURCE);
  private static final Field<Double> HOGGING = load("hogging", "Hogging wave moment applied", KNM);
  private static final Field<Double> SAGGING = load("sagging", "Sagging wave moment applied", KNM);
  private static final Field<Double> HORIZONTAL =
      load("horizontal", "Horizontal wave moment applied", KNM);
  private static final Field<Double> SHEAR = load("shear", "Wave shear force applied", KN);
  static final Table TABLE =
      Table.of(
              "girderLoads",
              "Wave loads on the hull girder",
              CASE,
              MOMENT_FACTOR,
              SHEAR_FACTOR,
              HOGGING,
              SAGGING,
              HORIZONTAL,
              SHEAR)
          .help("One row for each section and load case. Signs are ignored.")
          .essential();

  private static final Check HOGS =
      Check.of("hogging-moment", "Hogging wave moment", "Ch 9, Sec 4, [3.1.1]", KNM);
  private static final Check SAGS =
      Check.of("sagging-moment", "Sagging wave moment", "Ch 9, Sec 4, [3.1.1]", KNM);
  private static final Check BENDS =
      Check.of("horizontal-moment", "Horizontal wave moment", "Ch 9, Sec 4, [3.2.1]", KNM);
  private static final Check SHEARS =
      Check.of("shear-force", "Wave shear force", "Ch 9, Sec 4, [3.4.1]", KN);

  private WaveLoads() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    if (sheet.get(Hull.LENGTH) >= 90) {
      doubts.between(
          sheet,
          WAVE,
          "0.99 (10.75 − (max(0, 300 − L) / 100)^1.5)",
          "",
          "the rule length and IACS UR S11");
    } else {
      doubts.between(sheet, WAVE, "0.08 L", "", "the rule length");
    }
    doubts.between(sheet, SIDEWAYS, "0.55 C", "C", "the wave parameter C");
    for (Row section : sheet.rows(TABLE)) {
      // Several times the loads of unrestricted service.
      for (Field<Double> moment : List.of(HOGGING, SAGGING, HORIZONTAL)) {
        doubts.between(section, moment, "0 − 5 L² B", "5 L² B", "the main dimensions");
      }
      doubts.between(section, SHEAR, "0 − 12 L B", "12 L B", "the main dimensions");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> sections = sheet.rows(TABLE);
    for (Row section : sections) {
      findings.check(HOGS, section, w -> applied(w, HOGGING, "190 F_M n_s C L² B C_B / 1000"));
      findings.check(
          SAGS, section, w -> applied(w, SAGGING, "110 F_M n_s C L² B (C_B + 0.7) / 1000"));
      findings.check(BENDS, section, w -> applied(w, HORIZONTAL, "0.42 F_M n_s H L² T_s C_B"));
      findings.check(
          SHEARS, section, w -> applied(w, SHEAR, "30 abs(F_Q) n_s C L B (C_B + 0.7) / 100"));
    }
    // The harbour case has the same draught and smaller waves, so the sheltered one governs.
    List<Row> sheltered =
        sections.stream().filter(row -> row.get(CASE) == LoadCase.SHELTERED).toList();
    if (!sections.isEmpty()
        && (sheltered.stream().allMatch(row -> row.get(MOMENT_FACTOR) < 1)
            || sheltered.stream().allMatch(row -> Math.abs(row.get(SHEAR_FACTOR)) < 0.9))) {
      findings.lacks(
          TABLE,
          "Give the loads in a sheltered area at the sections where the distribution factors are greatest (Ch 9, Sec 4, Tab 1).");
    }
  }

  private static Outcome applied(Working w, Field<Double> load, String formula) {
    w.value(
        "n_s", "Navigation coefficient, from Tab 1", w.get(CASE).navigationCoefficient, Unit.NONE);
    double rule = w.step("rule", "Rule load", formula, load.unit());
    Outcome outcome = w.atLeast(Math.abs(w.get(load)), rule);
    return outcome.orReviewIf(
        outcome.fails() && w.get(DIRECT),
        "A direct analysis may replace the formula ([2.1.2]); the surveyor judges it.");
  }

  private static Field<Double> load(String id, String label, Unit unit) {
    return number(id, label, unit, -1e8, 1e8).optional();
  }
}
