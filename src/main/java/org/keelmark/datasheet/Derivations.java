package org.keelmark.datasheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Field;
import org.keelmark.rules.InvalidDatasheetException;
import org.keelmark.rules.Names;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.shell.Rectangle;
import org.keelmark.rules.common.shell.ShellRegions;
import org.keelmark.rules.common.steel.SteelGrade;

/**
 * Fills in what follows from a sheet's other columns. It never replaces a figure that the sheet
 * states.
 */
final class Derivations {
  private static final String YIELD = "yieldStress";
  private static final String MODULUS = "sectionModulus";
  private static final int MOST_DETAILS = 12;

  /**
   * The attached plating is taken no wider than this part of the span, which errs on the safe side.
   */
  private static final double BREADTH_OF_SPAN = 0.125;

  private final Table table;
  private final Notes notes;
  private final Map<String, Map<String, Object>> earlier = new HashMap<>();
  private final Map<List<String>, List<String>> rows = new LinkedHashMap<>();
  private final Map<List<String>, Set<String>> details = new HashMap<>();

  /**
   * @param filledIn the rows that the sheet adds its columns to
   */
  Derivations(Table table, List<Map<String, Object>> filledIn, Notes notes) {
    this.table = table;
    this.notes = notes;
    filledIn.forEach(row -> earlier.put(Cells.text(row.get("id")), row));
  }

  /** Whether a sheet with these columns can do without the field's. */
  static boolean follows(Field<?> field, Predicate<String> has) {
    return switch (field.id()) {
      case YIELD -> has.test("grade");
      case "region" -> has.test("zLow");
      case "profile", MODULUS, "webHeight", "webThickness", "flangeWidth", "flangeThickness" ->
          has.test("profile") || has.test(Extras.PROFILE.id());
      default -> field.target().isPresent();
    };
  }

  void apply(Calculator calculator, Map<String, Object> datasheet, List<Assembly.Item> items) {
    for (Assembly.Item item : items) {
      fromGrade(item.values());
      fromProfile(item);
    }
    if (calculator.alone() instanceof ShellRegions map && table.id().equals("plates")) {
      regions(calculator, map, datasheet, items);
    }
    rows.forEach(
        (key, ids) -> {
          Set<String> shown = details.getOrDefault(key, Set.of());
          String statement =
              "%s in %d %s of %s, %s%s."
                  .formatted(
                      Extras.column(table, key.get(0)).orElseThrow().label(),
                      ids.size(),
                      ids.size() == 1 ? "row" : "rows",
                      table.label(),
                      key.get(1),
                      shown.isEmpty()
                          ? ""
                          : shown.stream()
                              .limit(MOST_DETAILS)
                              .collect(
                                  joining(
                                      "; ",
                                      ": ",
                                      shown.size() > MOST_DETAILS ? "; and others" : "")));
          notes.derived.add(new Derived(table.id(), key.get(0), List.copyOf(ids), statement));
        });
  }

  private void fromGrade(Map<String, Object> row) {
    Object grade = Extras.has(table, "grade") ? row.get("grade") : row.remove("grade");
    if (!Extras.has(table, YIELD) || grade == null) {
      return;
    }
    if (grade.equals(Reading.REPORTED)) {
      row.putIfAbsent(YIELD, grade);
    }
    SteelGrade.find(grade.toString())
        .map(SteelGrade::nominalYield)
        .ifPresent(
            stress ->
                put(
                    row,
                    YIELD,
                    stress,
                    "as the grade's specified minimum",
                    grade + " " + Unit.N_MM2.format(stress)));
  }

