package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.JOULE;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.M;

import java.util.Comparator;
import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;
import org.keelmark.rules.intlreg.towing.EmergencyGear.End;
import org.keelmark.rules.intlreg.towing.EmergencyGear.Part;

/** The emergency towing arrangements of a tanker. */
public final class EmergencyTowing implements Calculator {
  /** The deadweight from which a tanker needs the arrangements, in tonnes. */
  static final double SMALLEST = 20_000;

  private static final String IMO = "Ch 3, 2.3.5.1";
  private static final String FROM_IMO =
      "This requirement is from IMO resolution MSC.35(63), which the clause calls up.";
  private static final String FIXED_LOAD =
      "The safe working load is read as the one that the rule fixes, not the yard's own rating.";
  private static final Check FITTED =
      Check.of("arrangement-fitted", "Arrangements forward and aft", "Ch 3, 2.3.5.1 and 2.3.5.2");
  private static final Check COMPLETE =
      Check.of("components-fitted", "Major components fitted", IMO).reading(FROM_IMO);
  private static final Check PEDESTAL =
      Check.of("roller-pedestal", "Roller pedestal", IMO).reading(FROM_IMO);
  private static final Check RATING =
      Check.of("safe-working-load", "Safe working load", "Ch 3, 2.3.5.3", KN);
  private static final Check HORIZONTAL =
      Check.of("horizontal-sector", "Towing angle to each side", "Ch 3, 2.3.5.2", DEGREE);
  private static final Check DOWNWARD =
      Check.of("downward-sector", "Towing angle downwards", "Ch 3, 2.3.5.2", DEGREE);
  private static final Check ENERGY =
      Check.of("charpy-energy", "Charpy energy", "Ch 3, 2.3.5.5", JOULE);
  private static final Check TEMPERATURE =
      Check.of("charpy-temperature", "Charpy test temperature", "Ch 3, 2.3.5.5", CELSIUS);
  private static final Check PICK_UP =
      Check.of("pick-up-length", "Length of the pick-up line", "Ch 3, 2.3.5.6", M)
          .reading(
              "The clause names no end of the ship. As in MSC.35(63), pick-up gear is taken to be optional forward.");
  private static final Check PICK_UP_LOAD =
      Check.of("pick-up-strength", "Strength of the pick-up line", "Ch 3, 2.3.5.6", KN);
  private static final Check PENNANT =
      Check.of("pennant-length", "Length of the towing pennant", IMO, M)
          .reading(FROM_IMO)
          .reading("The formula is taken from published summaries of the resolution.");
  private static final Check STRENGTH =
      Check.of("component-strength", "Breaking load of the component", "Ch 3, 2.3.5.3", KN)
          .reading(FIXED_LOAD);
  private static final Check SUPPORT =
      Check.of("support-design-load", "Design load of the support", "Ch 3, 2.3.5.4", KN)
          .reading(FIXED_LOAD);
  private static final Stresses STRESSES = Stresses.of("support", "Ch 3, 2.3.5.4");

  private static final Declaration DECLARATION =
      Declaration.of(
              "intlreg-emergency-towing", "Emergency towing arrangement of a tanker", Book.INTLREG)
          .version(2)
          .document("Emergency towing arrangement drawing")
          .section("Ship", EmergencyGear.DEADWEIGHT)
          .tables(EmergencyGear.ARRANGEMENTS, EmergencyGear.COMPONENTS, EmergencyGear.SUPPORTS)
          .checksIn(EmergencyTowing.class)
          .checks(List.of(STRESSES.normal(), STRESSES.shear()))
          .notChecked(
              "The yard's strength calculations themselves: their loads and stresses are taken as stated.",
              "Certificates of the components (Ch 3, 2.3.5.7), and that the pick-up line floats (Ch 3, 2.3.5.6).",
              "The rest of MSC.35(63): reach of the chafing gear, size and bend ratio of fairleads, pre-rigging, deployment without main power, and the prototype test.",
              "Protection against icing on a winterised ship.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    EmergencyGear.scrutinise(sheet, doubts);
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    if (sheet.get(EmergencyGear.DEADWEIGHT) < SMALLEST) {
      findings.check(
          FITTED,
          w -> {
            w.get(EmergencyGear.DEADWEIGHT);
            return w.pass(
                "No arrangement is required below 20 000 t deadweight, so none is checked.");
          });
      return;
    }
    List<Row> arrangements = sheet.rows(EmergencyGear.ARRANGEMENTS);
    long ends =
        arrangements.stream().map(row -> row.get(EmergencyGear.POSITION)).distinct().count();
    findings.check(
        FITTED,
        w ->
            ends == 0 && !sheet.isNoneFitted(EmergencyGear.ARRANGEMENTS.fitting())
                ? w.missing("List the arrangement at each end of the ship.")
                : w.holds(
                    ends == End.values().length, "The ship needs an arrangement at each end."));
    LoadPath path = new LoadPath();
    double weakestSeat =
        sheet.rows(EmergencyGear.SUPPORTS).stream()
            .mapToDouble(seat -> seat.get(Gear.DESIGN_LOAD))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    arrangements.forEach(arrangement -> check(arrangement, weakestSeat, findings, path));
    for (Row support : sheet.rows(EmergencyGear.SUPPORTS)) {
      path.add(
          "Into the hull",
          "Support",
          findings.check(
              SUPPORT,
              support,
              w -> w.atLeast(Gear.DESIGN_LOAD, load(w, "Least design load", "1.3 S"))));
      STRESSES.check(support, findings, Stresses::materialFactor, "160 / k", "90 / k", null);
    }
    findings.draw(() -> path.picture("Load path from the pennant to the hull"));
    for (Table table : DECLARATION.tables()) {
      findings.require(table, "Ch 3, 2.3.5 asks for them from 20 000 t deadweight.");
    }
    int seats = sheet.rows(EmergencyGear.SUPPORTS).size();
    if (seats > 0 && seats < arrangements.size()) {
      findings.lacks(
          EmergencyGear.SUPPORTS,
          "List the strong point and seat of each arrangement (Ch 3, 2.3.5.4).");
    }
  }

