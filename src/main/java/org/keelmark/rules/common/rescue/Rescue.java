package org.keelmark.rules.common.rescue;

import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Particulars;

/** The rescue figures that the books share. Each book gives its own clause. */
public final class Rescue {
  public static final Field<Double> SURVIVORS =
      count("survivors", "Number of survivors", 1, 10_000).symbol("n");
  public static final Field<Double> TONNAGE =
      number("grossTonnage", "Gross tonnage", NONE, 1, 500_000)
          .usual(50, 30_000)
          .symbol("GT")
          .sameAs(Particulars.GROSS_TONNAGE);
  public static final Field<Double> CREW = amount("crew", "Crew").usual(3, 300).symbol("n_c");
  public static final Field<Double> ZONE =
      number("rescueZoneLength", "Length of the rescue zone on each side", M, 0, 500)
          .usual(0, 60)
          .optional();
  public static final Field<Double> CRAFT = amount("fastRescueCraft", "Fast rescue craft");
  public static final Field<Double> SANITARY =
      amount("sanitaryUnits", "Sanitary units for survivors")
          .help("Each with a toilet, a wash basin and a shower.");
  public static final Field<Double> JACKETS = amount("lifejackets", "Lifejackets");
  public static final Field<Double> SUITS = amount("immersionSuits", "Immersion suits");
  public static final Field<Double> BUOYS = amount("lifebuoys", "Lifebuoys");

  private Rescue() {}

  public static Field<Double> amount(String id, String label) {
    return count(id, label, 0, 20_000).optional();
  }

  public static Minimum zoneLength(String clause) {
    return Minimum.of("rescue-zone-length", clause, ZONE, "8");
  }

  public static Minimum craft(String clause) {
    return Minimum.of("rescue-craft", clause, CRAFT, "1");
  }

  public static Minimum sanitaryUnits(String clause) {
    return Minimum.of("sanitary-units", clause, SANITARY, "ceil(n / 50)");
  }

  /** What a ship must carry if it {@link #isSmall}. */
  public static List<Minimum> smallShipOutfit(String clause) {
    return List.of(
        Minimum.of("lifejackets", clause, JACKETS, "n_c + ceil(n / 4)"),
        Minimum.of("immersion-suits", clause, SUITS, "n_c"),
        Minimum.of("lifebuoys", clause, BUOYS, "6"));
  }

  public static boolean isSmall(Datasheet sheet) {
    return sheet.get(TONNAGE) < 500;
  }

  public static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, ZONE, "", "4 GT^(1 / 3)", "the gross tonnage");
  }
}
