package org.keelmark.rules.iacs;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Unit;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.ice.IceFields;
import org.keelmark.rules.common.polar.Propeller;

/** Where a propeller sits, and which ice loads then go to the society (UR I3, 5.1 and 5.5.2). */
final class Siting {
  enum Position implements Choice {
    CENTRE,
    WING
  }

  static final Field<Boolean> AT_BOW =
      Field.flag("bowPropeller", "Propeller at the bow")
          .help("Asked of a pulling or bow propeller. No means a pulling propeller at the stern.");
  static final Field<Position> POSITION =
      Field.choice("position", "Position of the propeller", Position.class).orElse(Position.CENTRE);
  static final Field<Boolean> AZIMUTHING = Field.flag("azimuthing", "Azimuthing unit");
  static final Field<Double> IMMERSION =
      Field.number(
              "shaftImmersion",
              "Depth of the shaft centre below the lower ice waterline",
              Unit.M,
              -10,
              30)
          .symbol("h0")
          .orDerived("half the diameter, for the number of ice loads alone");

  private Siting() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, IMMERSION, "", "4 + 2 D", "the propeller's diameter");
    if (sheet.get(AT_BOW) && sheet.has(Propeller.PULLING) && !sheet.get(Propeller.PULLING)) {
      doubts.add(sheet, AT_BOW, "is said of a propeller that is neither pulling nor at the bow");
    }
  }

  /** A thrust lacks the ice that strikes the hub of a pulling propeller. */
  static Outcome thrust(Datasheet sheet, Outcome outcome) {
    return outcome.reviewIf(
        sheet.get(Propeller.PULLING) && !sheet.get(AT_BOW),
        "Ice loads on the hub of a pulling propeller come on top, and are specially considered (I3, 5.5.2).");
  }

  /** For an outcome that rests on the ice loads, but not on the backward blade force. */
  static Outcome loaded(Working w, Datasheet sheet, Outcome outcome) {
    if (!sheet.get(Propeller.PULLING)) {
      return IacsPolarPropeller.EDITION.restsOn(w, outcome, sheet, Propeller.PULLING);
    }
    Outcome reviewed =
        outcome.reviewIf(
            sheet.get(AT_BOW), "Ice loads on a bow propeller are specially considered (I3, 5.1).");
    return IacsPolarPropeller.EDITION.restsOn(w, reviewed, sheet, AT_BOW);
  }

  /** For an outcome that rests on a load which is greater in an icebreaker. */
  static Outcome loadedInService(Working w, Datasheet sheet, Outcome outcome) {
    return IacsPolarPropeller.EDITION.restsOn(
        w, loaded(w, sheet, outcome), sheet, IceFields.ICEBREAKER);
  }

  /** For an outcome that rests on the number of ice loads. */
  static Outcome counted(Working w, Datasheet sheet, Outcome outcome) {
    Outcome result =
        IacsPolarPropeller.EDITION.restsOn(
            w, loadedInService(w, sheet, outcome), sheet, AZIMUTHING);
    return sheet.get(Propeller.PULLING)
        ? result
        : IacsPolarPropeller.EDITION.restsOn(w, result, sheet, POSITION);
  }
}