  private static void check(Row row, double weakestSeat, Findings findings, LoadPath path) {
    boolean aft = row.get(EmergencyGear.POSITION) == End.AFT;
    List<Row> components =
        row.sheet().rows(EmergencyGear.COMPONENTS, EmergencyGear.ARRANGEMENT, row).stream()
            .sorted(Comparator.comparing(component -> component.get(EmergencyGear.KIND)))
            .toList();
    List<Part> parts =
        components.stream().map(component -> component.get(EmergencyGear.KIND)).toList();
    findings.check(
        COMPLETE,
        row,
        w ->
            parts.isEmpty()
                ? w.missing("List the major components of this arrangement.")
                : w.holds(
                    parts.containsAll(
                        List.of(
                            Part.STRONGPOINT,
                            Part.FAIRLEAD,
                            aft ? Part.PENNANT : Part.CHAFING_GEAR)),
                    "The arrangement needs a strong point, a fairlead and "
                        + (aft ? "a towing pennant." : "chafing gear.")));
    if (!aft) {
      findings.check(
          PEDESTAL,
          row,
          w ->
              w.holds(
                      w.get(EmergencyGear.PEDESTAL),
                      "The forward arrangement needs a roller pedestal.")
                  .orReview(
                      "A forward arrangement built to the standard of an aft one may be accepted without it."));
    }
    findings.check(RATING, row, w -> rating(w, components, weakestSeat));
    findings.check(HORIZONTAL, row, Demand.atLeast(EmergencyGear.HORIZONTAL, 90));
    findings.check(DOWNWARD, row, Demand.atLeast(EmergencyGear.DOWNWARD, 30));
    findings.check(ENERGY, row, Demand.atLeast(EmergencyGear.ENERGY, 27));
    findings.check(TEMPERATURE, row, Demand.atMost(EmergencyGear.TEMPERATURE, 0));
    if (aft || row.has(EmergencyGear.PICK_UP) || row.has(EmergencyGear.PICK_UP_LOAD)) {
      findings.check(PICK_UP, row, Demand.atLeast(EmergencyGear.PICK_UP, 120));
      findings.check(PICK_UP_LOAD, row, Demand.atLeast(EmergencyGear.PICK_UP_LOAD, 200));
    }
    if (aft || parts.contains(Part.PENNANT) || row.has(EmergencyGear.PENNANT)) {
      findings.check(
          PENNANT,
          row,
          w ->
              Demand.atLeast(
                  w, EmergencyGear.PENNANT, w.step("l_min", "Least length", "2 f + 50", M)));
    }
    for (Row component : components) {
      path.add(
          "Arrangement " + row.id(),
          component.get(EmergencyGear.KIND).label(),
          findings.check(
              STRENGTH,
              component,
              w -> w.atLeast(EmergencyGear.BREAKING_LOAD, load(w, "Least breaking load", "2 S"))));
    }
  }

  private static Outcome rating(Working w, List<Row> components, double weakestSeat) {
    double rule = ruleLoad(w);
    double rated = w.get(EmergencyGear.RATING);
    boolean borne =
        components.stream()
                .allMatch(
                    part -> Limit.AT_LEAST.isMet(part.get(EmergencyGear.BREAKING_LOAD), 2 * rated))
            && Limit.AT_LEAST.isMet(weakestSeat, 1.3 * rated);
    return w.atLeast(rated, rule)
        .doubtIf(
            rated > rule && !borne,
            "The rating is above the rule's, but a component breaks below 2 times it, or a support is designed for less than 1.3 times it.");
  }

  private static double ruleLoad(Working w) {
    return w.value(
        "S",
        "Safe working load of the rule",
        w.get(EmergencyGear.DEADWEIGHT) < 50_000 ? 1000 : 2000,
        KN);
  }

  private static double load(Working w, String label, String formula) {
    ruleLoad(w);
    return w.step("F", label, formula, KN);
  }
}
