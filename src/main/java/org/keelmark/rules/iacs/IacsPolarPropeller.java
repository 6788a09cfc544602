package org.keelmark.rules.iacs;

import org.keelmark.rules.Book;
import org.keelmark.rules.Check;
import org.keelmark.rules.Commencement;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.LaterRule;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Edition;
import org.keelmark.rules.common.polar.Propeller;
import org.keelmark.rules.common.polar.PropellerRules;
import org.keelmark.rules.common.polar.Provision;

/** Propeller and shaft under UR I3: its clauses, and where it differs from the books. */
public final class IacsPolarPropeller extends PropellerRules implements LaterRule {
  static final Edition EDITION =
      Edition.openOnBlanks()
          .cite("Table 3", Provision.ICE_BLOCK)
          .cite("I3, 5.3.1 and 5.3.4", Provision.BACKWARD_BLADE_FORCE)
          .cite("I3, 5.3.2 and 5.3.5", Provision.FORWARD_BLADE_FORCE)
          .cite("I3, 5.3.1", Provision.BACKWARD_OPEN)
          .cite("I3, 5.3.2", Provision.FORWARD_OPEN)
          .cite("I3, 5.3.4", Provision.BACKWARD_DUCTED)
          .cite("I3, 5.3.5", Provision.FORWARD_DUCTED)
          .cite(
              "I3, 5.3.7",
              Provision.SPINDLE_TORQUE,
              Provision.SPINDLE_OPEN,
              Provision.SPINDLE_DUCTED)
          .cite("I3, 5.4.1", Provision.BLADE_FAILURE_LOAD)
          .cite("I3, 5.5", Provision.FORWARD_SHAFT_THRUST, Provision.BACKWARD_SHAFT_THRUST)
          .cite("Table 7", Provision.BOLLARD_THRUST)
          .cite("I3, 5.6.1 and 5.6.2", Provision.ICE_TORQUE)
          .cite("I3, 5.6.1", Provision.TORQUE_OPEN)
          .cite("I3, 5.6.2", Provision.TORQUE_DUCTED)
          .cite("I3, 6.3.2", Provision.BLADE_STRESS)
          .cite("I3, 6.5.2.1", Provision.PROPELLER_SHAFT_DIAMETER);

  private static final Field<Double> BOLLARD_SPEED =
      Field.number("bollardRpm", "Shaft speed in the bollard condition", Unit.RPM, 1, 3000)
          .symbol("rpm_b")
          .orDerived("from the free-running speed")
          .unasked("I3, Table 8");
  private static final Field<Double> BOLLARD_PITCH =
      Field.number("bollardPitchAt07R", "Pitch at 0.7 R in the bollard condition", Unit.M, 0.01, 20)
          .symbol("P")
          .help("For a controllable pitch.")
          .orDerived("0.7 of the free-running pitch")
          .unasked("I3, 5.6.1");
  private static final Field<Double> LEADING =
      chord("leadingChordAt08R", "Chord at 0.8 R ahead of the spindle axis", "cLE");
  private static final Field<Double> TRAILING =
      chord("trailingChordAt08R", "Chord at 0.8 R behind the spindle axis", "cTE");
  private static final Field<Double> STRESS_FACTOR =
      Field.number("stressFactor", "Actual stress over the beam formula's", Unit.NONE, 0.1, 10)
          .usual(1, 4)
          .symbol("C1")
          .help("Used only without a finite element analysis.")
          .orElse(1.6)
          .unasked("I3, 6.3.1");
  private static final Field<Double> DESIGN_THRUST =
      Field.number(
              "designThrust",
              "Design thrust of the thrust bearing and its housing",
              Unit.KN,
              0,
              200_000)
          .help("The lesser of ahead and astern.")
          .optional();
  private static final Field<Boolean> KEYED =
      Field.flag("keyed", "Propeller or a coupling fitted with a key").optional();

