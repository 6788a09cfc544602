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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.drawing.LooseFigures.Tie;
import org.keelmark.drawing.Schedule.Cell;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;

/** Goes over a drawing, and gives each row its sightings: in tables first, and else in labels. */
final class Survey {
  private static final Pattern OF_ALL = Subject.words("ALL");
  private static final Pattern OF_ALL_BUT = Subject.words("ALL .* EXCEPT");

  /**
   * An id with what stands beside it.
   *
   * @param head the top of its column of ids, whose figures may be meant for all; or else its own
   */
  private record Label(Mention mention, Phrase head, Layout layout, List<Claim> claims) {}

  private final Ids ids;
  private final Tally tally = new Tally();
  private final Strays strays;
  private final List<Label> labels = new ArrayList<>();

  private Survey(List<Entry> rows) {
    ids = new Ids(rows);
    strays = new Strays(rows);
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
    survey.labels.forEach(survey::settle);
    survey.tally.settle();
    survey.strays.raiseDoubts();
  }

  private void page(DrawingText.Sheet sheet, List<Layout> layouts) {
    int first = labels.size();
    Set<Phrase> named = new LinkedHashSet<>();
    Set<Phrase> unlabelled = new HashSet<>();
    List<Phrase> loose = new ArrayList<>();
    Set<Phrase> tabled = new HashSet<>();
    Map<Phrase, List<Mention>> all = new HashMap<>();
    for (Layout layout : layouts) {
      Map<Phrase, List<Mention>> mentions = new LinkedHashMap<>();
      layout.phrases().forEach(phrase -> mentions.put(phrase, ids.in(phrase, layout)));
      Set<Phrase> inTables = tables(layout, mentions);
      StrakeTable.read(layout, ids, tally);
      mentions.values().forEach(found -> found.removeIf(Mention::needsTable));
      all.putAll(mentions);
      tabled.addAll(inTables);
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
      Set<Phrase> graduations = Graduations.among(beside.loose(), layout, sheet.paper());
      beside.loose().stream().filter(each -> !graduations.contains(each)).forEach(loose::add);
    }
    LooseFigures tied =
        new LooseFigures(
            new Outlines(named.isEmpty() ? List.of() : sheet.lines()),
            named,
            unlabelled,
            named.isEmpty() ? List.of() : loose);
    labels.subList(first, labels.size()).forEach(label -> addLoose(label, tied));
    Set<Phrase> free = new HashSet<>(loose);
    free.removeIf(tied::isOwned);
    Surroundings around = new Surroundings(all, tabled, tied, labels.size() > first);
    for (Layout layout : layouts) {
      for (Phrase phrase : layout.phrases()) {
        boolean unnamed = all.getOrDefault(phrase, List.of()).isEmpty() && !ids.namesAny(phrase);
        // What is said of all holds for all, though it stands at one label.
        if ((unnamed && free.contains(phrase))
            || (unnamed ? OF_ALL : OF_ALL_BUT).matcher(phrase.text()).find()) {
          Remark.in(phrase, layout).stream()
              .filter(strays::tells)
              .forEach(remark -> strays.add(remark, around.setting(remark, layout)));
        }
      }
    }
  }

  /** Reads the ids that head a table's row, and gives the phrases of those rows. */
  private Set<Phrase> tables(Layout layout, Map<Phrase, List<Mention>> mentions) {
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
        List<Claim> claims = new ArrayList<>(ScheduleRow.read(mention, cells));
        String rest = rest(mention, together);
        if ((used.contains(mention.phrase()) && together.get(0).equals(mention))
            || isVague(mention, rest)) {
          // It stands in the row of something else, as a line's winch does.
          claims.replaceAll(Claim::unlessAgreed);
        }
        Callout.read(mention.row(), rest, mention.phrase()).stream()
            .filter(claim -> !claim.bare() && !claim.figure().agrees())
            .forEach(claim -> claims.add(claim.doubted()));
        tally.add(mention, claims);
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
    if (several
        && Callout.mayHoldFigures(
            together.get(0).before().replaceFirst("^\\d{1,2}[.)] (?=\\p{L}|$)", ""))) {
      claims.addAll(Callout.read(row, together.get(0).before(), mention.phrase()));
      claims.replaceAll(Claim::doubted);
    }
    for (Labels.Line line : lines) {
      // Words between a plate and a thickness may name another part, unless they are a sentence.
      boolean parted =
          row.terms.isSteel()
              && (Subject.isAttached(line.between())
                  || !(Subject.isPlain(line.between())
                      || line.between().matches("(?i).*\\b(?:IS|ARE|BE)\\b.*")));
      for (Claim read : Callout.read(row, line.text(), line.phrase())) {
        Claim claim = parted ? read.under(line.between()).warning() : read;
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
      claims.replaceAll(Claim::explained);
    }
    return claims;
  }

  /** A detail also shows brackets and welds, with figures of their own. */
  private static boolean isOfAPart(Mention mention, Phrase figure) {
    return mention.isCaption() && !Callout.isPlain(figure.text());
  }

  /** What a phrase says against the row, if it is meant for it at all. */
  private static List<Claim> doubts(Mention mention, Phrase phrase) {
    return Callout.read(mention.row(), phrase.text(), phrase).stream().map(Claim::warning).toList();
  }

  /** FROM and TO are mostly frames, but an amendment if the first is the row's own figure. */
  private void amendment(Mention mention, List<Cell> cells) {
    if (under("FROM", cells)
        .flatMap(from -> Callout.read(mention.row(), from.text(), from).stream())
        .anyMatch(claim -> claim.figure().agrees())) {
      under("TO", cells)
          .flatMap(to -> doubts(mention, to).stream())
          .forEach(claim -> tally.add(mention, List.of(claim.under("TO"))));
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
                && ((each.tie() != Tie.OUTLINE && !own.isEmpty())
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
        } else if (!faint) {
          label.claims.add(claim.under(each.tie().name()).warning());
        }
      }
    }
  }

  private void settle(Label label) {
    List<Claim> claims = Claim.settled(label.claims);
    addStruck(label, claims);
    tally.add(label.mention, claims);
  }

  /** A figure that is struck out, with no other in its place, leaves a doubt. */
  private static void addStruck(Label label, List<Claim> claims) {
    for (Phrase struck : label.layout.struckNear(label.mention.phrase(), 3, 2)) {
      for (Claim claim : Callout.read(label.mention.row(), struck.text(), struck)) {
        String field = claim.figure().field();
        if (claims.stream().noneMatch(other -> other.figure().field().equals(field))) {
          String shown = struck.text() + ", struck out";
          claims.add(Claim.plain(new Figure(field, shown, struck.place(), Agreement.DOUBTFUL)));
        }
      }
    }
  }
}
