package org.keelmark.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.datasheet.Cells;
import org.keelmark.datasheet.Units;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;
import org.keelmark.rules.Field;
import org.keelmark.rules.FieldValues;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.steel.SteelGrade;

/** A row of the datasheet, which says how a figure on the drawing stands to its own. */
final class Entry {
  private static final String YIELD = "yieldStress";

  /** Rounding that hides more than this share of a figure confirms nothing. */
  private static final double COARSEST = 0.02;

  /** Tonnes are converted with 9.81 by some and with 9.80665 by others. */
  private static final double GRAVITY_SLACK = 3.5e-4;

  private static final Pattern QUANTITY = Pattern.compile("(\\d[\\d.,' ]*?) ?((?<= )\\p{L}\\S*|)");

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  final Terms terms;
  final String id;
  final List<Sighting> sightings = new ArrayList<>();

  /** What the drawing says against it without naming it. */
  final List<Figure> strays = new ArrayList<>();

  /** The fields whose figures the yard has pointed at. */
  final Set<String> linked = new HashSet<>();

  /** Its table's name and its own words, in capitals. */
  final String description;

  private final Map<String, Subject> subjects = new HashMap<>();
  private final Map<String, Object> values = new HashMap<>();

  Entry(Terms terms, String id, Map<?, ?> row) {
    this.terms = terms;
    this.id = id;
    for (Field<?> field : terms.table.columns()) {
      Optional.ofNullable(row.get(field.id()))
          .flatMap(raw -> FieldValues.convert(field, raw))
          .ifPresent(value -> values.put(field.id(), value));
    }
    description = (terms.table.id() + " " + row.values()).toUpperCase(Locale.ROOT);
  }

  Subject subjectOf(String words) {
    return subjects.computeIfAbsent(
        DIGITS.matcher(words).replaceAll("9"), text -> Subject.of(text, this));
  }

  boolean owns(Link link) {
    return link.table().equals(terms.table.id())
        && link.row().equals(id)
        && terms.drawn(link.field()).isPresent();
  }

  /** Equal for rows on which any lettering has the same bearing. */
  List<?> figures() {
    return Arrays.asList(
        terms,
        terms.drawn.stream().map(field -> values.get(field.id())).toList(),
        values.get(YIELD),
        profile());
  }

  /** The id of its kind of profile, such as "flat-bar"; empty if it gives none. */
  String profile() {
    return values
        .getOrDefault(Terms.PROFILE, "")
        .toString()
        .toLowerCase(Locale.ROOT)
        .replace('_', '-');
  }

  /** NaN if the row has no such number. */
  double value(String fieldId) {
    return values.get(fieldId) instanceof Double value ? value : Double.NaN;
  }

  /** The drawn figure as a share of the row's; NaN for a grade or a profile. */
  double share(Figure figure) {
    return share(figure, field(figure.field()));
  }

  private double share(Figure figure, Field<?> field) {
    Matcher shown = QUANTITY.matcher(figure.shown());
    return !shown.matches()
        ? Double.NaN
        : readings(shown.group(1)).stream()
            .flatMap(number -> Units.convert(number, shown.group(2), field.unit()).stream())
            .map(drawn -> drawn / value(field.id()))
            .min(Comparator.comparingDouble(share -> Math.abs(Math.log(share))))
            .orElse(Double.NaN);
  }

  /** Whether the row has this very figure in a column that is not drawn, as a design load. */
  boolean hasElsewhere(Figure figure) {
    Unit unit = field(figure.field()).unit();
    return terms.table.columns().stream()
        .filter(field -> !field.isDrawn() && field.unit().equals(unit) && !unit.equals(Unit.MM))
        .anyMatch(field -> Math.abs(share(figure, field) - 1) < 0.002);
  }

  /** The drawn fields of which the row gives a value. */
  List<Field<?>> stated() {
    return terms.drawn.stream().filter(this::states).toList();
  }

  boolean states(Field<?> field) {
    return values.containsKey(field.id());
  }

  Field<?> field(String fieldId) {
    return terms.table.columns().stream()
        .filter(field -> field.id().equals(fieldId))
        .findFirst()
        .orElseThrow();
  }

  String display(String fieldId) {
    Object value = values.get(fieldId);
    return value instanceof Double
        ? (Cells.text(value) + " " + field(fieldId).unit().symbol()).strip()
        : value == null ? "" : field(fieldId).display(value);
  }

  /** The field that a grade on the drawing is held to. */
  Optional<String> steel() {
    return Stream.of(Terms.GRADE, YIELD)
        .filter(values::containsKey)
        .findFirst()
        .filter(any -> terms.isSteel());
  }

  Optional<Figure> grade(String grade, Place place) {
    return steel().map(field -> new Figure(field, grade, place, steelAgreement(field, grade)));
  }

  boolean yieldsAt(double stress) {
    return values.get(YIELD) instanceof Double stated
        ? stated == stress
        : SteelGrade.find(display(Terms.GRADE))
            .map(SteelGrade::nominalYield)
            .filter(nominal -> nominal == stress)
            .isPresent();
  }

