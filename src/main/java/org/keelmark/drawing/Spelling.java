package org.keelmark.drawing;

import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.pdf.PageText;
import org.keelmark.pdf.PageText.Glyph;
import org.keelmark.pdf.PageText.Note;

/** Makes a page's words from its glyphs, in whatever order they were drawn, and from its notes. */
final class Spelling {
  private static final int LONGEST_WORD = 200;

  /** The widest gap within a word, as a share of the letters' size. */
  private static final double KERNING = 0.16;

  /** No letters are so many times as high as they are wide. */
  private static final double SLIMMEST = 3.3;

  private static final Pattern METRES = Pattern.compile("\\d ?[mM]\\s*$");
  private static final Pattern UNSPACED = Pattern.compile("[^\\s\\h\\p{Cc}]{1,200}");

  private Spelling() {}

  static List<Word> words(PageText page, int number) {
    List<Word> words = fromGlyphs(page.glyphs(), number);
    List<Note> telling = page.notes().stream().filter(note -> note.text().length() > 2).toList();
    Grid<Note> neighbours = new Grid<>(telling, Note::bounds);
    List<Word> wrapped = new ArrayList<>();
    for (Note note : withCubes(page.notes())) {
      int angle = angle(note, neighbours, page.rotation());
      (folds(note, angle) > 1 ? wrapped : words).addAll(fromNote(note, number, angle));
    }
    // Where the words of a wrapped note stand is not known, so no line can be said to strike them.
    return Stream.concat(Strikes.marked(withPowers(words), page.lines()).stream(), wrapped.stream())
        .toList();
  }

  /** AutoCAD gives the raised digit of m³ as a note of its own, within the bounds of the rest. */
  private static List<Note> withCubes(List<Note> notes) {
    Grid<Note> digits =
        new Grid<>(
            notes.stream().filter(note -> note.text().strip().equals("3")).toList(), Note::bounds);
    Set<Note> raised = new HashSet<>();
    List<Note> whole = new ArrayList<>();
    for (Note note : notes) {
      List<Note> cubes =
          METRES.matcher(note.text()).find() ? digits.near(note.bounds(), 2, 0) : List.of();
      raised.addAll(cubes);
      whole.add(cubes.isEmpty() ? note : new Note(note.text().strip() + "3", note.bounds()));
    }
    whole.removeIf(raised::contains);
    return whole;
  }

  /** Into how many lines each line of a note must have been wrapped, to be as narrow as it is. */
  private static int folds(Note note, int angle) {
    Rectangle2D box = note.bounds();
    List<String> lines = note.text().strip().lines().toList();
    int longest = lines.stream().mapToInt(String::length).max().orElse(1);
    double shape =
        angle % 180 == 0 ? box.getHeight() / box.getWidth() : box.getWidth() / box.getHeight();
    double slimness = shape * longest / Math.max(1, lines.size());
    return longest > 3 && slimness > SLIMMEST
        ? (int) Math.max(2, Math.round(Math.sqrt(0.6 * slimness)))
        : 1;
  }

  private static List<Word> fromGlyphs(List<Glyph> glyphs, int page) {
    List<Word> letters = new ArrayList<>();
    List<Double> gaps = new ArrayList<>();
    for (Glyph glyph : glyphs) {
      Word letter =
          new Word(
              glyph.text(),
              page,
              glyph.x(),
              glyph.y(),
              glyph.advance(),
              glyph.size(),
              glyph.angle(),
              false);
      if (glyph.alone() && !letters.isEmpty()) {
        double gap = gap(letters.get(letters.size() - 1), letter);
        if (Math.abs(gap) < 0.5) {
          gaps.add(gap);
        }
      }
      letters.add(letter);
    }
    // Lettering that is placed glyph by glyph has a spacing of its own.
    gaps.sort(null);
    double tracking = gaps.size() < 20 ? 0 : Math.max(0, gaps.get(gaps.size() / 2));
    List<Word> pieces = new ArrayList<>();
    for (int i = 0; i < letters.size(); i++) {
      Word letter = letters.get(i);
      if (!UNSPACED.matcher(letter.text()).matches()) {
        continue;
      }
      int last = pieces.size() - 1;
      if (last >= 0
          && UNSPACED.matcher(letters.get(i - 1).text()).matches()
          && continues(pieces.get(last), letter, glyphs.get(i).alone() ? tracking : 0)) {
        pieces.set(last, joined(pieces.get(last), letter));
      } else {
        pieces.add(letter);
      }
    }
    return mended(pieces);
  }

  /** Joins the pieces of a word that were drawn apart, and drops what is printed twice for bold. */
  private static List<Word> mended(List<Word> pieces) {
    pieces.sort(Comparator.comparingInt(Word::angle).thenComparingDouble(Word::start));
    List<Word> words = new ArrayList<>();
    Grid<Integer> placed = new Grid<>(List.of(), index -> box(words.get(index)));
    for (Word piece : pieces) {
      int at = words.size();
      boolean repeated = false;
      for (int index : placed.near(box(piece), piece.size() / 2, piece.size() / 2)) {
        Word word = words.get(index);
        repeated |=
            word.text().endsWith(piece.text())
                && word.angle() == piece.angle()
                && Math.hypot(word.end() - piece.end(), word.baseline() - piece.baseline())
                    < 0.1 * piece.size();
        at = continues(word, piece, 0) ? index : at;
      }
      if (!repeated) {
        if (at == words.size()) {
          words.add(piece);
        } else {
          words.set(at, joined(words.get(at), piece));
        }
        placed.add(at);
      }
    }
    words.replaceAll(word -> with(word, plain(word.text()), word.length()));
    return words;
  }

