package org.keelmark.rules.intlreg.towing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Field.reference;
import static org.keelmark.rules.Unit.CELSIUS;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.JOULE;
import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.Stresses;

/** The datasheet of a tanker's emergency towing arrangements. */
final class EmergencyGear {
  enum End implements Choice {
    FORWARD,
    AFT
  }

  /** In the order in which the load meets them. */
  enum Part implements Choice {
    PENNANT,
    CHAFING_GEAR,
    FAIRLEAD,
    STRONGPOINT
  }

  private static final Fitting FORWARD_PICK_UP =
      new Fitting("forwardPickUp", "Pick-up gear forward");
  private static final Fitting FORWARD_PENNANT =
      new Fitting("forwardPennant", "Towing pennant forward");

  static final Field<Double> DEADWEIGHT =
      Particulars.DEADWEIGHT.usual(500, 600_000).sameAs(Particulars.DEADWEIGHT);

  static final Field<End> POSITION = choice("position", "Position", End.class);
  static final Field<Double> RATING = Gear.SAFE_WORKING_LOAD.required().usual(50, 5000);
  static final Field<Double> HORIZONTAL =
      number("horizontalAngle", "Towing angle to each side", DEGREE, 0, 180).optional();
  static final Field<Double> DOWNWARD =
      number("downwardAngle", "Towing angle downwards", DEGREE, 0, 90).optional();
  static final Field<Double> ENERGY =
      number("charpyEnergy", "Charpy energy of the strong point's welded parts", JOULE, 0, 1000)
          .usual(5, 400)
          .optional();
  static final Field<Double> TEMPERATURE =
      number("charpyTemperature", "Charpy test temperature", CELSIUS, -200, 100).optional();
  static final Field<Double> PICK_UP =
      number("pickUpLength", "Length of the pick-up line", M, 0, 2000)
          .usual(20, 390)
          .orNone(FORWARD_PICK_UP);
  static final Field<Double> PICK_UP_LOAD =
      Gear.force("pickUpBreakingLoad", "Breaking load of the pick-up line")
          .usual(20, 2000)
          .orNone(FORWARD_PICK_UP);
  static final Field<Double> PENNANT =
      number("pennantLength", "Length of the towing pennant", M, 0, 2000)
          .usual(20, 200)
          .orNone(FORWARD_PENNANT);
  static final Field<Double> FREEBOARD =
      number("fairleadFreeboard", "Freeboard at the fairlead", M, 0, 100)
          .usual(2, 35)
          .symbol("f")
          .help("In the lightest seagoing ballast condition.")
          .optional();
  static final Field<Boolean> PEDESTAL =
      flag("rollerPedestal", "Roller pedestal fitted").optional();
  static final Table ARRANGEMENTS =
      Table.of(
          "arrangements",
          "Arrangements",
          POSITION,
          RATING,
          HORIZONTAL,
          DOWNWARD,
          ENERGY,
          TEMPERATURE,
          PICK_UP,
          PICK_UP_LOAD,
          PENNANT,
          FREEBOARD,
          PEDESTAL);

  static final Field<String> ARRANGEMENT =
      reference("arrangement", "Arrangement", ARRANGEMENTS.id());
  static final Field<Part> KIND = choice("kind", "Kind", Part.class);
  static final Field<Double> BREAKING_LOAD =
      Gear.breakingLoad("breakingLoad", "Minimum breaking load").usual(100, 15_000);
  static final Table COMPONENTS =
      Table.of("components", "Major components", ARRANGEMENT, KIND, BREAKING_LOAD);

  static final Table SUPPORTS =
      Table.of(
          "supports",
          "Strong points and their seats",
          Gear.DESIGN_LOAD.usual(100, 15_000),
          Gear.YIELD,
          Stresses.NORMAL,
          Stresses.SHEAR);

  private EmergencyGear() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    double deadweight = sheet.get(DEADWEIGHT);
    if (deadweight < EmergencyTowing.SMALLEST && !sheet.rows(ARRANGEMENTS).isEmpty()) {
      doubts.add(
          sheet,
          DEADWEIGHT,
          "is below 20 000 t, so the arrangements that are listed are not checked");
    }
    for (Row arrangement : sheet.rows(ARRANGEMENTS)) {
      doubts.between(
          arrangement,
          FREEBOARD,
          0.12 * Math.cbrt(deadweight),
          Double.POSITIVE_INFINITY,
          "the deadweight, for a ship in ballast,");
    }
    sheet.rows(SUPPORTS).forEach(support -> Stresses.scrutinise(support, doubts));
  }
}
