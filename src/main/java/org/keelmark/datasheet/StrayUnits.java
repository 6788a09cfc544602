package org.keelmark.datasheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;

/**
 * Units that stand where none is read, as in a title "All loads in tonnes", and figures that can
 * only be in another unit. Which figures are meant is not known, so it is asked.
 */
final class StrayUnits {
  /** The folded titles of a column of units. */
  static final String TITLE =
      "units?|uom|unitofmeasure(ment)?|dim|dimension|einheit|jednostka|jm|едизм|单位|単位|단위";

  private static final int LONGEST = 400;
  private static final Pattern WORD = Pattern.compile("[^\\s,;:=()\\[\\]]+");

  /** What stands before a short unit that is no ordinary word or initial. */
  private static final Pattern CUE =
      Pattern.compile(
          "(?isu).*(?:(?:^|\\s)(?:in|are|en|em|w|i|в|units?|uom)\\s+|[,:=(\\[]\\s*|[x×] ?1000 )");

  private static final Pattern AFTER_FIGURE = Pattern.compile("(?s).*\\d\\s*");
  private static final Pattern TONS =
      Pattern.compile(
          "(?iu)tons?|tonn(e[nr]|eina|ia|ellate)?|tonnes?-?force|toneladas|tonach|тонн(ы|ах)?");
  private static final Pattern CENTIMETRES =
      Pattern.compile("(?iu)cms|([cz]ent[iíy]m[eèé]t|сантиметр)\\p{L}*");
  private static final Pattern MILLIMETRES =
      Pattern.compile("(?iu)(mill?[ií]m[eèé]t|миллиметр)\\p{L}*");

  /** Parts a unit from what it is joined to, as in "GZ/cm" and "单位cm". */
  private static final Pattern JOINT =
      Pattern.compile("(?<=[\\p{IsHan}\\p{IsHangul}])(?=[A-Za-z])|(?<=\\p{L})[/-](?=[cm]m\\b)");

  private static final Pattern FRAMES =
      Pattern.compile(
          "(?is).*\\b(frame (numbers?|nos?)|(in|are|by|as) (frames|spanten)|spantnummern?)\\b.*");
  private static final Pattern HORSEPOWER =
      Pattern.compile("(?i:b?hp|kcal/hr?|btu/hr?)|USRT|JRT|RT|TR");
  private static final Set<String> WORDS_TOO =
      Set.of("min", "second", "sec", "hour", "bar", "rad", "day");

  /** A unit that a title or a note names. */
  record Mention(String unit, String place) {}

  private final String scope;
  private final Notes notes;

  StrayUnits(String scope, Notes notes) {
    this.scope = scope;
    this.notes = notes;
  }

  static List<Mention> in(RawSheet sheet, List<RawSheet.Line> titles) {
    List<Mention> mentions = new ArrayList<>();
    for (RawSheet.Line line : titles) {
      line.filled().forEach(column -> find(line.text(column), sheet.place(line, column), mentions));
    }
    sheet
        .remarks()
        .forEach(
            line ->
                line.filled().forEach(column -> find(line.text(column), sheet.place(), mentions)));
    if (sheet.delimiter() == null) {
      find(sheet.name(), sheet.place(), mentions);
    }
    return mentions;
  }

  /** The units in a remark on one row. */
  static List<Mention> inRemark(String text, String place) {
    List<Mention> mentions = new ArrayList<>(beside(text, place));
    find(text, place, mentions);
    return mentions;
  }

  /** The unit in a cell that holds nothing else. */
  static List<Mention> beside(String text, String place) {
    String unit = text.length() > LONGEST ? "" : Headers.unit(text);
    return Units.isKnown(unit) || TONS.matcher(unit).matches()
        ? List.of(new Mention(unit, place))
        : List.of();
  }

  private static void find(String title, String place, List<Mention> mentions) {
    String text =
        Normalizer.normalize(
            title.substring(0, Math.min(title.length(), LONGEST)), Normalizer.Form.NFKC);
    if (FRAMES.matcher(text).matches()) {
      mentions.add(new Mention(FramePosition.UNIT, place));
    }
    text = JOINT.matcher(text).replaceAll(", ");
    Matcher word = WORD.matcher(text);
    while (word.find() && mentions.size() < Notes.MOST) {
      String unit = word.group().replaceFirst("[.!]$", "");
      if (!Units.isKnown(spelt(unit)) && !HORSEPOWER.matcher(unit).matches()) {
        continue;
      }
      String before = text.substring(0, word.start());
      boolean plain =
          unit.matches("mm|cm|kN|kg|kW|MW|MN|мм|см|(?i:inch)")
              || (unit.length() > 2
                  && !WORDS_TOO.contains(unit.toLowerCase(Locale.ROOT))
                  && unit.matches("[^.-]+"));
      boolean preposition =
          unit.matches("(?i)in|w") && word.end() < text.length() && text.charAt(word.end()) == ' ';
      if (!preposition
          && (CUE.matcher(before).matches()
              || (plain && !AFTER_FIGURE.matcher(before).matches()))) {
        mentions.add(new Mention(unit, place));
      }
    }
  }

