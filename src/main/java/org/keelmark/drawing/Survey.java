package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.drawing.LooseFigures.Tie;
import org.keelmark.drawing.Schedule.Cell;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;

/** Goes over a drawing, and gives each row its sightings: in tables first, and else in labels. */
final class Survey {
  /** So many bare figures must agree before a bare one is believed to differ. */
  private static final int HABIT = 3;

  /**
   * An id with what stands beside it.
   *
   * @param head the top of its column of ids, whose figures may be meant for all; or else its own
   */
  private record Label(Mention mention, Phrase head, Layout layout, List<Claim> claims) {}

  private final Ids ids;
  private final GradeNotes notes = new GradeNotes();
  private final GeneralNotes general = new GeneralNotes();
  private final List<Label> labels = new ArrayList<>();

  private Survey(List<Entry> rows) {
    ids = new Ids(rows);
  }

  static void of(DrawingText text, List<Entry> rows) {
    Survey survey = new Survey(rows);
    text.layouts().stream()
        .filter(layout -> !layout.phrases().isEmpty())
        .collect(
            Collectors.groupingBy(
                layout -> layout.phrases().get(0).words().get(0).page(),
                TreeMap::new,
                Collectors.toList()))
        .forEach((page, layouts) -> survey.page(text.sheets().get(page - 1), layouts));
    survey.settle();
    rows.forEach(survey.notes::raiseDoubt);
    rows.forEach(survey.general::raiseDoubt);
  }

  private void page(DrawingText.Sheet sheet, List<Layout> layouts) {
    int first = labels.size();
    Set<Phrase> named = new LinkedHashSet<>();
    Set<Phrase> unlabelled = new HashSet<>();
    List<Phrase> loose = new ArrayList<>();
    for (Layout layout : layouts) {
      Map<Phrase, List<Mention>> mentions = new LinkedHashMap<>();
      layout.phrases().forEach(phrase -> mentions.put(phrase, ids.in(phrase, layout)));
      Set<Phrase> inTables = tables(layout, mentions);
      StrakeTable.read(layout, ids);
      mentions.values().forEach(found -> found.removeIf(Mention::needsTable));
      Set<Phrase> anchors =
          layout.phrases().stream()
              .filter(phrase -> !inTables.contains(phrase))
              .filter(
                  phrase ->
                      !mentions.getOrDefault(phrase, List.of()).isEmpty()
                          || ids.looksLikeOne(phrase))
              .collect(Collectors.toCollection(LinkedHashSet::new));
      Labels beside = new Labels(layout, anchors, inTables);
      for (Phrase anchor : anchors) {
        List<Mention> together = mentions.getOrDefault(anchor, List.of());
        for (Mention mention : together) {
          List<Claim> claims = claims(mention, together, beside.of(anchor));
          Phrase head = claims.isEmpty() ? beside.head(anchor) : anchor;
          if (!head.equals(anchor)) {
            beside.over(head).forEach(line -> claims.addAll(doubts(mention, line)));
          }
          labels.add(new Label(mention, head, layout, claims));
          if (claims.stream().allMatch(Claim::bare)) {
            unlabelled.add(anchor);
          }
        }
      }
      named.addAll(anchors);
      loose.addAll(beside.loose());
    }
    if (labels.size() > first) {
      LooseFigures tied = new LooseFigures(new Outlines(sheet.lines()), named, unlabelled, loose);
      labels.subList(first, labels.size()).forEach(label -> addLoose(label, tied));
    }
    Set<Place> read =
        labels.subList(first, labels.size()).stream()
            .flatMap(label -> label.claims.stream().map(Claim::figure))
            .filter(figure -> figure.agreement() != Agreement.DOUBTFUL)
            .map(Figure::place)
            .collect(Collectors.toSet());
    loose.removeIf(phrase -> read.contains(phrase.place()));
    loose.forEach(notes::add);
    loose.forEach(general::add);
  }