  private Agreement steelAgreement(String field, String drawn) {
    String stated = display(Terms.GRADE);
    if (field.equals(Terms.GRADE) && stated.equals(drawn)) {
      return Agreement.AGREES;
    }
    SteelGrade grade = SteelGrade.find(drawn).orElse(null);
    boolean family = stated.endsWith("H") && drawn.startsWith(stated);
    if (grade == null || (drawn.endsWith("H") && stated.startsWith(drawn))) {
      return Agreement.DOUBTFUL;
    }
    if (field.equals(Terms.GRADE) && !family) {
      return Agreement.DIFFERS;
    }
    if (!(values.get(YIELD) instanceof Double stress)) {
      return Agreement.AGREES;
    }
    return grade.nominalYield() == null
        ? Agreement.DOUBTFUL
        : stress.equals(grade.nominalYield()) ? Agreement.AGREES : Agreement.DIFFERS;
  }

  /** A size from a profile's name, which may be given in either of two ways. */
  Optional<Figure> size(String fieldId, double size, double orElse, String name, Place place) {
    if (terms.drawn(fieldId).isEmpty() || !(values.get(fieldId) instanceof Double stated)) {
      return Optional.empty();
    }
    // The web of a bulb flat is worked out, and a datasheet rounds it.
    double slack = size == orElse ? 0.051 : 0.51;
    boolean same = Math.abs(stated - size) < slack || Math.abs(stated - orElse) < 0.051;
    // The web of HP 200 is 180 high, but so is HP 180.
    if (same
        && stated != orElse
        && size != orElse
        && stated % 20 == 0
        && !(value("flangeWidth") > 0)) {
      return Optional.of(new Figure(fieldId, name, place, Agreement.DOUBTFUL));
    }
    return Optional.of(
        new Figure(fieldId, name, place, same ? Agreement.AGREES : Agreement.DIFFERS));
  }

  /** Whether such a figure could be this field's at all. */
  boolean isPlausible(Field<?> field, String digits, String unit) {
    double stated = value(field.id());
    return readings(digits).stream()
        .flatMap(number -> Units.convert(number, unit, field.unit()).stream())
        .anyMatch(
            value ->
                field.id().equals(Terms.THICKNESS)
                    ? value >= 3 && value <= Math.max(100, stated)
                    : value > stated / 4 && value < stated * 4);
  }

  /** A number as written, in a unit that may be unstated. */
  Optional<Figure> number(Field<?> field, String digits, String unit, Place place) {
    if (!(values.get(field.id()) instanceof Double stated)) {
      return Optional.empty();
    }
    Agreement agreement = compare(field, stated, digits, unit);
    if (agreement == Agreement.DIFFERS
        && unit.isEmpty()
        && Stream.of("t", "kN", "MPa", "kPa", "mbar", "m", "in", "l")
            .anyMatch(other -> compare(field, stated, digits, other) == Agreement.AGREES)) {
      agreement = Agreement.DOUBTFUL;
    }
    String written = unit.isEmpty() && field.unit().equals(Unit.MM) ? "mm" : unit;
    return Optional.of(new Figure(field.id(), (digits + " " + written).strip(), place, agreement));
  }

  private static Agreement compare(Field<?> field, double stated, String digits, String unit) {
    double scale = Units.convert(BigDecimal.ONE, unit, field.unit()).orElse(Double.NaN);
    BigDecimal drawn =
        readings(digits).stream()
            .min(
                Comparator.comparingDouble(
                    each -> Math.abs(Math.log(each.doubleValue() * scale / stated))))
            .orElse(null);
    if (drawn == null || Double.isNaN(scale)) {
      return Agreement.DOUBTFUL;
    }
    double apart = Math.abs(drawn.doubleValue() * scale - stated);
    double rounding = drawn.ulp().doubleValue() * scale / 2;
    if (field.unit().equals(Unit.MM)) {
      // Plates come in half millimetres, so 14 is no rounding of 14.5, and hardly of 14.3.
      return apart < 0.051 && apart <= rounding + 1e-9
          ? Agreement.AGREES
          : apart < rounding - 1e-9 ? Agreement.DOUBTFUL : Agreement.DIFFERS;
    }
    boolean weight =
        field.unit().dimension().equals("force") && Math.abs(Math.log10(scale) % 1) > 1e-6;
    if (apart > rounding + stated * (weight ? GRAVITY_SLACK : 1e-9)) {
      return Agreement.DIFFERS;
    }
    // Nor is 7 bar a rounding of 7.5.
    return apart <= COARSEST * Math.abs(stated)
        ? Agreement.AGREES
        : apart < rounding - 1e-9 ? Agreement.DOUBTFUL : Agreement.DIFFERS;
  }

  /** What the digits may mean: "1,250" is either of two numbers, a thousandfold apart. */
  private static List<BigDecimal> readings(String digits) {
    String plain = digits.replaceAll("[ ']", "");
    List<BigDecimal> numbers = new ArrayList<>();
    if (plain.matches("\\d*[.,]?\\d+")) {
      numbers.add(new BigDecimal(plain.replace(',', '.')));
    }
    if (plain.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")) {
      numbers.add(new BigDecimal(plain.replace(",", "")));
    }
    if (plain.matches("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?")) {
      numbers.add(new BigDecimal(plain.replace(".", "").replace(',', '.')));
    }
    return numbers;
  }
}
