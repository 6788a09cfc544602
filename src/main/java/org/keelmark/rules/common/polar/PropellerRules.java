package org.keelmark.rules.common.polar;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Part;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** Ice loads on a propeller, and the strength of its blades and shaft. */
public abstract class PropellerRules implements Calculator {
  protected static final Unit RPS = Unit.of("1/s");

  private final Edition edition;

  protected PropellerRules(Edition edition) {
    this.edition = edition;
  }

  /** Starts a declaration with what every edition asks of a propeller. */
  protected static Declaration.Builder declare(String id, Book book) {
    return Declaration.of(id, "Polar Class propeller and shaft", book)
        .document("Propeller and shafting drawings")
        .section(
            "Propulsion",
            PolarClass.FIELD,
            Propeller.DUCTED,
            Propeller.CONTROLLABLE,
            Propeller.DRIVE,
            Propeller.PULLING,
            Propeller.SPEED,
            Propeller.BOLLARD_THRUST,
            Propeller.FREE_THRUST)
        .section(
            "Propeller",
            Propeller.DIAMETER,
            Propeller.HUB,
            Propeller.BLADES,
            Propeller.AREA_RATIO,
            Propeller.PITCH,
            Propeller.CHORD)
        .section(
            "Blade",
            Propeller.ROOT_RADIUS,
            Propeller.ROOT_CHORD,
            Propeller.ROOT_THICKNESS,
            Propeller.PROOF,
            Propeller.TENSILE,
            Propeller.PROOF_MAX,
            Propeller.TENSILE_MAX,
            Propeller.BLADE_STRESS)
        .section("Shaft", Propeller.SHAFT_DIAMETER, Propeller.SHAFT_BORE, Propeller.SHAFT_YIELD);
  }

  protected static Part blades(Edition edition, String label) {
    return Part.of("blades", label)
        .fields(Propeller.BLADE_STRESS)
        .checks(edition.check(Provision.BLADE_STRESS));
  }

  protected static Part shafting(Edition edition) {
    return Part.of("shafting", "Propeller shaft and its thrust")
        .fields(
            Propeller.SHAFT_DIAMETER,
            Propeller.BOLLARD_THRUST,
            Propeller.FREE_THRUST,
            Propeller.PROOF_MAX,
            Propeller.TENSILE_MAX)
        .checks(
            edition.check(Provision.BLADE_FAILURE_LOAD),
            edition.check(Provision.PROPELLER_SHAFT_DIAMETER),
            edition.check(Provision.FORWARD_SHAFT_THRUST));
  }

  /** Holds back an outcome that rests on ice loads which may not apply to this propeller. */
  protected abstract Outcome qualify(
      Working w, Datasheet sheet, Provision provision, Outcome outcome);

  /** The factors of the ice torque that change at the limit diameter, in k, H and D. */
  protected abstract String torqueSize(boolean ducted, double diameter, double limit);

  /** Records σref, the stress at which the blade is taken to fail. */
  protected abstract void failureStress(Working w);

  protected abstract Outcome bladeStress(Working w);

  @Override
  public void validate(Datasheet sheet, Problems problems) {
    Propeller.validate(sheet, problems);
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    Propeller.scrutinise(sheet, doubts);
    Working.attempt(sheet, this::rootBeamStress)
        .ifPresent(
            beam ->
                doubts.between(
                    sheet,
                    Propeller.BLADE_STRESS,
                    0.8 * beam,
                    Double.POSITIVE_INFINITY,
                    "the root section under the ice loads"));
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    BiConsumer<Provision, Function<Working, Outcome>> underIce =
        (provision, rule) ->
            findings.check(
                edition.check(provision), w -> qualify(w, sheet, provision, rule.apply(w)));
    underIce.accept(Provision.BACKWARD_BLADE_FORCE, w -> w.figure(backward(w)));
    underIce.accept(Provision.FORWARD_BLADE_FORCE, w -> w.figure(forward(w)));
    underIce.accept(Provision.SPINDLE_TORQUE, w -> w.figure(spindle(w)));
    underIce.accept(Provision.ICE_TORQUE, w -> w.figure(torque(w, sheet)));
    underIce.accept(Provision.FORWARD_SHAFT_THRUST, w -> w.figure(forwardThrust(w, sheet)));
    underIce.accept(Provision.BACKWARD_SHAFT_THRUST, w -> w.figure(backwardThrust(w)));
    findings.check(edition.check(Provision.BLADE_FAILURE_LOAD), w -> w.figure(failureLoad(w)));
    underIce.accept(Provision.BLADE_STRESS, this::bladeStress);
    findings.check(
        edition.check(Provision.PROPELLER_SHAFT_DIAMETER),
        w -> edition.restsOn(w, shaft(w), sheet, Propeller.SHAFT_BORE));
  }

  /** Records Fb. */
  protected double backward(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    PolarClass iceClass =
        edition
            .under(w, ducted ? Provision.BACKWARD_DUCTED : Provision.BACKWARD_OPEN)
            .get(PolarClass.FIELD);
    iceClass.iceThickness(w, edition);
    iceClass.iceStrength(w, edition);
    speed(w, !w.get(Propeller.CONTROLLABLE));
    double limit = w.step("Dlim", "Limit diameter", ducted ? "4 H" : "0.85 H^1.4", Unit.M);
    boolean small = Limit.BELOW.isMet(w.symbol("D"), limit);
    String open =
        small ? "27 S (n D)^0.7 (EAR / Z)^0.3 D²" : "23 S (n D)^0.7 (EAR / Z)^0.3 H^1.4 D";
    String inDuct =
        small ? "9.5 S (n D)^0.7 (EAR / Z)^0.3 D²" : "66 S (n D)^0.7 (EAR / Z)^0.3 H^1.4 D^0.6";
    return w.step("Fb", "Backward blade force", ducted ? inDuct : open, Unit.KN);
  }

