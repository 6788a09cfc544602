package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KNOT;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.towing.Gear;

/** The tug's notation and ratings. */
final class Tug {

  enum Notation implements Choice {
    TUG,
    SALVAGE_TUG,
    ESCORT_TUG
  }

  enum Area implements Choice {
    UNRESTRICTED("Unrestricted"),
    WITHIN_5_MILES("Within 5 miles from shore"),
    WITHIN_4H_OF_REFUGE("Within 4 h of a place of refuge");

    private final String label;

    Area(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  enum Service implements Choice {
    TOWING,
    ESCORT,
    BOTH
  }

  static final Field<Notation> NOTATION =
      choice("serviceNotation", "Service notation", Notation.class);
  static final Field<Area> AREA =
      choice("operatingArea", "Operating area", Area.class).orElse(Area.UNRESTRICTED);
  static final Field<Double> BOLLARD_PULL =
      Gear.BOLLARD_PULL.orDerived("an estimate from the type of tug and its power");
  static final Field<TugType> TYPE =
      TugType.FIELD
          .only(type -> type != TugType.OTHER)
          .optional()
          .help("Only to estimate the bollard pull, for propellers in nozzles.");
  static final Field<Double> MEASURED_PULL =
      Gear.force("measuredBollardPull", "Bollard pull measured on trial")
          .optional()
          .unasked("the trial follows plan approval, Ch 1, Sec 1, [2.1.1]");
  static final Field<Boolean> NON_EXPOSED =
      flag("escortNonExposed", "Escort service limited to non-exposed waters");
  static final Field<Double> ESCORT_SPEED =
      number("escortSpeed", "Design maximum escort speed", KNOT, 0, 60).usual(4, 20).optional();
  static final Field<Double> SERVICE_SPEED =
      number("serviceSpeed", "Free-running speed", KNOT, 0, 60)
          .optional()
          .sameAs(Particulars.SERVICE_SPEED);
  static final Field<Service> SERVICE =
      choice("service", "Used for", Service.class)
          .orDerived(
              "towing, but on an escort tug that of its winch, or else both; a hook's seat is for towing")
          .unasked("the least favourable that the gear allows");

  private static final String TRIAL = "Ch 1, Sec 5, [2.1.3]";
  private static final Check ESTIMATE =
      Check.of("bollard-pull-estimate", "Estimated bollard pull", "Ch 1, Sec 1, [2.1.2]", KN);
  private static final Check TRIAL_MIN =
      Check.of("bollard-pull-trial-min", "Measured bollard pull, lower limit", TRIAL, KN)
          .reading("The clause is read as allowing the measured pull to fall at most 3 % short.");
  private static final Check TRIAL_MAX =
      Check.of("bollard-pull-trial-max", "Measured bollard pull, upper limit", TRIAL, KN);
  static final Check SPEED = Check.of("escort-speed", "Escort speed", "Ch 1, Sec 1, [2.7.4]", KNOT);

  private Tug() {}

  static void validate(Datasheet sheet, Problems problems) {
    if (!sheet.has(TYPE) || !sheet.has(Gear.ENGINE_POWER)) {
      problems.require(
          sheet, BOLLARD_PULL, "unless the type of tug and its propulsion power are given");
    }
    if (escorts(sheet)) {
      problems.require(sheet, Gear.ESCORT_FORCE, "for an escort tug");
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    if (!escorts(sheet) && sheet.has(Gear.ESCORT_FORCE)) {
      doubts.add(
          sheet,
          Gear.ESCORT_FORCE,
          "is given, but only the notation escort tug has its gear checked for escort");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    if (!sheet.has(BOLLARD_PULL)) {
      findings.check(
          ESTIMATE,
          w ->
              w.figure(bollardPull(w, sheet))
                  .as(
                      Verdict.REVIEW,
                      "The estimate serves for a preliminary review only. State the design bollard pull."));
    }
    if (sheet.has(MEASURED_PULL)) {
      findings.check(
          TRIAL_MIN,
          w -> {
            bollardPull(w, sheet);
            return w.atLeast(
                MEASURED_PULL, w.step("T_min", "Least measured pull", "0.97 T_BP", KN));
          });
      findings.check(
          TRIAL_MAX,
          w -> {
            bollardPull(w, sheet);
            return w.atMost(
                MEASURED_PULL, w.step("T_max", "Greatest measured pull", "1.01 T_BP", KN));
          });
    }
    if (escorts(sheet)) {
      findings.check(
          SPEED,
          w ->
              Demand.atMost(w, ESCORT_SPEED, 10)
                  .orReviewIf(
                      sheet.get(ESCORT_SPEED) <= 12 && sheet.find(SERVICE_SPEED).orElse(0.0) > 15,
                      "The society may accept 12 kn for a tug that runs free at more than 15 kn."));
    }
  }

  static boolean escorts(Datasheet sheet) {
    return sheet.get(NOTATION) == Notation.ESCORT_TUG;
  }

  static Service service(Row row) {
    if (!escorts(row.sheet())) {
      return Service.TOWING;
    }
    if (row.has(SERVICE)) {
      return row.get(SERVICE);
    }
    if (Structures.isHookSeat(row)) {
      return Service.TOWING;
    }
    return row.has(Winches.REFERENCE) ? service(row.follow(Winches.REFERENCE)) : Service.BOTH;
  }

  /** Whether two pieces of gear have a service in common. */
  static boolean workTogether(Row one, Row other) {
    return service(one) == service(other)
        || service(one) == Service.BOTH
        || service(other) == Service.BOTH;
  }

  /** Records T_BP. */
  static double bollardPull(Working w, Datasheet sheet) {
    if (sheet.has(BOLLARD_PULL)) {
      return w.get(BOLLARD_PULL);
    }
    String formula = w.get(TYPE) == TugType.CONVENTIONAL ? "0.204 P_S" : "0.176 P_S";
    return w.under("Ch 1, Sec 1, [2.1.2]")
        .step("T_BP", "Bollard pull (not given; estimated)", formula, KN);
  }
}
