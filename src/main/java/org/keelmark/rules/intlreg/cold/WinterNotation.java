package org.keelmark.rules.intlreg.cold;

import java.util.ArrayList;
import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The level and design temperature of Winterized, and the notations that they presuppose. */
final class WinterNotation {
  enum Level implements Choice {
    BASIC,
    COLD,
    POLAR;

    @Override
    public String id() {
      return label();
    }
  }

  static final Field<Level> LEVEL = Field.choice("level", "Level", Level.class);
  static final Field<Boolean> ENHANCED = Field.flag("enhanced", "Enhanced");
  static final Field<Double> TEMPERATURE =
      temperature("designTemperature", "Design temperature")
          .symbol("td")
          .orDerived("−10 °C, for Basic only")
          .unasked("Ch 1, Table 6.1.1");
  static final Field<Double> DAT =
      temperature("datTemperature", "Temperature of the DAT notation")
          .orDerived("no DAT notation")
          .orNone(new Fitting("datNotation", "DAT notation"));
  static final Field<String> ICE_NOTATION =
      Field.choice("iceNotation", "Ice class", List.of("ICE", "POLAR", "PC"))
          .help("Leave out if the ship has none.")
          .optional();
  static final Field<Boolean> CLEAN = Field.flag("cleanNotation", "CLEAN notation");

  private static final Check PREREQUISITES =
      Check.of(
          "notation-prerequisites",
          "Notations that Winterized presupposes",
          "Ch 1, 6.1.1.4 to 6.1.1.8");

  private WinterNotation() {}

  static void validate(Datasheet sheet, Problems problems) {
    if (sheet.get(LEVEL) != Level.BASIC) {
      problems.require(sheet, TEMPERATURE, "for Cold and Polar");
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Level level = sheet.get(LEVEL);
    doubts.between(
        sheet,
        TEMPERATURE,
        Double.NEGATIVE_INFINITY,
        level == Level.POLAR ? -20 : -10,
        "what is typical of " + level.label() + " (Table 6.1.1)");
  }

  /** Records the design temperature as td. */
  static double designTemperature(Working w, Datasheet sheet) {
    return sheet.has(TEMPERATURE)
        ? w.get(TEMPERATURE)
        : w.value("td", "Design temperature (not given; that of Basic)", -10, Unit.CELSIUS);
  }

  static void check(Datasheet sheet, Findings findings) {
    findings.check(
        PREREQUISITES,
        w -> {
          List<String> faults = faults(w, sheet);
          return faults.isEmpty()
              ? w.pass("The ship has the notations that this level needs.")
              : w.fail(String.join(" ", faults));
        });
  }

  private static List<String> faults(Working w, Datasheet sheet) {
    Level level = w.get(LEVEL);
    double temperature = designTemperature(w, sheet);
    boolean polarClass = sheet.has(ICE_NOTATION) && w.get(ICE_NOTATION).equals("PC");
    List<String> faults = new ArrayList<>();
    if (sheet.has(DAT)) {
      if (w.get(DAT) != temperature) {
        faults.add("DAT and Winterized must have the same design temperature.");
      }
    } else if (level == Level.BASIC && temperature < -10) {
      faults.add("Basic needs DAT below −10 °C.");
    } else if (level != Level.BASIC && !polarClass) {
      faults.add(level.label() + " needs DAT or a Polar Class.");
    }
    if (level == Level.POLAR) {
      if (!sheet.has(ICE_NOTATION)) {
        faults.add("Polar needs an ice class.");
      }
      if (!w.get(CLEAN)) {
        faults.add("Polar needs CLEAN.");
      }
      if (w.get(ENHANCED)) {
        faults.add("Enhanced goes only with Basic or Cold.");
      }
    }
    return faults;
  }

  private static Field<Double> temperature(String id, String label) {
    return Field.number(id, label, Unit.CELSIUS, -90, 20).usual(-60, 0);
  }
}