  /** Reads the ids that head a table's row, and gives the phrases of those rows. */
  private static Set<Phrase> tables(Layout layout, Map<Phrase, List<Mention>> mentions) {
    Set<Phrase> used = new HashSet<>();
    Map<Terms, List<Schedule>> schedules = new HashMap<>();
    for (List<Mention> together : mentions.values()) {
      for (Mention mention : together) {
        Schedule table =
            schedules
                .computeIfAbsent(mention.row().terms, terms -> Schedule.on(layout, terms))
                .stream()
                .filter(each -> Double.isFinite(each.distance(mention)))
                .min(
                    Comparator.comparing((Schedule each) -> !each.hasFigures())
                        .thenComparingDouble(each -> each.distance(mention)))
                .orElse(null);
        List<Cell> cells = table == null ? List.of() : table.row(mention.phrase());
        if (table == null
            || cells.stream()
                .noneMatch(cell -> table.isWanted(cell.column()) && !cell.phrases().isEmpty())) {
          // What is left of the row is read as a label.
          if (table != null) {
            amendment(mention, cells);
            cells.stream()
                .filter(cell -> table.isForeign(cell.column()))
                .flatMap(cell -> cell.phrases().stream())
                .filter(phrase -> mentions.getOrDefault(phrase, List.of()).isEmpty())
                .forEach(used::add);
          }
          continue;
        }
        List<Figure> figures = new ArrayList<>(ScheduleRow.read(mention, cells));
        String rest = rest(mention, together);
        if ((used.contains(mention.phrase()) && together.get(0).equals(mention))
            || isVague(mention, rest)) {
          // It stands in the row of something else, as a line's winch does.
          figures.replaceAll(Figure::unlessAgreed);
        }
        Callout.read(mention.row(), rest, mention.phrase()).stream()
            .filter(claim -> !claim.bare() && !claim.figure().agrees())
            .forEach(claim -> figures.add(claim.figure().doubted()));
        mention.sight(figures);
        used.add(mention.phrase());
        cells.forEach(cell -> used.addAll(cell.phrases()));
      }
    }
    return used;
  }

  private static List<Claim> claims(
      Mention mention, List<Mention> together, List<Labels.Line> lines) {
    Entry row = mention.row();
    String rest = rest(mention, together);
    List<Claim> claims = new ArrayList<>(Callout.read(row, rest, mention.phrase()));
    boolean several = together.stream().anyMatch(other -> other.start() != mention.start());
    if (several && Callout.mayHoldFigures(together.get(0).before())) {
      claims.addAll(Callout.read(row, together.get(0).before(), mention.phrase()));
      claims.replaceAll(Claim::doubted);
    }
    for (Labels.Line line : lines) {
      for (Claim claim : Callout.read(row, line.phrase().text(), line.phrase())) {
        boolean small = claim.bare() && claim.size() < 0.6 * mention.phrase().size();
        if (!(small && claim.figure().agrees())) {
          claims.add(
              line.contested() || small
                  ? claim.doubted()
                  : several || isOfAPart(mention, line.phrase()) ? claim.unlessAgreed() : claim);
        }
      }
    }
    if (isVague(mention, rest)) {
      claims.replaceAll(Claim::unlessAgreed);
    }
    boolean listed =
        claims.size() == 2
            && lines.stream().allMatch(line -> line.phrase().isLevelWith(mention.phrase()))
            && claims.stream()
                .map(claim -> claim.figure().field())
                .toList()
                .containsAll(List.of(Terms.THICKNESS, Terms.GRADE));
    if (listed) {
      // A thickness and a grade in the id's own line explain each other.
      claims.replaceAll(claim -> new Claim(claim.figure(), false, claim.size()));
    }
    return claims;
  }

  /** A detail also shows brackets and welds, with figures of their own. */
  private static boolean isOfAPart(Mention mention, Phrase figure) {
    return mention.isCaption() && !Callout.isPlain(figure.text());
  }

  /** What a phrase says against the row, if it is meant for it at all. */
  private static List<Claim> doubts(Mention mention, Phrase phrase) {
    return Callout.read(mention.row(), phrase.text(), phrase).stream()
        .filter(claim -> !claim.figure().agrees())
        .map(Claim::doubted)
        .toList();
  }

  /** FROM and TO are mostly frames, but an amendment if the first is the row's own figure. */
  private static void amendment(Mention mention, List<Cell> cells) {
    if (under("FROM", cells)
        .flatMap(from -> Callout.read(mention.row(), from.text(), from).stream())
        .anyMatch(claim -> claim.figure().agrees())) {
      under("TO", cells)
          .flatMap(to -> doubts(mention, to).stream())
          .forEach(claim -> mention.sight(List.of(claim.figure())));
    }
  }

