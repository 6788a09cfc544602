package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.datasheet.TableTerms;
import org.keelmark.datasheet.TableTerms.Heading;
import org.keelmark.drawing.Claim.Basis;
import org.keelmark.drawing.Claim.Weight;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;
import org.keelmark.rules.Field;
import org.keelmark.rules.Unit;

/** Reads the figures in one line of a label, such as "t=14,5 AH32" or "MBL 305 t", for one row. */
final class Callout {
  /** Digits, with any marks for decimals and thousands. */
  static final String DIGITS = "(?:\\d{1,3}(?: \\d{3})+(?= ?(?:[kK]N|[mM]3|$))|\\d+(?:[.,']\\d+)*)";

  static final String START = "(?<![\\p{L}\\d])";
  private static final String SOCIETY =
      "(?:(?:NV|VL|DNV|LR|BV|ABS?|GL|K|RINA|CCS|KR|NK|GR\\.?|GRADE)[ /:-]{0,2}|(?:MATERIAL|MATL?|STEEL|QUALITY|G[Üü]TE|WERKSTOFF|TO BE)[ .:=]{1,3})?";
  private static final String GRADE_WAS_HERE = "§";

  private static final Pattern OLD =
      pattern(
          START
              + "(?:WAS|FORMERLY|PREVIOUSLY|OLD|(?:CHANGED|INCREASED|REDUCED) FROM)\\b.*?(?:\\)|[>→]|(?<! );|\\b(NOW|NEW|IS|TO)\\b|$)|\\bFOR [^;]*\\b(READ)\\b|\\b(?:I\\.?L\\.?O|INSTEAD OF|IN LIEU OF)\\b[^;)]*");
  private static final Pattern NOTE_NUMBER = pattern("^\\d{1,2}[.)] (?=\\p{L}{3}| ?;)");
  private static final Pattern DOTTED =
      pattern("\\b(?:(H|B)\\.(P)|(F)\\.(B)|(CU)\\.? ?(M))\\b\\.?");
  private static final String VOLUME = "(?<digits>" + DIGITS + ")(?! ?%|\\d) ?(?:m3|cum|cbm)?";
  private static final String FILLING = "(?<filling>[89]\\d(?:\\.\\d)?) ?%";
  private static final List<Pattern> PART_FILLED =
      List.of(
          pattern(VOLUME + " ?(?:\\(|AT |@ ?|(?=[\\d.]+ ?%$))" + FILLING),
          pattern("(?<![\\d.,])" + FILLING + "[^\\d;]{0,16}" + VOLUME));
  private static final Pattern LINKING =
      pattern("(?:(?:^| )(?:IS|ARE|(?:TO|SHALL|WILL|MUST) BE|USE|OF))+$");
  private static final Pattern WITHDRAWN =
      pattern("\\d.*(?:\\(OLD\\)|\\b(?:SUPERSEDED|DELETED|CANCELLED|VOIDED|OBSOLETE)\\b)");
  private static final Pattern LIKE_ANOTHER =
      pattern("^[ ;:]*(?:SAME )?AS(?: ?$| \\p{L}{1,2}-?\\d)");
  private static final Pattern REFERENCE =
      pattern(
          START + "(?:(?:DWG|DRG|DRAWING)[ .]*(?:NO[ .]*)?\\S*\\d\\S*(?: [A-Z]$)?|([A-Z])-\\1\\b)");
  private static final Pattern ASIDE =
      pattern(
          START
              + "(?:P ?[&/+] ?S|\\d+ ?(?:OFF|PCS|NOS)|ICE[ -]CLASS \\w+|FRS?\\.? ?\\d+ ?(?:-|TO) ?\\d+)\\b");
  private static final Pattern FOOTNOTED = pattern("\\d\\*(?! ?\\d)");
  private static final Pattern MILD_STEEL =
      pattern(START + "(?:MILD STEEL|(?:NORMAL|ORDINARY) STRENGTH)\\b");
  private static final Pattern YIELD_STRESS =
      pattern(START + "(?:R ?EH ?=? ?([2-6]\\d[05])\\b|([2-6]\\d[05]) ?(?:MPA|N/MM2))");
  private static final Pattern RATIO = pattern(START + "1 ?: ?\\d+|\\d+ ?%");
  private static final Pattern STRONG_GRADE =
      pattern(
          "(?<!\\p{L})"
              + SOCIETY
              + "([ABDEF])(?:H[ -]?)?(27|32|36|40|4[267]|5[05]|6[29])(?:[SNW]|TM(?:CP)?|Z[123]5)?(?![\\p{L}\\d]|[.,]\\d)");
  private static final Pattern GRADE =
      Pattern.compile("(?<!\\p{L})(?i:" + SOCIETY + ")([ABDEF]H?)(?![\\p{L}\\d]| ?=|\\.\\p{L})");
  private static final Pattern OTHER_STEEL =
      Pattern.compile(
          START
              + "(?:[SQ] ?[2-6]\\d[05]\\w*|(?!REH)[A-Z]{1,3}H ?\\d+|H(?:32|36|40)|S[Tt] ?[345]\\d|HIGH TENSILE|(?<=\\d )[abde]$|HTS?\\d*|MS|[A-Z]{2,3}[ABDEF](?:\\d{2,3}| (?:27|32|36|40)))\\b");
  private static final Pattern ILLEGIBLE =
      pattern("[\\uFFFD\\p{No}\\p{Co}?]|(?<![\\d.,])[1357][/⁄](?:2|4|8|16)\\b");
  private static final Pattern NUMBER =
      Pattern.compile("(" + DIGITS + ")(?: ?(\\p{L}[\\p{L}/]*[23]?(?![\\p{L}\\d])|\"))?");
  private static final Pattern PLAIN = pattern("(?:[\\d .,=:()/]|PLATE|PL|THK|MM|GRADE|[TABDE])*+");
  private static final Pattern AMENDED =
      pattern(".*\\b(?:CHANGED?|(?:IN|DE)CREASED?|REDUCED?|AMENDED|ALTERED|REVISED|CORRECTED) TO");
  private static final Pattern STRAY_DIGITS =
      pattern("(?<=[\\p{L}\\d])\\d(?= ?[=:])|(?<=\\b[CM]?M)[23]\\b");