  private void fromProfile(Assembly.Item item) {
    Map<String, Object> row = item.values();
    Object name = row.remove(Extras.PROFILE.id());
    if (name == null) {
      return;
    }
    Profile profile = Profile.of(name.toString()).orElse(null);
    if (profile == null) {
      notes.warn(
          item.origin().place(""),
          Names.quote(name)
              + " is no profile such as HP 200x10, FB 160x12, L 200x90x9/14 or T 600x13/200x18, so nothing was derived from it.");
      return;
    }
    String how = "from the profile's name";
    // Without a column for the flange, a bulb's whole depth is its web, which is the more slender.
    double height =
        profile.kind().equals("bulb") && !Extras.has(table, "flangeThickness")
            ? profile.depth()
            : profile.web();
    put(row, "profile", profile.kind(), how, "");
    put(row, "webHeight", down(height), how, name + " " + Unit.MM.format(down(height)));
    put(row, "depth", down(profile.depth()), how, "");
    put(row, "webThickness", profile.webThickness(), how, "");
    put(row, "flangeWidth", down(profile.flange()), how, "");
    put(row, "flangeThickness", down(profile.flangeThickness()), how, "");
    double slant = Math.sin(Math.toRadians(figure(row, "webAngle").orElse(90.0)));
    put(
        row,
        "shearArea",
        down(profile.shearArea() * slant),
        "as the profile's web without its flange, and without openings",
        "");
    if (!Extras.has(table, MODULUS) || row.containsKey(MODULUS)) {
      return;
    }
    Optional<Double> span = figure(row, "span");
    if (span.isEmpty()) {
      notes.warn(
          item.origin().place(""),
          "No section modulus was derived from "
              + Names.quote(name)
              + ", since its attached plating depends on the span.");
      return;
    }
    Optional<Double> plate =
        figure(row, "shellThickness")
            .or(() -> figure(row, "plateThickness"))
            .or(() -> askPlating(item));
    if (plate.isEmpty() || Reading.REPORTED.equals(row.get("spacing"))) {
      row.put(MODULUS, Reading.REPORTED);
      return;
    }
    double breadth =
        down(
            1000
                * Math.min(
                    BREADTH_OF_SPAN * span.get(), figure(row, "spacing").orElse(Double.MAX_VALUE)));
    double modulus = down(profile.modulus(breadth, plate.get()) * slant);
    put(
        row,
        MODULUS,
        modulus,
        "as the profile's elastic modulus on plating as wide as the lesser of the spacing and an eighth of the span",
        "%s on %s × %s mm, %s"
            .formatted(
                name, Cells.text(breadth), Cells.text(plate.get()), Unit.CM3.format(modulus)));
  }

  private Optional<Double> askPlating(Assembly.Item item) {
    String place = item.origin().place("");
    String id = "plating:" + table.id();
    Optional<String> answer =
        notes.ask(
            id,
            place,
            "A profile's section modulus depends on its attached plating. How thick, in mm, is the thinnest plate on these "
                + table.label().toLowerCase(Locale.ROOT)
                + "?",
            Map.of());
    Optional<Double> thickness =
        answer.flatMap(RawSheet::figure).filter(value -> value >= 3 && value <= 100);
    if (answer.isPresent() && thickness.isEmpty()) {
      Optional.ofNullable(notes.answered.remove(id))
          .ifPresent(question -> notes.questions.putIfAbsent(id, question));
    }
    return thickness;
  }

  private void regions(
      Calculator calculator,
      ShellRegions map,
      Map<String, Object> datasheet,
      List<Assembly.Item> items) {
    List<Assembly.Item> open =
        items.stream()
            .filter(
                item ->
                    !item.values().containsKey("region")
                        && !before(item.values()).containsKey("region")
                        && item.values().containsKey("zLow"))
            .toList();
    if (open.isEmpty()) {
      return;
    }
    Function<Rectangle, Optional<String>> regions;
    try {
      regions = map.regions(calculator.ship(datasheet));
    } catch (InvalidDatasheetException unfinished) {
      regions = box -> Optional.empty();
    }
    for (Assembly.Item item : open) {
      Map<String, Object> row = item.values();
      List<Double> edges =
          Stream.of("xAft", "xFwd", "zLow", "zHigh")
              .flatMap(id -> figure(row, id).stream())
              .toList();
      if (row.containsValue(Reading.REPORTED) && edges.size() < 4) {
        row.put("region", Reading.REPORTED);
      } else if (edges.size() == 4
          && edges.get(0) <= edges.get(1)
          && edges.get(2) <= edges.get(3)) {
        regions
            .apply(new Rectangle(edges.get(0), edges.get(1), edges.get(2), edges.get(3)))
            .ifPresentOrElse(
                region ->
                    put(
                        row,
                        "region",
                        region,
                        "from the plate's position, as the most demanding region that it reaches",
                        ""),
                () ->
                    notes.warn(
                        item.origin().place(""),
                        "The regions cannot be derived until the ship's figures and the limits of its regions are complete. Enter them, and load the file again."));
      }
    }
  }

  private void put(Map<String, Object> row, String id, Object value, String how, String detail) {
    Field<?> field = Extras.column(table, id).orElse(null);
    if (field == null || row.containsKey(id)) {
      return;
    }
    row.put(id, Cells.clean(field, value, "", null));
    List<String> key = List.of(id, how);
    rows.computeIfAbsent(key, each -> new ArrayList<>()).add(Cells.text(row.get("id")));
    if (!detail.isEmpty()) {
      details.computeIfAbsent(key, each -> new LinkedHashSet<>()).add(detail);
    }
  }

  private Optional<Double> figure(Map<String, Object> row, String id) {
    return row.getOrDefault(id, before(row).get(id)) instanceof Number number
        ? Optional.of(number.doubleValue())
        : Optional.empty();
  }

  private Map<String, Object> before(Map<String, Object> row) {
    return earlier.getOrDefault(Cells.text(row.get("id")), Map.of());
  }

  /** To a tenth, and never in the ship's favour. */
  private static double down(double value) {
    return Math.floor(value * 10 + 1e-6) / 10;
  }
}