  private static boolean continues(Word word, Word next, double tracking) {
    char last = word.text().charAt(word.text().length() - 1);
    // At a fixed pitch, a narrow point leaves a gap before its decimals.
    boolean decimal = tracking > 0 && (last == '.' || last == ',' || next.text().matches("[.,]"));
    double gap = gap(word, next);
    return word.text().length() < LONGEST_WORD
        && gap > -0.25
        && gap < (decimal ? 0.45 : KERNING) + tracking;
  }

  /** In sizes of the letters; infinite if the two are not on one line. */
  private static double gap(Word word, Word next) {
    double dx = next.x() - word.x();
    double dy = next.y() - word.y();
    double lift = word.up(dx, dy) / word.size();
    boolean level = Math.abs(lift) < 0.2 && Math.abs(next.size() / word.size() - 1) < 0.3;
    return word.angle() == next.angle() && level
        ? (word.along(dx, dy) - word.length()) / word.size()
        : Double.POSITIVE_INFINITY;
  }

  /** The raised digit of m³ is a word of its own in most programs. */
  private static List<Word> withPowers(List<Word> words) {
    Grid<Word> digits =
        new Grid<>(
            words.stream().filter(word -> word.text().matches("\\d|[23][)\\]]")).toList(),
            Spelling::box);
    Set<Word> raised = new HashSet<>();
    List<Word> whole = new ArrayList<>();
    for (Word word : words) {
      Optional<Word> power =
          word.text().matches("(?:.*\\P{L})?[cC]?[mM]")
              ? digits.near(box(word), word.size(), word.size()).stream()
                  .filter(digit -> isPower(word, digit))
                  .findFirst()
              : Optional.empty();
      Optional<Word> decimal = raisedDecimal(word, digits);
      power.or(() -> decimal).ifPresent(raised::add);
      whole.add(
          power
              .or(() -> decimal.map(Spelling::superscript))
              .map(digit -> joined(word, digit))
              .orElse(word));
    }
    whole.removeIf(raised::contains);
    return whole;
  }

  /** Some offices write 16.5 as 16⁵, and others a footnote so. */
  private static Optional<Word> raisedDecimal(Word word, Grid<Word> digits) {
    return Character.isDigit(word.text().charAt(word.text().length() - 1))
        ? digits.near(box(word), word.size() / 3, word.size() / 3).stream()
            .filter(digit -> digit.text().length() == 1 && digit.angle() == word.angle())
            .filter(digit -> digit.size() < 0.8 * word.size() && isPower(word, digit))
            .findFirst()
        : Optional.empty();
  }

  private static Word superscript(Word digit) {
    return with(
        digit, String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit.text().charAt(0) - '0')), digit.length());
  }

  private static boolean isPower(Word unit, Word digit) {
    double lift = (unit.up(digit.x(), digit.y()) - unit.baseline()) / unit.size();
    return lift > 0.1
        && lift < 0.9
        && Math.abs(unit.along(digit.x(), digit.y()) - unit.end()) < 0.7 * unit.size();
  }

  private static Word joined(Word word, Word next) {
    return with(
        word,
        word.text() + next.text(),
        (float) (word.along(next.x(), next.y()) + next.length() - word.start()));
  }

  private static Word with(Word word, String text, float length) {
    return new Word(
        text, word.page(), word.x(), word.y(), length, word.size(), word.angle(), false);
  }

  /** Ligatures and wide forms as plain letters. A raised digit after a digit stays raised. */
  private static String plain(String text) {
    return text.chars().allMatch(c -> c < 128) || text.matches(".*\\d\\p{No}.*")
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** A note gives no direction: a long one shows it by its shape, a short one follows the next. */
  private static int angle(Note note, Grid<Note> longer, int rotation) {
    Rectangle2D box = note.bounds();
    double reach = 2 * Math.max(box.getWidth(), box.getHeight());
    return (note.text().length() > 2 ? List.of(note) : longer.near(box, reach, reach))
        .stream()
            .map(Note::bounds)
            .min(
                Comparator.comparingDouble(
                    other ->
                        Math.hypot(
                            other.getCenterX() - box.getCenterX(),
                            other.getCenterY() - box.getCenterY())))
            .filter(other -> (other.getHeight() > other.getWidth()) == (rotation % 180 == 0))
            .map(other -> (rotation + 90) % 360)
            .orElse(rotation);
  }

  private static List<Word> fromNote(Note note, int page, int angle) {
    Rectangle2D box = note.bounds();
    List<String> lines = note.text().strip().lines().toList();
    double length = angle % 180 == 0 ? box.getWidth() : box.getHeight();
    double height = angle % 180 == 0 ? box.getHeight() : box.getWidth();
    int longest = lines.stream().mapToInt(String::length).max().orElse(1);
    double step = height / Math.max(1, lines.size());
    double size = step / folds(note, angle);
    double pitch = length / longest;
    double cos = Math.cos(Math.toRadians(angle));
    double sin = Math.sin(Math.toRadians(angle));
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < lines.size() && size > 0; i++) {
      double up = height / 2 - (i + 0.5) * step - (0.5 - Word.DESCENT) * size;
      for (var found : UNSPACED.matcher(lines.get(i)).results().toList()) {
        double along = found.start() * pitch - length / 2;
        // A wide box must not set the words of one note apart.
        double slack = found.end() < lines.get(i).length() ? Math.max(0, pitch - size / 2) : 0;
        words.add(
            new Word(
                plain(found.group()),
                page,
                (float) (box.getCenterX() + along * cos - up * sin),
                (float) (box.getCenterY() + along * sin + up * cos),
                (float) (found.group().length() * pitch + slack),
                (float) size,
                angle,
                false));
      }
    }
    return words;
  }

  static Rectangle2D box(Word word) {
    Place place = word.place();
    return new Rectangle2D.Double(place.x(), place.y(), place.width(), place.height());
  }
}