  private final Entry row;
  private final Place place;
  private final double size;
  private final List<Claim> claims = new ArrayList<>();
  private String text;
  private String wording = "";

  private Callout(Entry row, String text, Phrase phrase) {
    this.row = row;
    this.text = text;
    this.place = phrase.place();
    this.size = phrase.size();
  }

  /** What a text claims, which stands in this phrase. */
  static List<Claim> read(Entry row, String text, Phrase phrase) {
    Callout callout = new Callout(row, text, phrase);
    callout.read();
    return callout.claims;
  }

  /** Whether the text may hold a figure for any row. */
  static boolean mayHoldFigures(String text) {
    return text.chars().anyMatch(Character::isDigit)
        || (text.length() < 12 && (GRADE.matcher(text).find() || OTHER_STEEL.matcher(text).find()))
        || ILLEGIBLE.matcher(text).find()
        || MILD_STEEL.matcher(text).find()
        || !namedGrades(text).isEmpty();
  }

  /** The grades that are plainly such wherever they stand: "AH36" or "GRADE A", but not "A". */
  static List<String> namedGrades(String text) {
    return Stream.concat(
            STRONG_GRADE
                .matcher(text)
                .results()
                .map(found -> found.group(1) + "H" + found.group(2)),
            GRADE
                .matcher(text)
                .results()
                .filter(found -> found.group().length() > 3)
                .map(found -> found.group(1)))
        .map(grade -> grade.toUpperCase(Locale.ROOT))
        .toList();
  }

  /** Whether it gives a plate's figures and names no part, as "BKT t=12" does. */
  static boolean isPlain(String text) {
    return PLAIN.matcher(Sizes.PROFILE.matcher(ungraded(text)).replaceAll(" ")).matches();
  }

  /** The words that a figure is written with, which are the same for other rows. */
  static String wording(String text) {
    return GRADE.matcher(ungraded(text)).replaceAll("").replaceAll("[^\\p{L}()]+", " ").strip();
  }

  private static String ungraded(String text) {
    return STRONG_GRADE.matcher(text).replaceAll(" ");
  }

  static boolean isGrade(String text) {
    return STRONG_GRADE.matcher(text).matches() || GRADE.matcher(text).matches();
  }

  /** Whether nothing but numbers is written. */
  boolean isWordless() {
    return wording.matches("[xX]?");
  }

