package org.keelmark.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.keelmark.rules.Sheets;

/** The datasheet of a large shell expansion. */
public final class ShellPlates {
  private static final int STRAKES = 20;

  private ShellPlates() {}

  /** Strakes with staggered butts, and seeded scantlings of the usual variety. */
  public static Map<String, Object> sheet(int plates) {
    Random random = new Random(1);
    int columns = plates / STRAKES;
    double length = 135.0 / (columns - 1);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < plates; i++) {
      int strake = i / columns;
      double aft = (i % columns - (strake + 0.5) / STRAKES) * length;
      Map<String, Object> row =
          new HashMap<>(
              Map.of("id", "P" + i, "framing", "transverse", "grade", "DH36", "yieldStress", 355));
      row.put("region", aft > 90 ? "bow" : aft > 28 ? "midbody" : "stern");
      row.put("spacing", 0.3 + 0.05 * random.nextInt(4));
      row.put("thickness", 16 + 0.5 * random.nextInt(20));
      row.putAll(
          Map.of(
              "xAft",
              aft,
              "xFwd",
              aft + length,
              "zLow",
              0.55 * strake,
              "zHigh",
              0.55 * (strake + 1)));
      rows.add(row);
    }
    return Sheets.example("intlreg-baltic-hull").with("plates", rows).values();
  }
}