  /** Whether the cell is a figure that states no unit. */
  static boolean isBare(Object value) {
    return value instanceof Number
        || (value instanceof String text
            && Quantity.of(text).filter(each -> each.unit().isEmpty()).isPresent());
  }

  /** Of these, the first that would make a bare figure of the field another figure. */
  static Optional<Mention> bearingOn(Field<?> field, List<Mention> mentions) {
    return mentions.stream()
        .filter(
            mention -> {
              String unit = spelt(mention.unit());
              if (unit.equals(FramePosition.UNIT)) {
                return FramePosition.suits(field);
              }
              return HORSEPOWER.matcher(unit).matches()
                  ? field.unit().dimension().equals("power")
                  : Units.converts(unit, field.unit())
                      && !Units.agree(unit, field.unit().symbol(), field.unit());
            })
        .findFirst();
  }

  /** The unit of a bare figure beside this mention; nothing until that is answered. */
  Optional<String> ask(Field<?> field, Mention mention) {
    String own = field.unit().symbol();
    String text =
        "This says %s, but %s has no unit of its own and would be read in %s. Which is it in?"
            .formatted(Names.quote(mention.unit()), field.label(), own);
    return ask(
        field,
        mention.unit(),
        mention.place(),
        text,
        Stream.of(spelt(mention.unit()), own)
            .filter(unit -> !HORSEPOWER.matcher(unit).matches())
            .toList());
  }

  /** Whole numbers under a heading such as "From" may be either. */
  Optional<String> framesOrMetres(Field<?> field, String heading, String place) {
    return ask(
        field,
        Headers.fold(heading),
        place,
        Names.quote(heading) + " has whole numbers and no unit. Are they frames or metres?",
        List.of(FramePosition.UNIT, field.unit().symbol()));
  }

  /** The unit that a heading states, if the field can take it; nothing until that is answered. */
  Optional<String> stated(Field<?> field, String unit, String place) {
    if (FramePosition.suits(field) && FramePosition.isHeading(unit)) {
      return Optional.of(FramePosition.UNIT);
    }
    boolean converts = Units.converts(unit, field.unit());
    String own = field.unit().symbol();
    if (converts
        && !unit.isEmpty()
        && unit.equals(field.symbol())
        && !Units.agree(unit, own, field.unit())) {
      return ask(
          field,
          unit,
          place,
          "%s is the symbol of %s, and also a unit. Which is it in?"
              .formatted(Names.quote(unit), field.label()),
          List.of(own, unit));
    }
    if (converts || own.isEmpty() || Units.isKnown(unit)) {
      return Optional.of(Units.checked(new Headers.Match(field, unit), place, notes));
    }
    return ask(
        field,
        unit,
        place,
        "%s is in %s, and %s cannot be converted to that. Which unit is meant?"
            .formatted(field.label(), own, Names.quote(unit)),
        Units.usualFor(field.unit()));
  }

  /**
   * Asks once about a column whose figures are mostly impossible, and all possible in another unit.
   */
  Optional<String> bySize(Field<?> field, String unit, List<Double> figures, String place) {
    if (unit.equals(FramePosition.UNIT)
        || field.range().isEmpty()
        || possible(field, unit, figures) * 2 >= figures.size()) {
      return Optional.of(unit);
    }
    List<String> fitting = new ArrayList<>(Units.usualFor(field.unit()));
    fitting.removeIf(other -> possible(field, other, figures) < figures.size());
    if (fitting.isEmpty()) {
      return Optional.of(unit);
    }
    String assumed = unit.isEmpty() ? field.unit().symbol() : unit;
    fitting.add(assumed);
    return ask(
        field,
        "size",
        place,
        "%s has no unit, and figures such as %s are not possible in %s. Which is it in?"
            .formatted(field.label(), Cells.text(Collections.max(figures)), assumed),
        fitting);
  }

  private static long possible(Field<?> field, String unit, List<Double> figures) {
    return figures.stream()
        .filter(
            figure ->
                Units.convert(BigDecimal.valueOf(figure), unit, field.unit())
                    .filter(field.range().orElseThrow()::contains)
                    .isPresent())
        .count();
  }

  /**
   * The evidence is part of the id, so that an answer is not carried over to a file that says
   * otherwise.
   */
  private Optional<String> ask(
      Field<?> field, String evidence, String place, String text, List<String> units) {
    Map<String, String> offered = new LinkedHashMap<>();
    units.forEach(
        unit -> offered.put(unit, unit.equals(FramePosition.UNIT) ? "Frame numbers" : unit));
    return notes.ask("unit:%s.%s:%s".formatted(scope, field.id(), evidence), place, text, offered);
  }

  private static String spelt(String unit) {
    if (TONS.matcher(unit).matches()) {
      return "tonnes";
    }
    if (Units.isKnown(unit)) {
      return unit;
    }
    return CENTIMETRES.matcher(unit).matches()
        ? "cm"
        : MILLIMETRES.matcher(unit).matches() ? "mm" : unit;
  }
}