  private void read() {
    String whole = text.strip();
    take(NOTE_NUMBER, "", found -> {});
    take(DOTTED, "$1$2$3$4$5$6", found -> {});
    text =
        OLD.matcher(text)
            .replaceAll(found -> found.group(1) == null && found.group(2) == null ? " " : "; NOW ");
    wording = wording(text);
    row.stated().stream().filter(field -> field.unit().equals(Unit.M3)).forEach(this::partFilled);
    take(RATIO, " ", found -> {});
    take(REFERENCE, ";", found -> {});
    take(ASIDE, ";", found -> {});
    if (ILLEGIBLE.matcher(text).find()
        || WITHDRAWN.matcher(whole).find()
        || LIKE_ANOTHER.matcher(whole).find()
        || FOOTNOTED.matcher(text).find()) {
      row.stated().forEach(field -> doubt(field.id(), whole));
      return;
    }
    new Sizes(this, row, place).read();
    if (row.terms.isSteel()) {
      take(MILD_STEEL, GRADE_WAS_HERE, found -> strength(235, found.group()));
      take(
          YIELD_STRESS,
          GRADE_WAS_HERE,
          found ->
              strength(
                  Double.parseDouble(Objects.requireNonNullElse(found.group(1), found.group(2))),
                  found.group()));
      take(
          STRONG_GRADE,
          GRADE_WAS_HERE,
          found -> grade(found.group(1) + "H" + found.group(2), false));
      take(
          OTHER_STEEL,
          GRADE_WAS_HERE,
          found -> row.steel().ifPresent(field -> doubt(field, found.group())));
      String before = text;
      take(GRADE, GRADE_WAS_HERE, found -> plainGrade(found, before));
    }
    Matcher number = NUMBER.matcher(text);
    int from = 0;
    int next = 0;
    while (number.find(next)) {
      next = number.end(1);
      if (STRAY_DIGITS
          .matcher(text)
          .region(number.start(), text.length())
          .useTransparentBounds(true)
          .lookingAt()) {
        continue;
      }
      String after = Objects.requireNonNullElse(number.group(2), "").replace("\"", "in");
      boolean thick =
          after.matches("(?i)t|thk|thick") && row.terms.drawn(Terms.THICKNESS).isPresent();
      // In "16 s=350" the letter names the next figure.
      boolean unit =
          !thick && Terms.isUnit(after) && !text.substring(number.end()).matches(" ?=.*");
      next = unit || thick ? number.end() : next;
      int first = claims.size();
      number(
          thick ? "t" : text.substring(from, number.start()),
          number.group(1),
          unit ? Terms.plainUnit(after) : "",
          text.substring(next));
      String around = text.substring(0, next) + text.substring(next).replaceFirst("[\\d,;].*", "");
      if (row.terms.isSteel() && Subject.isAttached(around)) {
        // Before the id, as in "BKT B1 t=12", the word may name the row itself.
        boolean ofThePart = Subject.isAttached(around.replaceFirst(".* ; ", ""));
        claims
            .subList(first, claims.size())
            .replaceAll(ofThePart ? Claim::warning : Claim::unlessAgreed);
      }
      from = next;
    }
  }

  private void plainGrade(MatchResult found, String within) {
    boolean beside =
        within.substring(0, found.start()).matches("(?i).*\\d ?(mm|t|thk)?[ /(,;-]*")
            || within.substring(found.end()).matches("[ /),;-]*(t ?= ?)?\\d.*");
    if (beside || found.group().length() > 1) {
      grade(found.group(1), false);
    } else if (within.replaceAll("\\P{L}", "").length() == 1) {
      grade(found.group(1), true);
    }
  }

  private void number(String before, String digits, String unit, String after) {
    String name =
        before.replaceFirst("^.*[§;,(/|]", "").replaceAll("^[\\s:=)\\]–-]+|[\\s:=.\\[–-]+$", "");
    name = AMENDED.matcher(name).matches() ? "NOW" : LINKING.matcher(name).replaceFirst("");
    if (Subject.isPlain(name.replaceFirst("(?i)^.* OF ", ""))) {
      name = name.replaceFirst("(?i)^(.*) OF .*", "$1");
    }
    boolean graded = before.matches(".*§[ /),;-]*") || after.matches("[ /(,;-]*§.*");
    if (name.matches("(?i)PL|PLT|PLATE|NOW|NEW|.* PLT?|.*PLAT(?:ES|ING)")
        && (name.length() < 4 || Subject.isPlain(name))
        && row.terms.drawn(Terms.THICKNESS).isPresent()) {
      name = row.isPlausible(row.field(Terms.THICKNESS), digits, unit) ? "t" : "no";
    } else if (name.equals("NOW") || (Subject.isPlain(name) && (graded || !unit.isEmpty()))) {
      name = "";
    }
    if (name.matches("[sdeδ]")) {
      // It is a spacing or a diameter to most, but a thickness in some countries.
      row.terms
          .drawn(Terms.THICKNESS)
          .filter(
              field ->
                  !unit.equals("m") && !unit.equals("cm") && row.isPlausible(field, digits, unit))
          .flatMap(field -> row.number(field, digits, unit, place))
          .ifPresent(figure -> add(figure, Basis.PLAIN, Weight.WARNS));
    }
    List<String> words = List.of(name.split(" ", -1));
    for (int first = 0; first < words.size() && !name.isEmpty(); first++) {
      String ending = String.join(" ", words.subList(first, words.size()));
      if (row.terms.isForeign(ending) && !row.terms.namesIds(ending)) {
        return;
      }
      Optional<Heading> heading =
          row.terms.heading(ending).filter(found -> found.field().isDrawn());
      if (heading.isPresent()) {
        boolean sure =
            heading.get().sure()
                && words.subList(0, first).stream().noneMatch(TableTerms::isQualifier);
        boolean plain = !hasStrangeUnit(heading.get().field(), unit, after);
        row.number(
                heading.get().field(), digits, unit.isEmpty() ? heading.get().unit() : unit, place)
            .ifPresent(figure -> add(sure && plain ? figure : figure.doubted(), false));
        return;
      }
    }
    // Digits joined to an unknown name are part of it, as in DN50.
    boolean joined = unit.isEmpty() && before.matches(".*\\p{L}") && !after.matches(" ?§.*");
    if (!joined && !name.matches("(?i)no|pos")) {
      unnamed(digits, unit, graded, name);
    }
  }

