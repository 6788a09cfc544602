package org.keelmark.datasheet;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelmark.rules.Field;
import org.keelmark.rules.Names;

/** Finds the field that a header or a name means, and the unit that it states. */
final class Headers {
  private static final int LONGEST = 200;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}%°]+");
  private static final Pattern DECORATION =
      Pattern.compile("(?i)\\((?:optional|required)\\)|[*•:]+(?=\\s*(?:$|[(\\[]))");
  private static final Pattern WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BRACKETS =
      Pattern.compile("[(\\[]\\s*(.*?)\\s*[)\\]]", Pattern.DOTALL);

  /** What stability programs call the columns of a GZ curve. */
  private static final Map<String, List<String>> ALIASES =
      Map.of(
          "heel", List.of("Heel to starboard", "Heel to port", "Heel angle", "Angle of heel"),
          "gz", List.of("Righting lever", "Righting arm"));

  private static final Set<String> COMMENTARY =
      Set.of(
          "remark",
          "remarks",
          "note",
          "notes",
          "comment",
          "comments",
          "description",
          "no",
          "nr",
          "rev",
          "revision",
          "checked",
          "checkedby",
          "source",
          "status",
          "");

  /** A field, and the unit as written; the unit is not yet known to fit. */
  record Match(Field<?> field, String unit) {}

  private final List<Field<?>> fields;
  private final Map<String, Field<?>> byName = new HashMap<>();

  private final Map<String, Optional<Match>> matched = new HashMap<>();

  Headers(List<Field<?>> fields) {
    this.fields = fields;
    for (Field<?> field : fields) {
      ALIASES.getOrDefault(field.id(), List.of()).forEach(alias -> byName.put(fold(alias), field));
    }
    fields.stream()
        .collect(Collectors.groupingBy(field -> fold(field.label())))
        .forEach(
            (label, alike) ->
                byName.compute(label, (key, old) -> alike.size() == 1 ? alike.get(0) : null));
    fields.forEach(field -> byName.put(fold(field.id()), field));
  }

  List<Field<?>> fields() {
    return fields;
  }

  Optional<Match> match(String header) {
    return matched.computeIfAbsent(header, this::find);
  }

  private Optional<Match> find(String header) {
    if (header.length() > LONGEST || header.chars().noneMatch(Character::isLetter)) {
      return Optional.empty();
    }
    for (Field<?> field : fields) {
      if (field.id().equals(header)) {
        return Optional.of(new Match(field, ""));
      }
    }
    String text = Cells.trim(DECORATION.matcher(Cells.narrow(header)).replaceAll(""));
    Field<?> whole = byName.get(fold(text));
    if (whole != null) {
      // Folding drops signs, such as an inch mark or a unit in the wrong code page.
      String signs =
          bracketed(text)
              .filter(inside -> Cells.isNumeric(whole) && fold(inside).isEmpty())
              .orElse("");
      return Optional.of(new Match(whole, signs));
    }
    for (int split = text.length() - 1; split > 0; split--) {
      Field<?> field =
          " \n\r\u00A0,_/([".indexOf(text.charAt(split)) < 0
              ? null
              : byName.get(fold(text.substring(0, split)));
      if (field != null) {
        String rest = Cells.trim(text.substring(split).replaceFirst("^[\\s,_/]+", ""));
        String symbol = field.symbol();
        if (!symbol.isEmpty()
            && rest.startsWith(symbol)
            && rest.substring(symbol.length()).matches("(?s)|[\\s,]*[(\\[].*|,.*")) {
          // As the manual writes it: "Thickness, t" is not in tonnes.
          rest = Cells.trim(rest.substring(symbol.length()).replaceFirst("^,", ""));
          if (rest.isEmpty()) {
            return Optional.of(new Match(field, ""));
          }
        }
        String unit = unit(rest);
        if (unit.equals(symbol) && !Units.converts(unit, field.unit())) {
          return Optional.of(new Match(field, ""));
        }
        boolean fits =
            Cells.isNumeric(field) && (Units.isKnown(unit) || Units.converts(unit, field.unit()));
        if (fits || BRACKETS.matcher(rest).matches()) {
          return Optional.of(new Match(field, Cells.isNumeric(field) ? unit : ""));
        }
      }
    }
    return Optional.empty();
  }

  /** The name by which this very field is found again: its label, unless another shares it. */
  String nameOf(Field<?> field, String preferred) {
    boolean found =
        match(preferred)
            .filter(m -> m.field().equals(field) && Units.converts(m.unit(), field.unit()))
            .isPresent();
    return found ? preferred : field.id();
  }

  /** The field of which an unknown name may be a misspelling, a shortening or the symbol. */
  Optional<Field<?>> resembling(String header, Collection<Field<?>> candidates) {
    if (header.length() > LONGEST) {
      return Optional.empty();
    }
    String name = Cells.trim(BRACKETS.matcher(header).replaceAll(""));
    if (isCommentary(name)) {
      return Optional.empty();
    }
    return candidates.stream()
        .filter(
            field ->
                name.equalsIgnoreCase(field.symbol())
                    || resembles(name, field.id())
                    || resembles(name, field.label()))
        .min(Comparator.comparingInt(field -> Names.distance(fold(name), fold(field.id()))));
  }

  /** The field whose id or label this is, without anything else. */
  Optional<Field<?>> named(String name) {
    return Optional.ofNullable(byName.get(fold(name)));
  }

  /** A hint, only where the name is much like a field's. */
  String suggestion(String header) {
    return resembling(header, fields)
        .map(field -> " Did you mean " + Names.quote(field.id()) + "?")
        .orElse("");
  }

  /** What stands in the last brackets of a heading. */
  static Optional<String> bracketed(String heading) {
    return heading.length() > LONGEST
        ? Optional.empty()
        : BRACKETS
            .matcher(Cells.narrow(heading))
            .results()
            .map(found -> unit(found.group()))
            .reduce((first, last) -> last);
  }

  static boolean isCommentary(String name) {
    return COMMENTARY.contains(fold(name));
  }

  static boolean resembles(String name, String known) {
    String a = fold(name);
    String b = fold(known);
    if (Names.distance(a, b) <= Math.max(b.length() > 3 ? 2 : 1, b.length() / 3)
        && Names.distance(a, b) < Math.min(a.length(), b.length())) {
      return true;
    }
    return (a.length() >= 4 && b.contains(a))
        || (b.length() >= 4 && a.contains(b))
        || abbreviates(name, known);
  }

  /** The unit in "(mm)", "[mm]" or "in mm"; empty for a dash. */
  static String unit(String text) {
    Matcher brackets = BRACKETS.matcher(text);
    String unit = (brackets.matches() ? brackets.group(1) : text).replaceFirst("^in\\s+", "");
    return unit.matches("[-–—]+") ? "" : unit;
  }

  static String fold(String name) {
    String start = name.substring(0, Math.min(name.length(), LONGEST));
    return PUNCTUATION
        .matcher(Normalizer.normalize(start, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  /** Whether each word of the name begins a word of the known one, as in "Corr. add.". */
  private static boolean abbreviates(String name, String known) {
    List<String> words = words(known);
    return fold(name).length() >= 3
        && words(name).stream()
            .allMatch(word -> words.stream().anyMatch(each -> each.startsWith(word)));
  }

  private static List<String> words(String text) {
    return WORDS.splitAsStream(text).map(Headers::fold).filter(word -> !word.isEmpty()).toList();
  }
}
