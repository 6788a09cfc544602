package org.keelmark.drawing;

import static org.keelmark.drawing.Subject.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.drawing.Claim.Basis;

/**
 * One clause of lettering that may hold a figure, with the words that lead up to it.
 *
 * @param leading the clauses and lines before it, the nearest first
 * @param trailing the rest of its note, as far as it has no figures of its own
 * @param lines its whole note
 * @param listed whether its subject stands apart at its left, as in a list
 */
record Remark(
    Phrase phrase,
    String clause,
    List<String> leading,
    String trailing,
    List<Phrase> lines,
    boolean listed) {
  /** The width of a list's column, in sizes of the letters. */
  private static final double COLUMN = 20;

  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*");
  private static final Pattern MEASURED = Pattern.compile("\\d ?\\p{L}|\\p{L}[ .:=]*\\d");
  private static final Pattern CLAUSES =
      Pattern.compile("[,;] |(?<=\\d|\\p{L}{4}|mm|MM)\\. (?=\\p{L})");
  private static final Pattern LIMIT =
      Pattern.compile(
          "(?i)(?:[<>≤≥]=?|\\b(?:OVER|ABOVE|BELOW|UNDER|(?<!LESS )THAN|EXCEEDING|UP TO)) ?[\\d.,]+ ?\\w*");
  private static final Pattern LEAST =
      words("(?:MIN|MINIMUM|AT LEAST|NOT LESS THAN)(?![ .]*BREAK)");
  private static final Pattern GIVES_WAY =
      words("UNLESS|EXCEPT (?:AS|WHERE)|OTHERWISE|U\\.?(?:N\\.?O|O\\.?[NS])");
  private static final Pattern THE_REST = words("OTHER|REMAINING|UNMARKED");
  private static final Pattern ALL = words("ALL");
  private static final Pattern BLANKET =
      Pattern.compile(
          "(?i)(?:\\d+[.)] |NOTE:? )?ALL (?:OTHER )?(?:SHELL |CARGO )?(?:PLATES|PLATING|TANKS)"
              + "(?::| TO BE| ARE)?(?: GRADE| MARVS)?[ =]+[\\w.]+(?: ?(?:bar ?g?|[kM]Pa))?"
              + "(?:,? (?:UNLESS(?: NOTED| OTHERWISE| STATED| SHOWN)+|U\\.?N\\.?O))?\\.?");
  private static final Pattern THICKNESS =
      Pattern.compile("(?i)(?<![\\d.,x×])[\\d.,]+ ?(?:MM|[ABDEF]H?\\d\\d)\\b.*");
  private static final Pattern NUMBERED = Pattern.compile("(?i)(?:PLATE|PL)[ .]+\\d+");

  static List<Remark> in(Phrase phrase, Layout layout) {
    String text = phrase.text();
    if (!Callout.mayHoldFigures(text) || NUMBERED.matcher(text).matches()) {
      return List.of();
    }
    boolean measured = MEASURED.matcher(text).find() || !Callout.namedGrades(text).isEmpty();
    boolean number = NUMBER.matcher(text).matches();
    Optional<Phrase> key = measured || number ? key(phrase, layout) : Optional.empty();
    if (!measured && key.isEmpty()) {
      return List.of();
    }
    if (key.isPresent()) {
      // In a list, the cells of one line and the heading say together what a note would.
      String heading = number ? over(phrase, layout).map(Phrase::text).orElse("") : "";
      String name = heading.replaceAll("[(\\[].*", "");
      text =
          String.join(
                  " ",
                  key.get().text(),
                  name,
                  text,
                  Terms.unit(heading),
                  gradeAfter(phrase, layout))
              .replaceAll(" +", " ")
              .strip();
    }
    List<Phrase> lines = layout.note(key.orElse(phrase));
    int at = lines.indexOf(key.orElse(phrase));
    List<String> leading = new ArrayList<>();
    lines.subList(0, at).forEach(line -> leading.add(0, line.text()));
    String rest =
        lines.stream()
            .skip(at + 1L)
            .map(Phrase::text)
            .filter(Remark::isWords)
            .findFirst()
            .orElse("");
    List<Remark> remarks = new ArrayList<>();
    List<String> clauses = List.of(CLAUSES.split(text, -1));
    for (int i = 0; i < clauses.size(); i++) {
      String next = i + 1 == clauses.size() ? rest : clauses.get(i + 1);
      remarks.add(
          new Remark(
              phrase,
              clauses.get(i),
              List.copyOf(leading),
              isWords(next) ? next : "",
              lines,
              key.isPresent()));
      leading.add(0, clauses.get(i));
    }
    return remarks;
  }

  private static boolean isWords(String text) {
    return !Callout.mayHoldFigures(text.replaceFirst("^\\d{1,2}[.)] ", ""));
  }

  /** The words at the left of a figure that has none. */
  private static Optional<Phrase> key(Phrase figure, Layout layout) {
    return Character.isLetter(figure.text().charAt(0))
        ? Optional.empty()
        : layout.near(figure, 3 * COLUMN, 0).stream()
            .filter(other -> other.isLevelWith(figure) && other.box().getX() < figure.box().getX())
            .filter(other -> !Callout.isGrade(other.text()) && other.text().length() > 1)
            .filter(other -> !NUMBER.matcher(other.text()).matches())
            .max(Comparator.comparingDouble(other -> other.box().getX()))
            .filter(other -> isWords(other.text()) && other.size() < 1.3 * figure.size());
  }

  /** The heading of the column in which a figure stands. */
  static Optional<Phrase> over(Phrase figure, Layout layout) {
    return layout.near(figure, 0, 5 * COLUMN).stream()
        .filter(other -> other.box().getY() > figure.box().getCenterY())
        .filter(other -> Character.isLetter(other.text().charAt(0)))
        .min(Comparator.comparingDouble(other -> other.box().getY()));
  }

  private static String gradeAfter(Phrase figure, Layout layout) {
    return layout.after(figure, COLUMN).map(Phrase::text).filter(Callout::isGrade).orElse("");
  }

  /** Its own words say what it is about, or else the nearest that do. */
  Subject subject(Entry row) {
    List<String> texts = new ArrayList<>(List.of(clause));
    texts.addAll(leading);
    texts.add(trailing);
    Subject found = Subject.NONE;
    for (String text : texts) {
      Subject subject = row.subjectOf(text);
      boolean finished = !text.equals(clause) && found != Subject.NONE && !isWords(text);
      if (subject == Subject.MANY || (subject == Subject.OTHER && !finished)) {
        return subject;
      }
      found = subject == Subject.NONE ? found : Subject.UNKNOWN;
    }
    return found;
  }

  /** The figures whose kind is evident, but for limits and for minimums that the row meets. */
  List<Claim> claims(Entry row) {
    String text = LEAST.matcher(LIMIT.matcher(clause).replaceAll(" ")).replaceAll("");
    List<Claim> claims = new ArrayList<>(Callout.read(row, text, phrase));
    claims.removeIf(claim -> claim.basis() == Basis.NEARNESS);
    Matcher alone = THICKNESS.matcher(text);
    if (claims.stream().noneMatch(claim -> claim.figure().field().equals(Terms.THICKNESS))
        && alone.find()
        && subject(row) == Subject.MANY) {
      // In "SHELL UP TO THE DECK 14 mm" the last word is no name of the figure.
      claims.addAll(Callout.read(row, alone.group(), phrase));
    }
    if (isMinimum()) {
      claims.removeIf(claim -> row.share(claim.figure()) <= 1);
    }
    return claims;
  }

  /** Whether it yields to what is written at a row, as "UNLESS NOTED" does. */
  boolean givesWay() {
    String before = leading.stream().limit(1).filter(Remark::isWords).findFirst().orElse("");
    return GIVES_WAY.matcher(before + " " + clause + " " + trailing).find()
        || THE_REST.matcher(clause).find()
        || LIMIT.matcher(clause).find();
  }

  boolean isMinimum() {
    return LEAST.matcher(clause).find();
  }

  boolean saysAll() {
    return ALL.matcher(clause).find();
  }

  /** Whether it gives one figure to every row, and says nothing else. */
  boolean isBlanket() {
    return BLANKET.matcher(phrase.text()).matches() && phrase.equals(lines.get(lines.size() - 1));
  }

  String lead() {
    return leading.stream().findFirst().filter(Remark::isWords).orElse("") + " " + clause;
  }
}