  /** "7 psig" and "7 bar abs" are not 7 bar, though the word after the figure is not understood. */
  private boolean hasStrangeUnit(Field<?> field, String unit, String after) {
    if (!unit.isEmpty()) {
      return after.matches("(?i) ?\\(?(?:a|abs|absolute)\\b.*");
    }
    return !field.unit().equals(Unit.MM) && after.matches(" ?\\p{L}.*");
  }

  /** A figure that no known name explains: its unit, or the grade beside it, may. */
  private void unnamed(String digits, String unit, boolean graded, String name) {
    List<Field<?>> numeric =
        row.stated().stream().filter(field -> field.kind() == Field.Kind.NUMBER).toList();
    List<Field<?>> fitting =
        numeric.stream()
            .filter(
                field ->
                    unit.isEmpty() ? field.equals(numeric.get(0)) : Terms.converts(unit, field))
            .filter(field -> !row.terms.hasProfiles() || field.id().equals(Terms.THICKNESS))
            .toList();
    for (Field<?> field : fitting) {
      boolean thickness = field.id().equals(Terms.THICKNESS);
      if (row.isPlausible(field, digits, unit) || (!thickness && !unit.isEmpty())) {
        boolean sure = name.isEmpty() && fitting.size() == 1;
        boolean qualified = Stream.of(name.split(" ", -1)).anyMatch(TableTerms::isQualifier);
        row.number(field, digits, unit, place)
            .filter(
                figure -> (sure && !unit.isEmpty()) || figure.agrees() || !row.hasElsewhere(figure))
            .filter(figure -> !(thickness && name.matches("(?i)NET|REQ") && row.share(figure) < 1))
            .map(figure -> qualified && !sure ? figure.doubted() : figure)
            .ifPresent(
                figure ->
                    add(
                        figure,
                        unit.isEmpty() && !graded
                            ? Basis.NEARNESS
                            : sure ? Basis.PLAIN : Basis.UNIT,
                        sure
                            ? Weight.FULL
                            : unit.isEmpty() && !graded && name.matches(".*\\p{L}.*")
                                ? Weight.WARNS
                                : Weight.CONFIRMS));
      } else if (graded
          && thickness
          && claims.stream().noneMatch(claim -> claim.figure().field().equals(field.id()))
          && !text.matches(".*\\d[^\\d.,]+\\d.*")) {
        doubt(field.id(), digits);
      }
    }
  }

  /** A volume at 98 % confirms nothing, but must suit the whole. */
  private void partFilled(Field<?> volume) {
    for (Pattern pattern : PART_FILLED) {
      Matcher found = pattern.matcher(text);
      while (found.find()) {
        double filling = Double.parseDouble(found.group("filling")) / 100;
        row.number(volume, found.group("digits"), "", place)
            .filter(
                figure -> row.share(figure) > 0.25 && Math.abs(row.share(figure) - filling) > 0.006)
            .ifPresent(figure -> doubt(volume.id(), found.group()));
      }
      text = found.replaceAll(";");
    }
  }

  /** A strength confirms no grade, but may tell against one. */
  private void strength(double yieldStress, String shown) {
    row.steel().filter(field -> !row.yieldsAt(yieldStress)).ifPresent(field -> doubt(field, shown));
  }

  private void grade(String grade, boolean bare) {
    row.grade(grade.toUpperCase(Locale.ROOT), place).ifPresent(figure -> add(figure, bare));
  }

  void doubt(String field, String shown) {
    add(new Figure(field, shown, place, Agreement.DOUBTFUL), false);
  }

  void add(Figure figure, boolean bare) {
    add(figure, bare ? Basis.NEARNESS : Basis.PLAIN, Weight.FULL);
  }

  void add(Figure figure, Basis basis, Weight weight) {
    claims.add(new Claim(figure, basis, weight, size, wording));
  }

  /** Reads each match, and leaves a mark in its place. */
  void take(Pattern pattern, String mark, Consumer<MatchResult> reader) {
    pattern.matcher(text).results().forEach(reader);
    text = pattern.matcher(text).replaceAll(mark);
  }

  static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
