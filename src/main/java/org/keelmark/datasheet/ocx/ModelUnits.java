package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelmark.datasheet.Units;
import org.keelmark.rules.Unit;

/**
 * The model's units. Their ids are arbitrary, so each is known by its definition, or failing that
 * by its symbol.
 */
final class ModelUnits {
  private static final int MOST = 10_000;
  private static final int MOST_PARTS = 50;
  private static final Map<String, String> ROOTS =
      Map.of(
          "meter", "m", "newton", "N", "pascal", "Pa", "second", "s", "inch", "in", "foot", "ft");

  private final Map<String, List<String>> spellings = new HashMap<>();
  private final Map<String, Double> metres = new HashMap<>();

  /** Reads every unit below the element in hand. */
  void read(Xml xml) throws IOException {
    if (!xml.name().equals("Unit")) {
      xml.children(this::read);
      return;
    }
    String id = xml.label("id");
    List<String> symbols = new ArrayList<>();
    xml.children(
        child -> {
          if (child.name().equals("RootUnits")) {
            symbols.add(0, definition(child));
          } else if (child.name().equals("UnitSymbol") && symbols.size() < MOST_PARTS) {
            String type = child.label("type");
            symbols.addAll(List.of(child.text(), type));
          }
          Refusal.ifOver(symbols.size(), 2 * MOST_PARTS, "parts in one unit");
        });
    spellings.put(id, symbols);
    metres.put(id, factor(id, Unit.M));
    Refusal.ifOver(spellings.size(), MOST, "units");
  }

  /** How many of the target unit one of the model's is; NaN if it is no unit of that dimension. */
  double factor(String id, Unit target) {
    if (target.equals(Unit.NONE)) {
      return 1;
    }
    return spellings.getOrDefault(id, List.of()).stream()
        .filter(spelling -> spelling.chars().anyMatch(Character::isLetter))
        .flatMap(spelling -> Units.convert(BigDecimal.ONE, spelling, target).stream())
        .findFirst()
        .orElse(Double.NaN);
  }

  /** As {@link #factor}, quickly enough for every coordinate. */
  double metres(String id) {
    return metres.getOrDefault(id, Double.NaN);
  }

  /** Spells the root units as people would: "N/mm2". */
  private static String definition(Xml xml) throws IOException {
    StringBuilder above = new StringBuilder();
    StringBuilder below = new StringBuilder();
    xml.children(
        "EnumeratedRootUnit",
        root -> {
          String power = root.label("powerNumerator");
          String name = root.label("unit");
          String size = power.replace("-", "");
          StringBuilder side = power.startsWith("-") ? below.append('/') : above;
          side.append(root.label("prefix"))
              .append(ROOTS.getOrDefault(name, name))
              .append(size.equals("1") ? "" : size);
          Refusal.ifOver(side.length(), 20 * MOST_PARTS, "characters in one unit");
        });
    return above.append(below).toString();
  }
}