  /** Records Ff. */
  protected final double forward(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    edition
        .under(w, ducted ? Provision.FORWARD_DUCTED : Provision.FORWARD_OPEN)
        .get(PolarClass.FIELD)
        .iceThickness(w, edition);
    double limit = w.step("Dlim", "Limit diameter", "2 H / (1 − d / D)", Unit.M);
    return w.step(
        "Ff",
        "Forward blade force",
        w.symbol("D") < limit ? "250 (EAR / Z) D²" : "500 (EAR / Z) D H / (1 − d / D)",
        Unit.KN);
  }

  private double spindle(Working w) {
    backward(w);
    forward(w);
    return edition
        .under(w, w.get(Propeller.DUCTED) ? Provision.SPINDLE_DUCTED : Provision.SPINDLE_OPEN)
        .step("Qs", "Default spindle torque", "0.25 max(Fb, Ff) c07", Unit.KNM);
  }

  /** The bending stress of the root section as a plain beam, which a real blade's exceeds. */
  protected final double rootBeamStress(Working w) {
    backward(w);
    forward(w);
    return edition
        .under(w, Provision.BLADE_STRESS)
        .step(
            "σ",
            "Stress at the root",
            "(0.375 D − r) max(Fb, Ff) / (100 c (t / 1000)²)",
            Unit.N_MM2);
  }

  private double torque(Working w, Datasheet sheet) {
    boolean ducted = w.get(Propeller.DUCTED);
    PolarClass iceClass =
        edition
            .under(w, ducted ? Provision.TORQUE_DUCTED : Provision.TORQUE_OPEN)
            .get(PolarClass.FIELD);
    iceClass.iceThickness(w, edition);
    w.value(
        "k",
        "Torque coefficient",
        ducted ? iceClass.grouped(10.4, 10.4, 7.7) : iceClass.grouped(14.7, 14.7, 10.9),
        Unit.NONE);
    bollardSpeed(w, sheet);
    bollardPitch(w, sheet);
    double limit = w.step("Dlim", "Limit diameter", "1.8 H", Unit.M);
    String formula =
        torqueSize(ducted, w.symbol("D"), limit) + " (1 − d / D) (P / D)^0.16 (n D)^0.17";
    return w.step("Tmax", "Ice torque", formula, Unit.KNM);
  }

  /** Records the response thrust ahead. */
  protected final double forwardThrust(Working w, Datasheet sheet) {
    forward(w);
    edition.under(w, Provision.FORWARD_SHAFT_THRUST);
    if (!sheet.has(Propeller.BOLLARD_THRUST)) {
      w.value(
          "kT",
          "Bollard thrust factor, " + edition.clause(Provision.BOLLARD_THRUST),
          bollardFactor(w),
          Unit.NONE);
      w.step("Thn", "Bollard thrust (not given; estimated)", "kT Th", Unit.KN);
    }
    return w.step("Thr", "Response thrust", "Thn + 2.2 × 1.1 Ff", Unit.KN);
  }

  private static double bollardFactor(Working w) {
    boolean ducted = w.get(Propeller.DUCTED);
    if (w.get(Propeller.CONTROLLABLE)) {
      return ducted ? 1.1 : 1.25;
    }
    if (w.get(Propeller.DRIVE) == Propeller.Drive.DIESEL) {
      return ducted ? 0.75 : 0.85;
    }
    return 1;
  }

  private static void speed(Working w, boolean slowedByIce) {
    w.step("n", "Propeller speed", slowedByIce ? "0.85 rpm / 60" : "rpm / 60", RPS);
  }

  /** Records the response thrust astern. */
  protected final double backwardThrust(Working w) {
    backward(w);
    return edition
        .under(w, Provision.BACKWARD_SHAFT_THRUST)
        .step("Thr", "Response thrust", "1.5 × 1.1 Fb", Unit.KN);
  }

  /** Records n in the bollard condition, as the rules estimate it. */
  protected void bollardSpeed(Working w, Datasheet sheet) {
    speed(w, !w.get(Propeller.CONTROLLABLE) && w.get(Propeller.DRIVE) == Propeller.Drive.DIESEL);
  }

  /** Records P in the bollard condition, as the rules estimate it. */
  protected void bollardPitch(Working w, Datasheet sheet) {
    w.step(
        "P",
        "Pitch in the bollard condition",
        w.get(Propeller.CONTROLLABLE) ? "0.7 Pn" : "Pn",
        Unit.M);
  }

  /** Records Fex. */
  protected final double failureLoad(Working w) {
    failureStress(edition.under(w, Provision.BLADE_FAILURE_LOAD));
    return w.step("Fex", "Blade failure load", "300 c (t / 1000)² σref / (0.8 D − 2 r)", Unit.KN);
  }

  private Outcome shaft(Working w) {
    failureLoad(w);
    return w.atLeast(
        Propeller.SHAFT_DIAMETER,
        edition
            .under(w, Provision.PROPELLER_SHAFT_DIAMETER)
            .step(
                "d_req",
                "Required diameter",
                "160 (Fex D / (σy (1 − (di / ds)⁴)))^(1 / 3)",
                Unit.MM));
  }
}
