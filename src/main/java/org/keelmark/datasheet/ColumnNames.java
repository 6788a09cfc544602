package org.keelmark.datasheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Field;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;

/**
 * Finds the column that a yard's own heading means: by a usual name, a symbol, or either of two
 * languages.
 */
final class ColumnNames {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?s)(.+?)(?:[\\s,_]+in)?[\\s,_]+(\\S+)");
  private static final Pattern LANGUAGES =
      Pattern.compile(
          "\\s*[/|\\n]\\s*|(?<=[\\p{IsHan}\\p{IsHangul}\\p{IsCyrillic}])\\s*(?=[A-Za-z])|(?<=[A-Za-z.])\\s*(?=[\\p{IsHan}\\p{IsHangul}\\p{IsCyrillic}])");
  private static final Pattern FRAME_WORD =
      Pattern.compile("(?i)\\b(?:frames?|fr|spt|spant)\\b\\.?(?:\\s*(?:no|nr)\\b\\.?)?");

  /** How surely a heading means its field. */
  enum Fit {
    /** By the field's id or label. */
    EXACT,
    USUAL,
    /** It names the field, with words that may make it another figure: "Thickness, net". */
    DOUBTFUL
  }

  /** A field, and the unit as written. */
  record Guess(Field<?> field, String unit, Fit fit) {
    Guess atMost(Fit limit) {
      return fit.compareTo(limit) >= 0 ? this : new Guess(field, unit, limit);
    }

    Guess in(String other) {
      return new Guess(field, other, fit);
    }
  }

  final Headers headers;
  final @Nullable Table table;
  private final List<Field<?>> targets = new ArrayList<>();
  private final Map<String, Field<?>> usual = new HashMap<>();
  private final Map<String, Optional<Guess>> guessed = new HashMap<>();

  /** For the ship's fields, which go only by their own names. */
  ColumnNames(Headers fields) {
    headers = fields;
    table = null;
    targets.addAll(fields.fields());
  }

  ColumnNames(Table table) {
    this.table = table;
    headers = new Headers(table.columns());
    targets.addAll(table.columns());
    targets.addAll(Extras.of(table));
    for (Field<?> field : targets) {
      Vocabulary.of(field.equals(Extras.PROFILE) ? "profile" : field.id())
          .forEach(name -> usual.putIfAbsent(name, field));
    }
    if (table.id().equals("conditions")) {
      Vocabulary.of("condition").forEach(name -> usual.putIfAbsent(name, table.columns().get(0)));
      usual.put("loadingcondition", table.columns().get(0));
    }
  }

  /** Begins the ids of questions. */
  String scope() {
    return table == null ? "ship" : table.id();
  }

  /** The table's columns, and the {@link Extras}. */
  List<Field<?>> targets() {
    return targets;
  }

  Optional<Guess> guess(String heading) {
    if (heading.length() > LONGEST
        || heading.chars().noneMatch(c -> Character.isLetter(c) || c == '№')) {
      return Optional.empty();
    }
    return guessed.computeIfAbsent(heading, this::find);
  }

  private Optional<Guess> find(String heading) {
    Optional<Guess> exact =
        headers.match(heading).map(match -> new Guess(match.field(), match.unit(), Fit.EXACT));
    if (table == null
        || exact.filter(guess -> Units.converts(guess.unit(), guess.field().unit())).isPresent()) {
      return exact;
    }
    return parse(Normalizer.normalize(heading, Normalizer.Form.NFKC).replace('\r', '\n'))
        .or(() -> exact);
  }

  private Optional<Guess> parse(String heading) {
    String unit = "";
    List<String> asides = new ArrayList<>();
    for (String inside :
        BRACKETS
            .matcher(heading)
            .results()
            .map(found -> Headers.unit(found.group(1).strip()))
            .toList()) {
      if (FramePosition.isHeading(inside)) {
        unit = FramePosition.UNIT;
      } else if (Units.isKnown(inside)) {
        // Of "Thickness (t) [mm]", the last is the unit.
        unit = inside;
      } else if (!inside.isEmpty()) {
        asides.add(inside);
      }
    }
    String name = BRACKETS.matcher(heading).replaceAll(" ").strip();
    Optional<Guess> guess = named(name);
    Matcher last = LAST_WORD.matcher(name);
    if (unit.isEmpty() && last.matches() && Units.isKnown(last.group(2))) {
      Optional<Guess> shorter =
          named(last.group(1))
              .filter(
                  each ->
                      Cells.isNumeric(each.field())
                          && !each.field().symbol().equals(last.group(2)));
      if (shorter.isPresent()
          && guess.filter(whole -> !whole.field().equals(shorter.get().field())).isEmpty()) {
        guess = shorter;
        unit = last.group(2);
      }
    }
    if (guess.isEmpty() && FRAME_WORD.matcher(name).find()) {
      guess =
          named(FRAME_WORD.matcher(name).replaceAll(" ").strip())
              .filter(each -> FramePosition.suits(each.field()));
      unit = unit.isEmpty() ? FramePosition.UNIT : unit;
    }
    if (guess.isEmpty() && asides.size() == 1 && !isAscii(name)) {
      guess = named(asides.remove(0));
    }
    String stated = unit;
    return guess
        .map(found -> withAsides(found.in(Cells.isNumeric(found.field()) ? stated : ""), asides))
        // "Z (m)" is a height, and no section modulus.
        .filter(
            found ->
                !Units.isKnown(found.unit()) || Units.converts(found.unit(), found.field().unit()));
  }

  private Guess withAsides(Guess found, List<String> asides) {
    Guess guess = found;
    for (String aside : asides) {
      Field<?> field = guess.field();
      if (aside.equals(field.symbol())
          || named(aside).filter(each -> each.field().equals(field)).isPresent()) {
        continue;
      }
      if (isQualifier(aside)) {
        guess = guess.atMost(qualified(field, List.of(aside)));
      } else if (Cells.isNumeric(field) && guess.unit().isEmpty()) {
        guess = guess.in(aside);
      } else if (Cells.isNumeric(field) && isAscii(aside)) {
        guess = guess.atMost(Fit.DOUBTFUL);
      }
    }
    return guess;
  }

  /** A name without its unit, in one language or two. */
  private Optional<Guess> named(String name) {
    Optional<Guess> whole = inOneLanguage(name);
    List<String> parts = LANGUAGES.splitAsStream(name).filter(part -> !part.isBlank()).toList();
    if (whole.isPresent() || parts.size() != 2) {
      return whole;
    }
    Optional<Guess> first = inOneLanguage(parts.get(0));
    Optional<Guess> second = inOneLanguage(parts.get(1));
    if (first.isPresent() && second.isPresent()) {
      return first
          .filter(one -> one.field().equals(second.get().field()))
          .map(one -> one.atMost(second.get().fit()));
    }
    // The other half may be no translation, as in "Coating" over "thickness", or be a unit.
    String other = parts.get(first.isPresent() ? 1 : 0);
    boolean translation =
        (!isAscii(other) || name.contains(" / "))
            && !Vocabulary.mentions("other", other)
            && !Units.isKnown(other);
    return first.or(() -> second).map(one -> translation ? one : one.atMost(Fit.DOUBTFUL));
  }

  private Optional<Guess> inOneLanguage(String name) {
    Optional<Field<?>> plain = plain(name);
    if (plain.isPresent()) {
      return plain.map(field -> new Guess(field, "", Fit.USUAL));
    }
    List<String> words =
        new ArrayList<>(
            Vocabulary.words(
                name.replaceAll("(?i)\\bas[ _-](?=built|fitted)", "").replace(" %", "%")));
    List<String> qualifiers = words.stream().filter(ColumnNames::isQualifier).toList();
    words.removeAll(qualifiers);
    Optional<Field<?>> field = plain(String.join(" ", words));
    if (field.isEmpty() && words.size() > 1) {
      // A name and its symbol, as "Thk t".
      Optional<Field<?>> symbol = plain(words.get(words.size() - 1));
      field =
          plain(String.join(" ", words.subList(0, words.size() - 1)))
              .filter(each -> symbol.equals(Optional.of(each)));
    }
    return field.map(each -> new Guess(each, "", qualified(each, qualifiers)));
  }

  private Optional<Field<?>> plain(String name) {
    List<Field<?>> symbols =
        targets.stream()
            .filter(
                field ->
                    !name.isEmpty()
                        && field.symbol().replace("_", "").equals(name.replaceAll("[_ ]", ""))
                        && !field.symbol().isEmpty())
            .toList();
    return headers
        .named(name)
        .or(() -> symbols.size() == 1 ? Optional.of(symbols.get(0)) : Optional.empty())
        .or(() -> Optional.ofNullable(usual.get(Headers.fold(name))));
  }

  /** Whether the text says only which of several such figures a column holds. */
  static boolean isQualifier(String text) {
    return Vocabulary.is("offered", text)
        || Vocabulary.is("other", text)
        || text.matches("\\d{2,3} ?%");
  }

  private static Fit qualified(Field<?> field, List<String> qualifiers) {
    List<String> own = Vocabulary.words(field.label().toLowerCase(Locale.ROOT));
    boolean net = (field.label() + " " + field.help()).matches("(?is).*\\bnet\\b.*");
    for (String qualifier : qualifiers) {
      // Beside a thickness, "corr." is corrosion.
      boolean offered =
          Vocabulary.is("offered", qualifier)
              && !net
              && !(field.unit().equals(Unit.MM) && Headers.fold(qualifier).startsWith("corr"));
      if (!offered && !own.contains(qualifier.toLowerCase(Locale.ROOT))) {
        return Fit.DOUBTFUL;
      }
    }
    return Fit.USUAL;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 128);
  }
}