  private static final Check ROOT_STRESS =
      Check.of("blade-root-stress", "Stress at the blade root", "I3, 6.3.1 and 6.3.2", Unit.N_MM2);
  private static final Check FAILURE_SPINDLE =
      Check.of(
          "blade-failure-spindle-torque", "Spindle torque at blade failure", "I3, 5.4.2", Unit.KNM);
  private static final Check BEARING =
      Check.of("thrust-bearing", "Strength of the thrust bearing", "I3, 5.5.2 and 6.5.9", Unit.KN);
  private static final Check SUBMERGED =
      Check.of("propeller-submerged", "Immersion of the propeller", "I3, 2.2.4", Unit.M);
  private static final Check KEYLESS =
      Check.of("keyless-fitting", "Keyless fitting", "I3, 6.5.1.2 and 6.5.4.2");

  private static final Declaration DECLARATION =
      declare("iacs-polar-propeller", Book.IACS)
          .section(
              "Service and position",
              IceFields.ICEBREAKER,
              Siting.AT_BOW,
              Siting.POSITION,
              Siting.AZIMUTHING,
              Siting.IMMERSION,
              BOLLARD_SPEED,
              BOLLARD_PITCH)
          .section(
              "Blade alloy and form",
              BladeAlloy.FIELD,
              BladeMaterial.ELONGATION,
              BladeMaterial.IMPACT,
              STRESS_FACTOR,
              LEADING,
              TRAILING)
          .section("Thrust bearing and fits", DESIGN_THRUST, KEYED)
          .tables(BladeFatigue.POINTS)
          .checks(EDITION.checks())
          .checksIn(IacsPolarPropeller.class, BladeMaterial.class, BladeFatigue.class)
          .parts(
              blades(EDITION, "Strength and fatigue of the blades")
                  .fields(BladeAlloy.FIELD, BladeMaterial.ELONGATION, BladeMaterial.IMPACT)
                  .tables(BladeFatigue.POINTS)
                  .checks(ROOT_STRESS)
                  .checksIn(BladeMaterial.class, BladeFatigue.class),
              shafting(EDITION)
                  .fields(DESIGN_THRUST, KEYED, LEADING, TRAILING)
                  .checks(FAILURE_SPINDLE, BEARING, SUBMERGED, KEYLESS))
          .readings(BladeFatigue.UNPROTECTED)
          .notChecked(
              "The finite element analysis and its load cases (5.3.3, 5.3.6), and that the root section is the weakest out to 0.5 R (5.4.1).",
              "Whether the stress points are the worst; other S-N curves and measured fatigue factors (6.3.3).",
              "Torsional response (5.6.3 to 5.7) and all that rests on its peak torque: fits, flanges, shafts in torsion and fatigue, gears, clutches and couplings (6.5.1, 6.5.2.2 to 6.5.8).",
              "Blade bolts and the pitch mechanism (6.4), other bearings and seals (6.5.9, 6.5.10), and thruster bodies (6.6).",
              "Other materials than the blade's, and the tests of UR W7 and W27 (3).",
              "System design (2.2.1 to 2.2.3), engines, fastenings, piping, sea inlets, ballast, ventilation and steering (7 to 13).")
          .build();

