package org.keelmark.rules.abs.ice;

import java.util.List;
import java.util.function.Function;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;

/** The ice torque on a propeller (6-1-1/51). */
final class IceTorque {
  enum Nozzle implements Choice {
    NONE,
    UNPROTECTED,
    PROTECTED
  }

  static final Field<Nozzle> NOZZLE =
      Field.choice("nozzle", "Nozzle", Nozzle.class)
          .help(
              "Protected: ice knives, fins or the like keep large ice out of it, ahead and astern.");
  static final Field<Boolean> OFF_CENTRE =
      Field.flag("offCentreline", "Propeller off the centreline");

  static final String LOWER_CLASS =
      "Notes 2 and 3 to Table 20 set a floor at what a lower class requires. That is read as its M1, since its reduced torque could never govern.";
  static final String HIGHER_CLASS =
      "Note 4 to Table 20 sets a cap at what the next higher class requires. That is read as its torque on the centreline, since its raised torque could never govern.";

  private static final Check TORQUE = Check.of("ice-torque", "Ice torque", "6-1-1/51", Unit.KNM);
  private static final Check REDUCED =
      Check.of(
          "reduced-ice-torque",
          "Ice torque if the nozzle's protection is accepted",
          "6-1-1/51",
          Unit.KNM);

  /** Table 21, from A5 down. */
  private static final List<Double> M =
      List.of(37.3, 35.4, 30.4, 25.5, 20.6, 15.7, 13.0, 12.1, 11.1);

  private static final List<Double> K = List.of(20.8, 19.1, 16.4, 14.0);

  private IceTorque() {}

  static void check(Datasheet sheet, Findings findings) {
    findings.check(TORQUE, w -> w.figure(torque(w)));
    if (sheet.get(NOZZLE) == Nozzle.PROTECTED) {
      findings.check(REDUCED, w -> w.figure(reduced(w)));
    }
  }

  /** Applies a rule that reads M. What needs the reduction for a protected nozzle cannot pass. */
  static Outcome under(Working w, Function<Working, Outcome> rule) {
    torque(w);
    Outcome outcome = rule.apply(w);
    if (!outcome.fails() || w.get(NOZZLE) != Nozzle.PROTECTED) {
      return outcome;
    }
    reduced(w);
    return rule.apply(w)
        .doubtIf(
            true,
            "This needs the lower torque of a protected nozzle, which is specially considered (Note 1 to Table 20).");
  }

  /** Records M, taking a nozzle as unprotected. */
  private static double torque(Working w) {
    int row = row(w);
    if (w.get(NOZZLE) != Nozzle.NONE) {
      return inNozzle(w, row, 0.9, 1);
    }
    if (row >= K.size()) {
      return w.step("M", "Ice torque", "m D²", Unit.KNM);
    }
    w.value("k", "Power factor, Table 21", K.get(row), Unit.NONE);
    double centre = w.step("M", "Ice torque on the centreline", "max(m D², k Ps / rpm)", Unit.KNM);
    if (!w.get(OFF_CENTRE)) {
      return centre;
    }
    if (row == 0) {
      return w.step("M", "Ice torque off the centreline", "1.1 M", Unit.KNM);
    }
    w.note(HIGHER_CLASS).value("m'", "m of the next higher class", M.get(row - 1), Unit.NONE);
    w.value("k'", "k of the next higher class", K.get(row - 1), Unit.NONE);
    return w.step(
        "M", "Ice torque off the centreline", "min(1.1 M, max(m' D², k' Ps / rpm))", Unit.KNM);
  }

  private static double reduced(Working w) {
    int row = row(w);
    boolean offCentre = w.get(OFF_CENTRE);
    if (w.get(AbsClass.FIELD).atLeast(AbsClass.B0)) {
      return inNozzle(w, row, offCentre ? 0.85 : 0.75, 2);
    }
    return w.step(
        "M", "Ice torque in a protected nozzle", offCentre ? "0.9 m D²" : "0.85 m D²", Unit.KNM);
  }

  private static double inNozzle(Working w, int row, double factor, int classesDown) {
    w.value("f", "Factor for the nozzle, Table 20", factor, Unit.NONE);
    if (row + classesDown >= M.size()) {
      return w.step("M", "Ice torque in the nozzle", "f m D²", Unit.KNM);
    }
    w.note(LOWER_CLASS)
        .value(
            "m'", "m of the lower class that sets the floor", M.get(row + classesDown), Unit.NONE);
    return w.step("M", "Ice torque in the nozzle", "max(f m, m') D²", Unit.KNM);
  }

  /** Records m, and gives the class's row of Table 21. */
  private static int row(Working w) {
    int row = (int) w.under(TORQUE.clause()).get(AbsClass.FIELD).pick(0, 1, 2, 3, 4, 5, 6, 7, 8);
    w.value("m", "Diameter factor, Table 21", M.get(row), Unit.NONE);
    return row;
  }
}
