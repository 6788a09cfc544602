package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** Shell, trawl ramp and bulwark plating. */
final class Plates {
  static final String THINNER_AS_PRINTED =
      "As printed, a stern trawler's shell comes out thinner than a fishing vessel's. The formula is used as printed.";

  enum Location implements Choice {
    SHELL,
    RAMP,
    BULWARK,
    BULWARK_GALLOWS
  }

  static final Field<Location> LOCATION =
      choice("location", "Location", Location.class)
          .help(
              "Shell is the bottom and the side to 2 m above the waterline. Ramp includes the adjoining side and stern.");
  static final Field<Double> THICKNESS =
      figure("thickness", "Thickness", MM, 500).usual(2, 60).required().drawn();
  static final Field<Double> SPACING =
      number("spacing", "Stiffener spacing", M, 0.01, 20).usual(0.15, 4).optional().symbol("s");
  static final Field<Double> SPAN =
      number("span", "Stiffener span", M, 0.01, 50).usual(0.3, 10).optional().symbol("l");
  static final Field<Boolean> IN_PEAK = flag("inPeak", "Beyond a peak bulkhead");
  static final Field<Double> MODULUS =
      figure("sectionModulus", "Section modulus", CM3, 1e6).usual(1, 8000);
  static final Field<Double> SIDE =
      figure("sideShellThickness", "Thickness of the side shell", MM, 500)
          .usual(3, 60)
          .symbol("t_side")
          .help("The rule thickness for a bulwark; the fitted thickness between the gallows.");
  static final Table TABLE =
      Table.of(
              "plates",
              "Plates",
              LOCATION,
              THICKNESS,
              SPACING,
              SPAN,
              Steel.YIELD,
              IN_PEAK,
              MODULUS,
              SIDE)
          .essential();

  static final Check PLATE = Check.of("plate-thickness", "Plate thickness", "Ch 4, Sec 2", MM);
  static final Check STIFFENER =
      Check.of("ramp-stiffener", "Stiffeners of the trawl ramp", "Ch 4, 2.3.1.9", CM3);

  private Plates() {}

  static void askForRows(Datasheet sheet, Findings findings) {
    if (sheet.rows(TABLE).isEmpty()) {
      return;
    }
    if (at(sheet, Location.SHELL).isEmpty()) {
      findings.lacks(
          TABLE, "List the plates of the bottom and side shell (Ch 4, 2.2.1.2, 2.3.1.2).");
    }
    if (sheet.get(Ship.NOTATION) == Ship.Notation.STERN_TRAWLER
        && at(sheet, Location.RAMP).isEmpty()) {
      findings.lacks(TABLE, "List the plates of the trawl ramp (Ch 4, 2.3.1.6).");
    }
  }

  static List<Row> at(Datasheet sheet, Location location) {
    return sheet.rows(TABLE).stream().filter(plate -> plate.get(LOCATION) == location).toList();
  }

  static void check(Row plate, Findings findings) {
    Location location = plate.get(LOCATION);
    boolean trawler = plate.sheet().get(Ship.NOTATION) == Ship.Notation.STERN_TRAWLER;
    switch (location) {
      case SHELL ->
          findings.check(
              PLATE.at(trawler ? "Ch 4, 2.3.1.2, 2.3.1.4" : "Ch 4, 2.2.1.2, 2.2.1.4"),
              plate,
              w -> shell(w, trawler));
      case RAMP -> {
        findings.check(PLATE.at("Ch 4, 2.3.1.6"), plate, w -> ramp(w, plate));
        findings.check(
            STIFFENER,
            plate,
            w -> {
              Steel.factor(w);
              return atLeast(MODULUS, "15 s l² km").apply(w);
            });
      }
      case BULWARK ->
          findings.check(
              PLATE.at("Ch 4, 2.1.4.1"), plate, atLeast(THICKNESS, "max(6, 0.8 t_side)"));
      case BULWARK_GALLOWS ->
          findings.check(PLATE.at("Ch 4, 2.3.1.7"), plate, atLeast(THICKNESS, "max(6, t_side)"));
    }
  }

  private static Outcome shell(Working w, boolean trawler) {
    Steel.factor(w);
    if (trawler) {
      w.note(THINNER_AS_PRINTED);
    }
    w.note("The cap of 10 mm is applied before the increase for frame spacing.");
    w.step(
        "t0",
        "Thickness at the standard spacing",
        trawler ? "min(10, (4 + 0.04 L) √km + 2)" : "min(10, (4 + 0.06 L) √km + 2)",
        MM);
    return w.atLeast(THICKNESS, forSpacing(w))
        .doubtIf(w.get(Ship.LENGTH) > 125, "Above 125 m the thickness must also meet Pt 3, Ch 7.");
  }

  private static Outcome ramp(Working w, Row plate) {
    Steel.factor(w);
    Outcome outcome =
        w.atLeast(THICKNESS, w.step("t0", "Least thickness", "max(12, (5 + 0.12 L) √km + 2)", MM));
    if (!plate.has(SPACING)) {
      w.note("No spacing is given, so the increase of 2.3.1.4 for wide spacing is not checked.");
      return outcome;
    }
    return outcome.doubtIf(
        w.atLeast(THICKNESS, forSpacing(w)).fails(),
        "The plate is too thin if the increase of 2.3.1.4 for wide spacing covers the ramp, which the rule leaves open.");
  }

  private static double forSpacing(Working w) {
    w.step(
        "ss",
        "Standard frame spacing",
        w.get(IN_PEAK) ? "min(0.61, 0.48 + 0.002 L)" : "0.48 + 0.002 L",
        M);
    return w.step("t", "Thickness at the actual spacing", "t0 max(1, s / ss)", MM);
  }
}
