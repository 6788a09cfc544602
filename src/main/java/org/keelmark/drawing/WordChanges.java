package org.keelmark.drawing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The words and figures that differ between two revisions of a drawing. */
public final class WordChanges {
  /**
   * One line of lettering. If it reads the same in both, it has moved.
   *
   * @param before empty if it is new
   * @param after empty if it is gone
   * @param beside the nearest lettering that has stayed, if any
   * @param where its place in words
   * @param place on the later drawing; null if its whole sheet is gone
   */
  public record Change(
      String before, String after, String beside, String where, @Nullable Place place) {}

  /** A phrase with its box in the page's user space. */
  private record Line(String text, Rectangle2D box, double size) {
    Line shifted(Point2D by) {
      return new Line(
          text,
          new Rectangle2D.Double(
              box.getX() + by.getX(), box.getY() + by.getY(), box.getWidth(), box.getHeight()),
          size);
    }

    double distance(Line other) {
      return Math.hypot(
          box.getCenterX() - other.box.getCenterX(), box.getCenterY() - other.box.getCenterY());
    }

    Place on(int page) {
      return new Place(page, box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }
  }

  private record Pair(int earlier, int later, double likeness) {}

  /** A page with fewer is a scan, or has its lettering drawn as lines. */
  static final int FEWEST_WORDS = 12;

  /** Sheets are sought so many pages either way. */
  private static final int FARTHEST_PAGE = 25;

  private final DrawingText earlier;
  private final DrawingText later;
  private final List<Change> changes = new ArrayList<>();

  private WordChanges(DrawingText earlier, DrawingText later) {
    this.earlier = earlier;
    this.later = later;
  }

  /** Sheet by sheet, with what only moved last. Both drawings must have been read. */
  public static List<Change> between(DrawingText earlier, DrawingText later) {
    return new WordChanges(earlier, later).find();
  }

  /** The pages that have next to no text, such as scans, whose lettering cannot be compared. */
  public static List<Integer> unreadPages(DrawingText text) {
    return IntStream.rangeClosed(1, text.pages())
        .filter(page -> text.words(page).size() < FEWEST_WORDS)
        .boxed()
        .toList();
  }

  private List<Change> find() {
    List<List<Line>> before = lines(earlier);
    List<List<Line>> after = lines(later);
    Map<Integer, Integer> partners = partners(before, after);
    for (int i = 0; i < after.size(); i++) {
      Integer partner = partners.get(i);
      compare(partner == null ? List.of() : before.get(partner), after.get(i), i + 1);
    }
    for (int i = 0; i < before.size(); i++) {
      if (!partners.containsValue(i)) {
        for (Line line : before.get(i)) {
          String where = "the earlier " + earlier.describe(line.on(i + 1));
          changes.add(new Change(line.text, "", "", where, null));
        }
      }
    }
    changes.sort(Comparator.comparing(change -> change.before.equals(change.after)));
    return List.copyOf(changes);
  }

  private void compare(List<Line> before, List<Line> after, int page) {
    Point2D shift = shift(before, after);
    List<Line> old = before.stream().map(line -> line.shifted(shift)).toList();
    Grid<Line> grid = new Grid<>(old, Line::box);
    Set<Line> taken = new HashSet<>();
    Map<Line, Line> same =
        match(
            after,
            grid,
            taken,
            (was, now) -> was.text.equals(now.text) && was.distance(now) <= now.size / 2);
    List<Line> rest = after.stream().filter(line -> !same.containsKey(line)).toList();
    Map<Line, Line> replaced = match(rest, grid, taken, (was, now) -> was.box.intersects(now.box));
    Map<String, Deque<Line>> left =
        old.stream()
            .filter(line -> !taken.contains(line))
            .collect(groupingBy(Line::text, toCollection(ArrayDeque::new)));
    Grid<Line> stayed = new Grid<>(after.stream().filter(same::containsKey).toList(), Line::box);
    for (Line line : rest) {
      Optional<Line> was =
          Optional.ofNullable(replaced.get(line))
              .or(() -> Optional.ofNullable(left.get(line.text)).map(Deque::poll));
      was.ifPresent(taken::add);
      add(was.map(Line::text).orElse(""), line.text, line, page, stayed);
    }
    old.stream()
        .filter(line -> !taken.contains(line))
        .forEach(line -> add(line.text, "", line, page, stayed));
  }