  public IacsPolarPropeller() {
    super(EDITION);
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Commencement commencement() {
    return Commencement.contracts(2024, 7, 1);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    super.scrutinise(sheet, doubts);
    Siting.scrutinise(sheet, doubts);
    BladeMaterial.scrutinise(sheet, doubts);
    BladeFatigue.scrutinise(sheet, doubts);
    doubts.between(sheet, BOLLARD_SPEED, "0.5 rpm", "1.15 rpm", "the free-running speed");
    doubts.between(sheet, BOLLARD_PITCH, "0.4 Pn", "1.1 Pn", "the free-running pitch");
    doubts.between(sheet, TRAILING, "0.5 c07 − cLE", "1.5 c07", "the chord at 0.7 R");
    doubts.between(sheet, LEADING, "", "1.5 c07", "the chord at 0.7 R");
    doubts.between(sheet, DESIGN_THRUST, "", "2000 D²", "the propeller's diameter");
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    super.calculate(sheet, findings);
    if (!sheet.has(Propeller.BLADE_STRESS)
        && sheet.get(Propeller.ROOT_RADIUS) < sheet.get(Propeller.DIAMETER) / 4) {
      findings.check(ROOT_STRESS, w -> Siting.loadedInService(w, sheet, rootStress(w)));
    }
    if (sheet.get(Propeller.CONTROLLABLE)) {
      findings.check(FAILURE_SPINDLE, w -> w.figure(failureSpindleTorque(w)));
    }
    findings.check(
        BEARING, w -> Siting.loadedInService(w, sheet, Siting.thrust(sheet, bearing(w, sheet))));
    findings.check(SUBMERGED, Demand.atLeast(Siting.IMMERSION, "D / 2"));
    findings.check(
        KEYLESS, w -> w.holds(!w.get(KEYED), "Neither the propeller nor a coupling may be keyed."));
    BladeMaterial.check(sheet, findings);
    BladeFatigue.check(sheet, findings);
  }

  @Override
  protected Outcome qualify(Working w, Datasheet sheet, Provision provision, Outcome outcome) {
    return switch (provision) {
      case FORWARD_BLADE_FORCE, ICE_TORQUE -> Siting.loaded(w, sheet, outcome);
      case FORWARD_SHAFT_THRUST -> Siting.loaded(w, sheet, Siting.thrust(sheet, outcome));
      case BACKWARD_SHAFT_THRUST -> Siting.loadedInService(w, sheet, Siting.thrust(sheet, outcome));
      default -> Siting.loadedInService(w, sheet, outcome);
    };
  }

  @Override
  protected double backward(Working w) {
    double force = super.backward(w);
    return w.get(IceFields.ICEBREAKER)
        ? w.step("Fb", "Backward blade force in an icebreaker", "1.1 Fb", Unit.KN)
        : force;
  }

  @Override
  protected void bollardSpeed(Working w, Datasheet sheet) {
    if (sheet.has(BOLLARD_SPEED)) {
      w.step("n", "Propeller speed", "rpm_b / 60", RPS);
    } else {
      super.bollardSpeed(w, sheet);
    }
  }

  @Override
  protected void bollardPitch(Working w, Datasheet sheet) {
    if (w.get(Propeller.CONTROLLABLE) && sheet.has(BOLLARD_PITCH)) {
      w.get(BOLLARD_PITCH);
    } else {
      super.bollardPitch(w, sheet);
    }
  }

  @Override
  protected String torqueSize(boolean ducted, double diameter, double limit) {
    return Limit.BELOW.isMet(diameter, limit) ? "k D³" : "1.9 k H^1.1 D^1.9";
  }

  @Override
  protected void failureStress(Working w) {
    w.step("σref", "Reference stress from the minima", "0.6 σ02 + 0.4 σu", Unit.N_MM2);
  }

  @Override
  protected Outcome bladeStress(Working w) {
    return Demand.atMost(w, Propeller.BLADE_STRESS, allowableStress(w));
  }

  /** Records σref2. */
  static void referenceStress(Working w) {
    w.step("σref2", "Reference stress", "min(0.7 σu, 0.6 σ02 + 0.4 σu)", Unit.N_MM2);
  }

  private static double allowableStress(Working w) {
    referenceStress(w.under(EDITION.check(Provision.BLADE_STRESS).clause()));
    return w.step("σall", "Allowable stress", "σref2 / 1.3", Unit.N_MM2);
  }

  private Outcome rootStress(Working w) {
    rootBeamStress(w);
    double stress = w.under("I3, 6.3.1").step("σst", "Estimated actual stress", "C1 σ", Unit.N_MM2);
    return w.atMost(stress, allowableStress(w));
  }

  private double failureSpindleTorque(Working w) {
    failureLoad(w);
    w.under(FAILURE_SPINDLE.clause())
        .step("Cspex", "Spindle arm factor", "max(0.7 (1 − (4 EAR / Z)³), 0.3)", Unit.NONE);
    return w.step(
        "Qsex", "Spindle torque at blade failure", "max(cLE, 0.8 cTE) Cspex Fex", Unit.KNM);
  }

  private Outcome bearing(Working w, Datasheet sheet) {
    double greatest =
        Math.max(Math.max(forwardThrust(w, sheet), backwardThrust(w)), failureLoad(w));
    return Demand.atLeast(
        w,
        DESIGN_THRUST,
        w.under(BEARING.clause())
            .value("T_req", "Greatest of both response thrusts and Fex", greatest, Unit.KN));
  }

  private static Field<Double> chord(String id, String label, String symbol) {
    return Field.number(id, label, Unit.M, 0, 10)
        .symbol(symbol)
        .help("For a controllable pitch.")
        .optional();
  }
}
