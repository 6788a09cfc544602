package org.keelmark.drawing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the rows' ids in phrases, whatever their letter case, hyphens, spaces and leading zeros.
 */
final class Ids {
  private static final Pattern ATOM = Pattern.compile("\\p{L}+|\\d+(?:[.,]\\d+)*");
  private static final Pattern COMPOUND = Pattern.compile("(?<=\\p{L}{3}) (?=\\p{L}{3})");
  private static final Pattern JOINT = Pattern.compile("[ _./()–-]{0,3}");

  /** What makes the next word the name of a sheet, a paper size or a grade, and of no row. */
  private static final Pattern OTHER_USE =
      Pattern.compile("(?i)(?:.*\\W)?(?:SIZE|FORMAT|PAPER|REV|ZONE|SHEET|GRADE|GR|NV|VL)[ .:-]*");

  /** What makes the next word the name of a view, or the place of another part. */
  private static final Pattern OBLIQUE =
      Pattern.compile(
          "(?i)(?:.*\\W)?(?:DETAIL|DET|SECTION|SECT|SEC|VIEW|SEE|ON|UNDER|BEHIND|IWO|IN WAY OF)[ .:-]*");

  /** "C5-C8", or "C5-8" where the last number cannot be a thickness with its grade. */
  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(\\p{L}+)-?(\\d{1,3}) ?(?:[–÷~…-]|\\.{2,3}|TO|THRU) ?"
              + "(?:(\\1)-?(\\d{1,3})(?![\\p{L}\\d])|(\\d{1,3})(?=:| t ?=| \\d|$))");

  private static final Pattern SHORT_LIST =
      Pattern.compile(
          "(?<![\\p{L}\\d])(\\p{L}+)-?(\\d{1,3}(?: ?[,&/] ?\\d{1,3}){1,20})(?=:| t ?=| \\d|$)");
  private static final Pattern JOINED = Pattern.compile("\\bPL(\\p{L}\\d+)\\b");
  private static final Pattern STRAKE =
      Pattern.compile(
          "(?i)\\bSTRAKE [\"'“]?(\\p{L})(?![\\p{L}\\d]| ?=)[\"'”]?"
              + "|(?<![\\p{L}\\d])[\"'“]?(\\p{L})[\"'”]?[ -]STRAKE\\b");

  /** "No.1 CARGO TANK (P)" or "TANK 1 PORT" for 1P, and "1 P/S" for a pair. */
  private static final Pattern SIDED =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d,]|\\d\\.)(?:NO[ .]*)?(\\d{1,2}) ?(?:(?:CARGO|OIL|TANK|TK|C\\.?O?\\.?T)[ .]*){0,3}"
              + "\\(?(P ?[&/+] ?S|PORT|STBD|STARBOARD|CENTRE|[PSC])(?![\\p{L}\\d]| ?=)\\)?");

  /** Other tanks are numbered as the cargo tanks are. */
  private static final String OTHER_TANK =
      "(?:W\\.?B\\.?T?|F\\.?[OW]\\.?T|(?:WATER )?BALLAST|FRESH WATER)\\b(?:[ .-]*(?:TANK|TK|NO))*[ .-]*";

  private static final Pattern OTHER_TANK_BEFORE =
      Pattern.compile("(?i)(?<![\\p{L}/])" + OTHER_TANK + "$");
  private static final Pattern OTHER_TANK_AFTER = Pattern.compile("(?i)[ -]" + OTHER_TANK);

  /** An id such as "CARGO TANK IV (P)". */
  private static final Pattern NUMBERED =
      Pattern.compile("([\\p{L} .-]{3,}[ .-])([IVX]+|[1-9]\\d*)(?: ?\\(?[PSC]\\)?)?");

  private static final Pattern FIGURE_LIKE =
      Pattern.compile("(?i)(?:T|PL|THK|FR|HP|FB|S|R|[ØøΦφ]|DN)\\W?\\d.*");

  private final Map<String, List<Entry>> rows = new HashMap<>();
  private final Set<String> shapes = new HashSet<>();
  private final Map<Entry, Pattern> longerNames = new LinkedHashMap<>();
  private final Map<Pattern, Set<String>> numberedNames = new HashMap<>();
  private int mostAtoms;

  Ids(List<Entry> entries) {
    Map<String, Set<String>> series = new HashMap<>();
    for (Entry row : entries) {
      List<MatchResult> atoms = atoms(Normalizer.normalize(row.id, Normalizer.Form.NFKC));
      rows.computeIfAbsent(key(atoms), key -> new ArrayList<>()).add(row);
      if (row.id.matches("\\p{L}{3,}[ _-]\\p{L}{3,}")) {
        // "STERN TOWLINE" and "STERN TOWING LINE" may be the row "stern-line".
        longerNames.put(
            row,
            Pattern.compile(
                "(?iu)\\b" + row.id.replaceFirst("[ _-]", "[ -]\\\\p{L}+[ -]?") + "\\b"));
      }
      Matcher numbered = NUMBERED.matcher(row.id);
      if (numbered.matches()) {
        String numeral = numbered.group(2).matches("\\d+") ? "\\d+" : "[IVX]+";
        series
            .computeIfAbsent(
                "(?iu)\\b"
                    + numbered.group(1).replaceAll("\\P{L}+", "[ .-]*")
                    + "("
                    + numeral
                    + ")\\b",
                key -> new HashSet<>())
            .add(numbered.group(2));
      }
      mostAtoms = Math.max(mostAtoms, atoms.size());
      if (atoms.size() > 1 && row.id.matches(".*\\d.*") && row.id.matches(".*\\p{L}.*")) {
        shapes.add(shape(row.id));
      }
    }
    series.forEach((name, numbers) -> numberedNames.put(Pattern.compile(name), numbers));
  }

  List<Mention> in(Phrase phrase, Layout layout) {
    String text = phrase.text();
    List<MatchResult> atoms = atoms(text);
    List<Mention> found = new ArrayList<>();
    int first = 0;
    while (first < atoms.size()) {
      int count = Math.min(mostAtoms, atoms.size() - first);
      List<Mention> here = List.of();
      for (; count > 0 && here.isEmpty(); count--) {
        here = match(phrase, atoms.subList(first, first + count));
      }
      found.addAll(here);
      first += count + 1;
    }
    found.removeIf(mention -> isPaperSize(mention, layout));
    RANGE.matcher(text).results().forEach(range -> addRange(phrase, range, found));
    SHORT_LIST.matcher(text).results().forEach(list -> addList(phrase, list, found));
    STRAKE.matcher(text).results().forEach(strake -> addStrake(phrase, strake, found));
    SIDED.matcher(text).results().forEach(tank -> addSided(phrase, tank, found));
    for (MatchResult joined :
        JOINED.matcher(text).results().filter(each -> named(each.group()).isEmpty()).toList()) {
      named(joined.group(1))
          .forEach(row -> found.add(new Mention(row, phrase, joined.start(), joined.end(), true)));
    }
    longerNames.forEach(
        (row, name) ->
            name.matcher(text)
                .results()
                .filter(
                    match ->
                        found.stream()
                            .noneMatch(
                                other ->
                                    other.start() < match.end() && other.end() > match.start()))
                .forEach(
                    match ->
                        found.add(new Mention(row, phrase, match.start(), match.end(), true))));
    found.removeIf(Ids::isAnotherTank);
    found.sort(Comparator.comparingInt(Mention::start));
    return found;
  }

  List<Entry> named(String id) {
    return rows.getOrDefault(key(atoms(id)), List.of());
  }

  List<Entry> ofStrake(String letter) {
    Pattern series = Pattern.compile("(?i)" + letter + "[ -]?\\d+");
    return rows.values().stream()
        .flatMap(List::stream)
        .filter(row -> !row.terms.hasProfiles() && series.matcher(row.id).matches())
        .toList();
  }

  /** "C6/7/8" may name C7 and C8 too. */
  private void addList(Phrase phrase, MatchResult list, List<Mention> found) {
    String[] numbers = list.group(2).split("\\D+", -1);
    for (int i = 1; i < numbers.length; i++) {
      for (Entry row : named(list.group(1) + numbers[i])) {
        found.add(new Mention(row, phrase, list.start(), list.end(), true));
      }
    }
  }

  /** In "1 P/S" the starboard tank is only implied, so the figure does not confirm it. */
  private void addSided(Phrase phrase, MatchResult tank, List<Mention> found) {
    boolean pair = tank.group(2).matches(".*[&/+].*");
    for (String side : pair ? List.of("P", "S") : List.of(tank.group(2).substring(0, 1))) {
      for (Entry row : named(tank.group(1) + side)) {
        if (found.stream().noneMatch(other -> other.row() == row)) {
          boolean oblique =
              pair || row.subjectOf(phrase.text().substring(0, tank.start())) == Subject.OTHER;
          found.add(new Mention(row, phrase, tank.start(), tank.end(), oblique));
        }
      }
    }
  }

  /** What is said of "STRAKE C" may hold for each of its plates. */
  private void addStrake(Phrase phrase, MatchResult strake, List<Mention> found) {
    if (found.stream().allMatch(other -> other.oblique() && other.end() <= strake.start())) {
      ofStrake(Objects.requireNonNullElse(strake.group(1), strake.group(2)))
          .forEach(row -> found.add(new Mention(row, phrase, strake.start(), strake.end(), true)));
    }
  }

  /** A range names every row from its first to its last. */
  private void addRange(Phrase phrase, MatchResult range, List<Mention> found) {
    boolean shortened = range.group(3) == null;
    int first = Integer.parseInt(range.group(2));
    int last = Integer.parseInt(range.group(shortened ? 5 : 4));
    boolean isOneId =
        found.stream()
            .anyMatch(mention -> mention.start() <= range.start() && mention.end() >= range.end());
    if (isOneId || last - first < (shortened ? 1 : 2)) {
      return;
    }
    if (!shortened) {
      found.removeIf(mention -> mention.start() >= range.start() && mention.end() <= range.end());
    }
    boolean oblique =
        shortened || OBLIQUE.matcher(phrase.text().substring(0, range.start())).matches();
    for (int number = first; number <= last; number++) {
      for (Entry row : named(range.group(1) + number)) {
        found.add(new Mention(row, phrase, range.start(), range.end(), oblique));
      }
    }
  }

  /** Whether the phrase begins like the id of a row that the datasheet does not have. */
  boolean looksLikeOne(Phrase phrase) {
    String word = phrase.words().get(0).text().replaceFirst("[:,;]$", "");
    return hasAnotherNumber(phrase.text())
        || (shapes.contains(shape(word))
            && !Callout.isGrade(word)
            && !isThickness(word)
            && !(FIGURE_LIKE.matcher(word).matches() && isNewSeries(word)));
  }

  /** Whether it has the name of some rows with a number that none of them has. */
  private boolean hasAnotherNumber(String text) {
    return numberedNames.entrySet().stream()
        .anyMatch(
            name ->
                name.getKey()
                    .matcher(text)
                    .results()
                    .filter(
                        found ->
                            !text.substring(found.end())
                                .matches("(?i)[.,]\\d.*| ?(?:mm|m3|t|[ABDEF]H?\\d*)\\b.*"))
                    .anyMatch(
                        found ->
                            !name.getValue().contains(found.group(1).toUpperCase(Locale.ROOT))));
  }

  /** Whether the words name a strake by its letter, or begin like an id. */
  boolean namesAny(Phrase phrase) {
    return STRAKE.matcher(phrase.text()).find() || looksLikeOne(phrase);
  }

  /** "d14" is a thickness where the ids are in capitals. */
  private boolean isThickness(String word) {
    return word.matches("[sdetδ]\\d.*")
        && rows.values().stream()
            .flatMap(List::stream)
            .noneMatch(row -> row.id.startsWith(word.substring(0, 1)));
  }

  private boolean isNewSeries(String word) {
    String letters = key(atoms(word).subList(0, 1)) + " ";
    return rows.keySet().stream().noneMatch(key -> key.startsWith(letters));
  }

  private List<Mention> match(Phrase phrase, List<MatchResult> atoms) {
    List<Entry> named = rows.get(key(atoms));
    if (named == null) {
      return List.of();
    }
    String text = phrase.text();
    int start = atoms.get(0).start();
    int last = atoms.get(atoms.size() - 1).end();
    int end =
        text.substring(start, last).contains("(") && text.startsWith(")", last) ? last + 1 : last;
    String before = text.substring(0, start);
    String after = text.substring(end);
    // Neither "C7A", "C7-1" nor "501-C7" need be C7, but "C7-16-AH32" is.
    boolean oblique =
        (before.matches(".*[\\p{L}\\d]|.*\\d[_-]") && !before.matches(".*\\p{L}\\d+-"))
            || after.matches("[\\p{L}\\d'].*|[_-]\\d+|[_-]\\p{L}+(?: .*)?|[_-]\\d+ .*")
            || OBLIQUE.matcher(before).matches();
    if (OTHER_USE.matcher(before).matches()) {
      return List.of();
    }
    String written = text.substring(start, end);
    for (int i = 1; i < atoms.size(); i++) {
      if (!JOINT.matcher(text.substring(atoms.get(i - 1).end(), atoms.get(i).start())).matches()) {
        return List.of();
      }
    }
    List<Entry> exact = named.stream().filter(row -> row.id.equals(written)).toList();
    return (exact.isEmpty() ? named : exact)
        .stream()
            // "A 16" is a grade and a thickness, and not the plate A16.
            .filter(
                row ->
                    !(written.matches("[ABDEFt][ /(-]+\\d+")
                        && !exact.contains(row)
                        && !written.matches(".-\\d+")))
            .map(row -> new Mention(row, phrase, start, end, oblique))
            .filter(
                mention ->
                    !mention.needsTable()
                        || text.replaceAll("(?i)^(no|tank)\\.? ?|\\.$", "").equals(written))
            .toList();
  }

  private static boolean isAnotherTank(Mention mention) {
    return mention.row().terms.drawn("volume").isPresent()
        && mention.row().id.matches("\\d.*")
        && !mention.phrase().text().matches("(?i).*\\bCARGO\\b.*")
        && (OTHER_TANK_BEFORE.matcher(mention.before()).find()
            || OTHER_TANK_AFTER.matcher(mention.after()).lookingAt());
  }

  private static boolean isPaperSize(Mention mention, Layout layout) {
    Phrase phrase = mention.phrase();
    return phrase.text().matches("A[0-4]")
        && layout.near(phrase, 6, 2).stream()
            .anyMatch(
                other ->
                    other.text().matches("(?i)(?:(?:paper|sheet) )?(?:size|format|paper)[.:]?")
                        && layout.near(phrase, 1, 2).stream()
                            .noneMatch(next -> next.text().matches("[A-Z]\\d")));
  }

  private static List<MatchResult> atoms(String text) {
    return ATOM.matcher(text).results().toList();
  }

  private static String key(List<MatchResult> atoms) {
    return atoms.stream()
        .map(atom -> atom.group().toUpperCase(Locale.ROOT))
        .map(atom -> atom.startsWith("0") ? atom.replaceFirst("^0+(?=\\d)", "") : atom)
        .collect(Collectors.joining(" "))
        .transform(key -> COMPOUND.matcher(key).replaceAll(""));
  }

  private static String shape(String id) {
    return id.replaceAll("\\p{L}", "A").replaceAll("\\d+", "9");
  }
}
