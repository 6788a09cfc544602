package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells which id each figure of a layout is written beside. */
final class Labels {
  // Distances are in sizes of the letters.
  private static final double BESIDE = 2.5;
  private static final double UNDER = 1.5;
  private static final double LIST_COLUMN = 20;
  private static final int MOST_LINES = 6;
  private static final int TALLEST_COLUMN = 100;

  /** By this much one id must be nearer than another to have a figure for itself. */
  private static final double CLEARLY = 1.35;

  /**
   * A phrase of a label.
   *
   * @param text with the name that stands apart at its left, if any
   * @param between the lines of words between it and the id
   * @param contested whether it may as well be another id's
   */
  record Line(Phrase phrase, String text, String between, boolean contested) {
    Line(Phrase phrase, boolean contested) {
      this(phrase, phrase.text(), "", contested);
    }
  }

  private enum Side {
    OVER,
    LEFT,
    RIGHT,
    UNDER;

    Side opposite() {
      return switch (this) {
        case OVER -> UNDER;
        case UNDER -> OVER;
        case LEFT -> RIGHT;
        case RIGHT -> LEFT;
      };
    }
  }

  /** An id's reach to a phrase, by the widest gap on the way. */
  private record Reach(Phrase id, double gap, Side side) {}

  private final Layout layout;
  private final Set<Phrase> ids;
  private final Set<Phrase> taken;
  private final Map<Phrase, List<Line>> labels = new HashMap<>();
  private final Set<Phrase> loose = new LinkedHashSet<>();

  /**
   * Divides the layout's figures among its ids.
   *
   * @param ids the phrases that name a row, or seem to
   * @param inTables the phrases that are read already
   */
  Labels(Layout layout, Set<Phrase> ids, Collection<Phrase> inTables) {
    this.layout = layout;
    this.ids = ids;
    this.taken = new LinkedHashSet<>(inTables);
    List<Phrase> free = ids.stream().filter(id -> !taken.contains(id)).toList();
    free.forEach(this::listRow);
    Map<Phrase, List<Reach>> reaches = new LinkedHashMap<>();
    List<Phrase> unlisted = free.stream().filter(id -> !labels.containsKey(id)).toList();
    unlisted.forEach(this::block);
    unlisted.forEach(id -> spread(id, reaches));
    divide(reaches);
    layout.phrases().stream()
        .filter(phrase -> isFigure(phrase) && !reaches.containsKey(phrase))
        .forEach(loose::add);
  }

  List<Line> of(Phrase id) {
    return labels.getOrDefault(id, List.of());
  }

  /** The top of the column of ids without figures in which this one stands. */
  Phrase head(Phrase id) {
    Phrase top = id;
    for (int step = 0; step < TALLEST_COLUMN && of(top).isEmpty(); step++) {
      Phrase below = top;
      Optional<Phrase> above =
          layout.near(below, 0, UNDER).stream()
              .filter(other -> ids.contains(other) && side(below, other) == Side.OVER)
              .findFirst();
      if (above.isEmpty()) {
        break;
      }
      top = above.get();
    }
    return top;
  }

  List<Phrase> over(Phrase id) {
    return of(id).stream().map(Line::phrase).filter(line -> side(id, line) == Side.OVER).toList();
  }

  /** The figures that stand beside no id. */
  Set<Phrase> loose() {
    return loose;
  }

  private boolean isFigure(Phrase phrase) {
    return !ids.contains(phrase)
        && !taken.contains(phrase)
        && Callout.mayHoldFigures(phrase.text());
  }

  /** Under an id may stand lines of words, and names with their figures in a second column. */
  private void block(Phrase id) {
    List<Phrase> lines = layout.note(id);
    String between = "";
    boolean wordy = false;
    for (Phrase line : lines.subList(lines.indexOf(id) + 1, lines.size())) {
      if (ids.contains(line) || taken.contains(line)) {
        return;
      }
      Optional<Line> found = Optional.empty();
      if (!Callout.mayHoldFigures(line.text().replaceAll("\\d+ ?%", ""))) {
        String words = between;
        found =
            layout
                .after(line, LIST_COLUMN)
                .filter(next -> isFigure(next) && next.text().matches("[:= -]*\\d.*"))
                .map(next -> new Line(next, line.text() + " " + next.text(), words, false));
        between += found.isPresent() ? "" : " " + line.text();
        wordy = true;
      } else if (wordy) {
        found = Optional.of(new Line(line, line.text(), between, false));
      }
      found
          .filter(
              each ->
                  layout.near(each.phrase, BESIDE, 1).stream()
                      .noneMatch(
                          other ->
                              other != id
                                  && ids.contains(other)
                                  && !Layout.areApart(other, each.phrase)))
          .ifPresent(
              each -> {
                labels.computeIfAbsent(id, key -> new ArrayList<>()).add(each);
                taken.add(each.phrase);
              });
    }
  }