  /** For each later line, the nearest earlier one that fits it and is not yet taken. */
  private static Map<Line, Line> match(
      List<Line> lines, Grid<Line> old, Set<Line> taken, BiPredicate<Line, Line> fits) {
    Map<Line, Line> matches = new HashMap<>();
    for (Line line : lines) {
      old.near(line.box, line.size, line.size).stream()
          .filter(was -> !taken.contains(was) && fits.test(was, line))
          .min(Comparator.comparingDouble(line::distance))
          .ifPresent(
              was -> {
                taken.add(was);
                matches.put(line, was);
              });
    }
    return matches;
  }

  private void add(String before, String after, Line line, int page, Grid<Line> stayed) {
    String beside =
        stayed.near(line.box, 4 * line.size, line.size).stream()
            .min(Comparator.comparingDouble(line::distance))
            .map(Line::text)
            .orElse("");
    changes.add(new Change(before, after, beside, later.describe(line.on(page)), line.on(page)));
  }

  /** How far the sheet as a whole has moved, by the texts that each revision has just once. */
  private static Point2D shift(List<Line> before, List<Line> after) {
    Map<String, List<Line>> old = before.stream().collect(groupingBy(Line::text));
    List<Point2D> moves = new ArrayList<>();
    for (List<Line> now : after.stream().collect(groupingBy(Line::text)).values()) {
      List<Line> was = old.getOrDefault(now.get(0).text, List.of());
      if (now.size() == 1 && was.size() == 1) {
        Rectangle2D from = was.get(0).box;
        Rectangle2D to = now.get(0).box;
        moves.add(
            new Point2D.Double(
                (int) Math.rint(to.getX() - from.getX()),
                (int) Math.rint(to.getY() - from.getY())));
      }
    }
    return moves.stream().collect(groupingBy(move -> move)).values().stream()
        .filter(alike -> alike.size() > Math.max(2, moves.size() / 2))
        .map(alike -> alike.get(0))
        .findFirst()
        .orElseGet(Point2D.Double::new);
  }

  /** For each later sheet the earlier one that reads most like it, since sheets come and go. */
  private static Map<Integer, Integer> partners(List<List<Line>> before, List<List<Line>> after) {
    List<Set<String>> old = before.stream().map(WordChanges::texts).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int now = 0; now < after.size(); now++) {
      Set<String> texts = texts(after.get(now));
      for (int was = Math.max(0, now - FARTHEST_PAGE);
          was < Math.min(old.size(), now + FARTHEST_PAGE);
          was++) {
        double shared = (double) texts.stream().filter(old.get(was)::contains).count();
        pairs.add(
            new Pair(was, now, shared / Math.max(1, texts.size() + old.get(was).size() - shared)));
      }
    }
    pairs.sort(
        Comparator.comparingDouble((Pair pair) -> -pair.likeness)
            .thenComparingInt(pair -> Math.abs(pair.earlier - pair.later)));
    Map<Integer, Integer> partners = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    for (Pair pair : pairs) {
      if (!partners.containsKey(pair.later) && taken.add(pair.earlier)) {
        partners.put(pair.later, pair.earlier);
      }
    }
    return partners;
  }

  private static Set<String> texts(List<Line> lines) {
    return lines.stream().map(Line::text).collect(toSet());
  }

  private static List<List<Line>> lines(DrawingText text) {
    List<List<Line>> pages = new ArrayList<>();
    IntStream.range(0, text.pages()).forEach(page -> pages.add(new ArrayList<>()));
    for (Phrase phrase : text.phrases()) {
      Place place = phrase.place();
      Rectangle2D box = new Rectangle2D.Double(place.x(), place.y(), place.width(), place.height());
      pages.get(place.page() - 1).add(new Line(phrase.text(), box, phrase.size()));
    }
    return pages.stream().map(page -> page.stream().distinct().toList()).toList();
  }
}
