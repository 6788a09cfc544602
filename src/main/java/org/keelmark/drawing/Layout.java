package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The phrases of one page that run in one direction. */
final class Layout {
  /** The widest space within a phrase, as a share of the letters' size. */
  private static final double SPACE = 0.8;

  private static final int MOST_WORDS = 60;

  private static final int MOST_LINES = 8;
  private static final Pattern NUMBERED = Pattern.compile("(?:\\d{1,2}[.)]|[-•]) \\p{L}.*");
  private static final Pattern SENTENCE = Pattern.compile("(?:\\S+ ){2}.*(?:\\w\\w|\\d| t)\\.");

  private final List<Phrase> phrases;
  private final Grid<Phrase> standing;
  private final Grid<Phrase> struck;

  private Layout(List<Word> words) {
    phrases = phrases(words.stream().filter(word -> !word.struck()).toList());
    standing = new Grid<>(phrases, Phrase::box);
    struck = new Grid<>(phrases(words.stream().filter(Word::struck).toList()), Phrase::box);
  }

  static List<Layout> of(List<Word> page) {
    return page.stream()
        .collect(Collectors.groupingBy(Word::angle, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Layout::new)
        .toList();
  }

  /** From the top down, without what is struck out. */
  List<Phrase> phrases() {
    return phrases;
  }

  /** The others within so many sizes of its letters. */
  List<Phrase> near(Phrase phrase, double across, double up) {
    List<Phrase> found = standing.near(phrase.box(), across * phrase.size(), up * phrase.size());
    found.remove(phrase);
    return found;
  }

  /** The next on its line, within so many sizes of its letters. */
  Optional<Phrase> after(Phrase phrase, double across) {
    return near(phrase, across, 0).stream()
        .filter(next -> next.isLevelWith(phrase) && next.box().getX() > phrase.box().getX())
        .filter(next -> !next.text().matches("[:=]"))
        .min(Comparator.comparingDouble(next -> next.box().getX()));
  }

  /** The lines of the note or the label that this line is of, from the top down. */
  List<Phrase> note(Phrase line) {
    List<Phrase> lines = new ArrayList<>(List.of(line));
    for (int i = 0; i < MOST_LINES; i++) {
      Phrase first = lines.get(0);
      Phrase last = lines.get(lines.size() - 1);
      near(first, 0, 1).stream()
          .filter(other -> runsOn(other, first))
          .findFirst()
          .ifPresent(other -> lines.add(0, other));
      near(last, 0, 1).stream()
          .filter(other -> runsOn(last, other))
          .findFirst()
          .ifPresent(lines::add);
    }
    return lines;
  }

  private static boolean runsOn(Phrase upper, Phrase lower) {
    return !upper.isLevelWith(lower)
        && upper.box().getY() > lower.box().getY()
        && Math.abs(Math.log(upper.size() / lower.size())) < 0.45
        && !areApart(upper, lower);
  }

  /** Whether two lines, one over the other, are of different notes. */
  static boolean areApart(Phrase one, Phrase other) {
    boolean over = one.box().getY() > other.box().getY();
    return NUMBERED.matcher((over ? other : one).text()).matches()
        || SENTENCE.matcher((over ? one : other).text()).matches();
  }

  List<Phrase> struckNear(Phrase phrase, double across, double up) {
    return struck.near(phrase.box(), across * phrase.size(), up * phrase.size());
  }

  private static List<Phrase> phrases(List<Word> words) {
    List<Word> down = new ArrayList<>(words);
    down.sort(Comparator.comparingDouble(word -> -word.baseline()));
    List<Phrase> phrases = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= down.size(); i++) {
      if (i == down.size()
          || down.get(i - 1).baseline() - down.get(i).baseline() > 0.2 * down.get(i).size()) {
        phrases.addAll(ofBand(new ArrayList<>(down.subList(first, i))));
        first = i;
      }
    }
    return phrases;
  }

  /** A band may hold several lines, where other lettering fills the heights between them. */
  private static List<Phrase> ofBand(List<Word> band) {
    band.sort(Comparator.comparingDouble(Word::start));
    List<List<Word>> runs = new ArrayList<>();
    List<List<Word>> open = new ArrayList<>();
    for (Word word : band) {
      open.removeIf(run -> word.start() - last(run).end() > SPACE * last(run).size());
      List<Word> run =
          open.stream().filter(each -> follows(each, word)).findFirst().orElseGet(ArrayList::new);
      if (run.isEmpty()) {
        runs.add(run);
        open.add(run);
      }
      run.add(word);
    }
    return runs.stream().map(Phrase::new).toList();
  }

  private static boolean follows(List<Word> run, Word word) {
    Word last = last(run);
    return run.size() < MOST_WORDS
        && Math.abs(last.baseline() - word.baseline()) < 0.25 * word.size()
        && Math.abs(Math.log(last.size() / word.size())) < 0.3
        && word.start() > last.end() - 0.3 * word.size();
  }

  private static Word last(List<Word> run) {
    return run.get(run.size() - 1);
  }
}