  /** In a list without headings the ids stand one under another, and each has its line. */
  private void listRow(Phrase id) {
    if (layout.near(id, 0, 2).stream()
            .noneMatch(other -> ids.contains(other) || isListedWith(id, other))
        || layout.near(id, 0, UNDER).stream()
            .anyMatch(other -> isFigure(other) && !isListedWith(id, other))) {
      return;
    }
    List<Phrase> level = layout.near(id, 5 * LIST_COLUMN, 0);
    level.removeIf(other -> !other.isLevelWith(id));
    level.sort(Comparator.comparingDouble(other -> other.box().getX()));
    List<Line> line = new ArrayList<>();
    Phrase last = id;
    boolean leads = true;
    for (Phrase next : level) {
      if (next.box().getX() < id.box().getX()) {
        // Figures before the first id may mean that all stand before theirs.
        leads &= !isFigure(next) || next.gapAcross(id) > BESIDE * id.size();
      } else if (ids.contains(next) || next.gapAcross(last) > LIST_COLUMN * id.size()) {
        break;
      } else {
        last = next;
        if (isFigure(next)) {
          line.add(new Line(next, false));
        }
      }
    }
    if (leads && !line.isEmpty()) {
      labels.put(id, line);
      line.forEach(each -> taken.add(each.phrase));
    }
  }

  /** Whether the other heads a line like the id's, as a row that the datasheet lacks does. */
  private boolean isListedWith(Phrase id, Phrase other) {
    return other.text().matches("\\p{Lu}[^=]+")
        && Callout.namedGrades(other.text()).isEmpty()
        && Math.abs(other.box().getX() - id.box().getX()) < 0.1 * id.size()
        && firstFigure(id)
            .flatMap(own -> firstFigure(other).filter(next -> next.gapAcross(own) < 0))
            .isPresent();
  }

  private Optional<Phrase> firstFigure(Phrase head) {
    return layout
        .after(head, LIST_COLUMN)
        .filter(next -> Character.isDigit(next.text().charAt(0)) || Callout.isGrade(next.text()))
        .filter(next -> !ids.contains(next));
  }

  private void spread(Phrase id, Map<Phrase, List<Reach>> reaches) {
    Map<Phrase, Reach> open = new LinkedHashMap<>();
    Set<Phrase> done = new LinkedHashSet<>();
    Phrase from = id;
    double widest = 0;
    while (done.size() < MOST_LINES) {
      for (Phrase next : layout.near(from, BESIDE, UNDER)) {
        boolean level = next.isLevelWith(from);
        if (isFigure(next)
            && !done.contains(next)
            && (level || (next.gapAcross(from) < from.size() && !Layout.areApart(from, next)))) {
          double gap =
              level
                  ? next.gapAcross(from) / 2
                  : next.gapUp(from) + Math.max(0, next.gapAcross(from));
          Reach reach = new Reach(id, Math.max(widest, gap), side(id, next));
          open.merge(next, reach, (one, other) -> one.gap <= other.gap ? one : other);
        }
      }
      var nearest =
          open.entrySet().stream().min(Comparator.comparingDouble(each -> each.getValue().gap));
      if (nearest.isEmpty()) {
        return;
      }
      from = nearest.get().getKey();
      widest = nearest.get().getValue().gap;
      reaches.computeIfAbsent(from, key -> new ArrayList<>()).add(nearest.get().getValue());
      open.remove(from);
      done.add(from);
    }
  }

  /** Between two ids, a figure goes by the side on which the sheet's other labels have theirs. */
  private void divide(Map<Phrase, List<Reach>> reaches) {
    Map<Side, Integer> habit = new EnumMap<>(Side.class);
    reaches.forEach(
        (phrase, rivals) -> {
          double least = rivals.stream().mapToDouble(Reach::gap).min().orElseThrow();
          rivals.removeIf(reach -> reach.gap > CLEARLY * least + 0.15 * phrase.size());
          if (rivals.size() == 1) {
            habit.merge(rivals.get(0).side, 1, Integer::sum);
          }
        });
    reaches.forEach(
        (phrase, rivals) -> {
          List<Reach> usual =
              rivals.stream()
                  .filter(
                      reach ->
                          habit.getOrDefault(reach.side, 0)
                              > 5 * habit.getOrDefault(reach.side.opposite(), 0))
                  .toList();
          List<Reach> owners = usual.size() == 1 ? usual : rivals;
          for (Reach owner : owners) {
            labels
                .computeIfAbsent(owner.id, key -> new ArrayList<>())
                .add(new Line(phrase, owners.size() > 1));
          }
        });
  }

  private static Side side(Phrase id, Phrase figure) {
    if (figure.isLevelWith(id)) {
      return figure.box().getX() < id.box().getX() ? Side.LEFT : Side.RIGHT;
    }
    return figure.box().getY() < id.box().getY() ? Side.UNDER : Side.OVER;
  }
}