  private static Stream<Phrase> under(String heading, List<Cell> cells) {
    return cells.stream()
        .filter(cell -> cell.column().text().equalsIgnoreCase(heading))
        .flatMap(cell -> cell.phrases().stream());
  }

  /** What its own phrase says of an id. In "C7, C8: 16" the two have one figure. */
  private static String rest(Mention mention, List<Mention> together) {
    String text = mention.phrase().text();
    int from = mention.end();
    for (Mention next : together) {
      if (next.start() >= from) {
        String between = text.substring(from, next.start());
        if (!between.matches("(?i)[ ,&+/–-]*(?:and|to)? ?")) {
          return between;
        }
        from = next.end();
      }
    }
    boolean alone = together.stream().allMatch(other -> other.start() == mention.start());
    return (alone ? mention.before() + " ; " : "") + text.substring(from);
  }

  /** A plain word among others, as "bow" in "bow chock", may name something else. */
  private static boolean isVague(Mention mention, String rest) {
    return mention.row().id.matches("\\p{L}+") && rest.matches(".*\\p{L}{4}.*");
  }

  private static void addLoose(Label label, LooseFigures loose) {
    Phrase id = label.mention.phrase();
    List<Claim> own = List.copyOf(label.claims);
    if (!label.head.equals(id)) {
      loose.of(label.head).stream()
          .map(LooseFigures.Tied::figure)
          .filter(figure -> figure.box().getMinY() > label.head.box().getCenterY())
          .forEach(figure -> label.claims.addAll(doubts(label.mention, figure)));
    }
    for (LooseFigures.Tied each : loose.of(id)) {
      for (Claim claim : Callout.read(label.mention.row(), each.figure().text(), each.figure())) {
        boolean given =
            own.stream()
                .anyMatch(
                    other ->
                        !other.bare() && other.figure().field().equals(claim.figure().field()));
        boolean faint =
            claim.bare()
                && (given
                    || (each.tie() != Tie.OUTLINE && !own.isEmpty())
                    || claim.size() < 0.8 * id.size());
        boolean sure =
            switch (each.tie()) {
              case LEADER -> true;
              case OUTLINE -> !faint && !given;
              case ASKEW -> !claim.bare() && !given;
              case NEAR -> false;
            };
        if (sure) {
          label.claims.add(isOfAPart(label.mention, each.figure()) ? claim.unlessAgreed() : claim);
        } else if (!faint && !claim.figure().agrees()) {
          label.claims.add(claim.doubted());
        }
      }
    }
  }

  private void settle() {
    Map<String, Integer> lead = new HashMap<>();
    for (Label label : labels) {
      List<Claim> settled = Claim.settled(label.claims);
      label.claims.clear();
      label.claims.addAll(settled);
      settled.stream()
          .filter(Claim::bare)
          .forEach(
              claim ->
                  lead.merge(habit(label, claim), claim.figure().agrees() ? 1 : -1, Integer::sum));
    }
    for (Label label : labels) {
      List<Figure> figures = new ArrayList<>();
      for (Claim claim : label.claims) {
        boolean believed = !claim.bare() || lead.getOrDefault(habit(label, claim), 0) >= HABIT;
        figures.add(believed ? claim.figure() : claim.figure().unlessAgreed());
      }
      addStruck(label, figures);
      label.mention.sight(figures);
    }
  }

  /** A figure that is struck out, with no other in its place, leaves a doubt. */
  private static void addStruck(Label label, List<Figure> figures) {
    for (Phrase struck : label.layout.struckNear(label.mention.phrase(), 3, 2)) {
      for (Claim claim : Callout.read(label.mention.row(), struck.text(), struck)) {
        String field = claim.figure().field();
        if (figures.stream().noneMatch(figure -> figure.field().equals(field))) {
          figures.add(
              new Figure(
                  field, struck.text() + ", struck out", struck.place(), Agreement.DOUBTFUL));
        }
      }
    }
  }

  private static String habit(Label label, Claim claim) {
    return label.mention.place().page()
        + " "
        + label.mention.row().terms.table.id()
        + " "
        + claim.figure().field();
  }
}
