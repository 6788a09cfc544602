package org.keelmark.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * A row of any kind as it is drawn.
 *
 * @param stated its leading figure in the datasheet: tonnes, cubic metres, bar or millimetres
 * @param drawn the same on the drawing
 */
record Part(int index, String id, double stated, double drawn) {
  private static final double GRAVITY = 9.80665;
  private static final List<String> PLACES = List.of("main", "spare", "escort", "stern", "bow");
  private static final List<String> ROPES = List.of("line", "pennant", "stretcher");

  /** The table that a sheet is held to, and the range of its figures. */
  enum Kind {
    LINE("bv-tug-towing", "towlines", "", 200, 5),
    FITTING("bv-tug-towing", "structures", "B", 50, 5),
    WINCH("intlreg-tug-towing", "winches", "W", 150, 10),
    OIL_TANK("intlreg-oil-tank-plan", "tanks", "COT", 1500, 62.5),
    GAS_VOLUME("lr-gas-tank-plan", "tanks", "CT", 1500, 60),
    GAS_PRESSURE("intlreg-gas-tank-plan", "tanks", "CT", 5, 0.5),
    BULB("abs-baltic-hull", "frames", "F", 220, 20),
    TEE("intlreg-polar-hull", "frames", "WF", 400, 50),
    PLATE("abs-ice-hull", "plates", "C", 18, 0.5);

    final String calculator;
    final String table;
    private final String series;
    private final double least;
    private final double step;

    Kind(String calculator, String table, String series, double least, double step) {
      this.calculator = calculator;
      this.table = table;
      this.series = series;
      this.least = least;
      this.step = step;
    }

    Part part(int index, boolean differs, Random random) {
      double stated = least + step * (1 + random.nextInt(6));
      return new Part(
          index,
          this == LINE ? PLACES.get(index % 5) + "-" + ROPES.get(index / 5) : series + (index + 1),
          stated,
          stated + (differs ? (random.nextBoolean() ? step : -step) : 0));
    }

    Map<String, Object> row(Part part) {
      String id = part.id;
      double own = part.stated;
      return switch (this) {
        case LINE -> Map.of("id", id, "breakingStrength", own * GRAVITY);
        case FITTING -> Map.of("id", id, "safeWorkingLoad", own * GRAVITY);
        case WINCH -> Map.of("id", id, "brakeHoldingLoad", own * GRAVITY);
        case OIL_TANK -> Map.of("id", id, "volume", own);
        case GAS_VOLUME -> Map.of("id", id, "volume", own, "marvs", 7, "designVapourPressure", 7);
        case GAS_PRESSURE -> Map.of("id", id, "volume", 1860, "marvs", own);
        case BULB -> Map.of("id", id, "webHeight", own, "webThickness", 10);
        case TEE ->
            Map.ofEntries(
                Map.entry("id", id),
                Map.entry("webHeight", own),
                Map.entry("webThickness", 13),
                Map.entry("flangeWidth", 200),
                Map.entry("flangeThickness", 18));
        case PLATE -> Map.of("id", id, "thickness", own, "grade", "DH36", "yieldStress", 355);
      };
    }
  }

  boolean differs() {
    return stated != drawn;
  }

  double x() {
    return 300 + 330 * (index % 5);
  }

  double y() {
    return 400 + 190 * Math.floorDiv(index, 5);
  }

  String name() {
    return id.toUpperCase(Locale.ROOT).replace('-', ' ');
  }

  String figure() {
    return plain(drawn);
  }

  String kilonewtons() {
    return String.valueOf(Math.round(drawn * GRAVITY));
  }

  static String plain(double figure) {
    return String.format(Locale.ROOT, "%.2f", figure).replaceFirst("\\.?0+$", "");
  }
}
