package org.keelmark.rules.intlreg.cold;

import java.util.List;
import java.util.stream.DoubleStream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/** The heating power that the electrical load balance must include. */
final class Heating {
  enum Duty implements Choice {
    ANTI_ICING,
    ANTI_FREEZING,
    DE_ICING;

    @Override
    public String label() {
      return Choice.super.label().replace(' ', '-');
    }
  }

  static final Field<Double> ALLOWED =
      Field.number("heatingPowerAllowed", "Heating power in the load balance", Unit.KW, 0, 100_000)
          .optional();

  private static final Field<Duty> DUTY = Field.choice("duty", "Duty", Duty.class);
  private static final Field<Double> POWER =
      Field.number("power", "Electrical power", Unit.KW, 0, 100_000);

  static final Table HEATERS =
      Table.of("heaters", "Heaters", DUTY, POWER).help("Electrical heaters only.");

  private static final Check TOTAL =
      Check.of("heating-power", "Heating power in the load balance", "Ch 1, 6.3.4.6", Unit.KW);

  private Heating() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> heaters = sheet.rows(HEATERS);
    if (heaters.isEmpty()) {
      if (sheet.isNoneFitted(HEATERS.fitting()) && sheet.find(ALLOWED).orElse(0.0) > 0) {
        doubts.add(sheet, ALLOWED, "is given, but there are said to be no electrical heaters");
      }
      return;
    }
    double total = heaters.stream().mapToDouble(heater -> heater.get(POWER)).sum();
    doubts.between(sheet, ALLOWED, 0, 20 + 5 * total, "the heaters listed");
    double heated = Icing.heatedArea(sheet);
    // A third of the 300 W/m² that an open deck usually needs.
    if (powers(heaters, Duty.ANTI_ICING).sum() < 0.1 * heated) {
      doubts.add(
          HEATERS,
          "give less than 100 W/m² of anti-icing to the "
              + Unit.M2.format(heated)
              + " that claim it");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> heaters = sheet.rows(HEATERS);
    findings.check(
        TOTAL,
        w -> {
          if (heaters.isEmpty()) {
            return sheet.isNoneFitted(HEATERS.fitting())
                ? w.pass("No heating draws on the generators.")
                : w.missing("The datasheet lists no heaters.");
          }
          w.value("Pai", "All anti-icing", powers(heaters, Duty.ANTI_ICING).sum(), Unit.KW);
          w.value("Paf", "All anti-freezing", powers(heaters, Duty.ANTI_FREEZING).sum(), Unit.KW);
          w.value("Pde", "All de-icing", powers(heaters, Duty.DE_ICING).sum(), Unit.KW);
          w.value(
              "Pde1",
              "The largest de-icing consumer",
              powers(heaters, Duty.DE_ICING).max().orElse(0),
              Unit.KW);
          return w.atLeast(
              ALLOWED,
              w.step("P", "Power to be allowed for", "Pai + Paf + max(Pde1, Pde / 2)", Unit.KW));
        });
  }

  private static DoubleStream powers(List<Row> heaters, Duty duty) {
    return heaters.stream()
        .filter(each -> each.get(DUTY) == duty)
        .mapToDouble(each -> each.get(POWER));
  }
}
