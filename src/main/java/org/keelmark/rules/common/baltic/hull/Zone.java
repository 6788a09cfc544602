package org.keelmark.rules.common.baltic.hull;

import static org.keelmark.rules.Unit.M;

import org.keelmark.rules.Working;
import org.keelmark.rules.common.shell.Band;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.Waterline;

/**
 * An area of the shell that must be strengthened, and the plate regions that are strong enough for
 * it.
 */
public enum Zone {
  BOW(Region.BOW, Station.BOW_START, Station.STEM),
  MIDBODY(Region.MIDBODY, Station.MIDBODY_START, Station.BOW_START),
  STERN(Region.STERN, Station.STERN, Station.MIDBODY_START),
  UPPER_BOW(Region.UPPER_BOW, Station.UPPER_BOW_START, Station.STEM),
  /** The upper bow belt of a class that carries it over the whole bow region. */
  WHOLE_UPPER_BOW(Region.UPPER_BOW, Station.BOW_START, Station.STEM),
  /** What is left of the ordinary upper bow belt abaft {@link #WHOLE_UPPER_BOW}. */
  UPPER_SHOULDER(Region.UPPER_BOW, Station.UPPER_BOW_START, Station.BOW_START),
  FORE_FOOT(Region.FORE_FOOT, Station.FORE_FOOT_START, Station.STEM),
  LOWER_BOW(Region.LOWER_BOW, Station.BOW_START, Station.FORE_FOOT_START),
  /** What lies under {@link #LOWER_BOW} where the floor rises. */
  BOW_BOTTOM(Region.BOW_BOTTOM, Station.BOW_START, Station.FORE_FOOT_START),
  STERN_BOTTOM(Region.STERN_BOTTOM, Station.STERN, Station.MIDBODY_START);

  /** A place along the ship where a zone starts or ends. */
  enum Station {
    STERN,
    MIDBODY_START,
    BOW_START,
    UPPER_BOW_START,
    FORE_FOOT_START,
    STEM;

    double locate(Working w, HullRules rules) {
      if (this == MIDBODY_START || this == BOW_START) {
        w.step("o", "Overlap of the regions", rules.overlap(), M);
      }
      return switch (this) {
        case STERN -> 0;
        case MIDBODY_START -> w.step("x_S", "Aft end of the midbody region", "x_aft − o", M);
        case BOW_START -> w.step("x_B", "Aft end of the bow region", "x_fwd − o", M);
        case UPPER_BOW_START -> w.step("x_U", "Aft end of the upper bow belt", "0.8 L", M);
        case FORE_FOOT_START -> w.step("x_F", "Aft end of the fore foot", "x_keel − 5 s_main", M);
        case STEM -> w.get(Ship.LENGTH);
      };
    }
  }

  private final Region region;
  private final Station aft;
  private final Station fwd;

  Zone(Region region, Station aft, Station fwd) {
    this.region = region;
    this.aft = aft;
    this.fwd = fwd;
  }

  /** The item of the zone's finding. */
  String item() {
    return this == UPPER_SHOULDER ? "upper-shoulder" : region.id();
  }

  /** The region as which a plate in this zone is normally declared. */
  Region region() {
    return region;
  }

  boolean counts(Region plate, HullRules rules) {
    boolean asBow = this == BOW || (this == FORE_FOOT && rules.foreFootRegion() == Region.BOW);
    return plate == region
        || plate == Region.BOW
        || (plate == Region.MIDBODY && !asBow)
        || switch (this) {
          case STERN -> plate == Region.TRANSOM;
          case LOWER_BOW -> plate == Region.FORE_FOOT;
          case BOW_BOTTOM -> plate == Region.FORE_FOOT || plate == Region.LOWER_BOW;
          case STERN_BOTTOM ->
              plate == Region.STERN || plate == Region.TRANSOM || plate == Region.BOSSING;
          default -> false;
        };
  }

  /** Records the zone's limits. Ends the check as missing data if they cannot be found. */
  Band band(Working w, HullRules rules) {
    double from = aft.locate(w, rules);
    double to = fwd.locate(w, rules);
    Waterline baseline = Waterline.baseline(rules.sheet().get(Ship.LENGTH));
    return switch (this) {
      case BOW, MIDBODY, STERN -> Band.between(from, to, bottom(w, rules, region), top(w, rules));
      case FORE_FOOT -> Band.between(from, to, baseline, bottom(w, rules, Region.BOW));
      case LOWER_BOW, BOW_BOTTOM -> {
        double turn = w.get(Ship.BILGE_TURN);
        yield Band.between(from, to, baseline, bottom(w, rules, Region.BOW))
            .inside(
                this == LOWER_BOW
                    ? new Rectangle(from, to, turn, Double.POSITIVE_INFINITY)
                    : new Rectangle(from, to, 0, turn));
      }
      case STERN_BOTTOM -> Band.between(from, to, baseline, bottom(w, rules, Region.STERN));
      case UPPER_BOW, WHOLE_UPPER_BOW, UPPER_SHOULDER -> {
        Waterline top = top(w, rules);
        double height =
            w.value(
                "u",
                "Height of the upper bow belt",
                this == UPPER_SHOULDER ? 2 : rules.upperBowBelt(),
                M);
        yield Band.between(from, to, top, top.raised(height));
      }
    };
  }

  private static Waterline top(Working w, HullRules rules) {
    return Ship.upperWaterline(rules.sheet())
        .raised(w.value("", "Ice belt above the upper waterline", rules.beltAbove(), M));
  }

  private static Waterline bottom(Working w, HullRules rules, Region belt) {
    return Ship.lowerWaterline(rules.sheet())
        .raised(-w.value("", "Ice belt below the lower waterline", rules.beltBelow(belt), M));
  }
}
