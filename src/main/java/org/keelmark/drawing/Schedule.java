package org.keelmark.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelmark.datasheet.TableTerms;
import org.keelmark.datasheet.TableTerms.Heading;
import org.keelmark.rules.Table;

/**
 * A table on a drawing, known by its line of headings and not by its rules. In a transposed one,
 * read "column" for row and "right of" for under.
 */
final class Schedule {
  private static final Pattern DITTO =
      Pattern.compile("(?i)[-–— ]*(?:[\"“”„〃″]|''|′′|,,|//|II|do\\.?|dto\\.?|ditto|idem)[-–— ]*");

  private static final Pattern FILLING = Pattern.compile("\\d+ ?%");

  // Distances are in sizes of the letters.
  private static final double WIDEST_COLUMN = 30;
  private static final double TALLEST_ROW = 5;
  private static final double LONGEST = 400;

  /** A column's heading, with any lines over or under it. */
  record Column(Phrase phrase, String text, Optional<Heading> heading) {}

  /** What a row has in a column: more than one cell if the reading is in doubt. */
  record Cell(Column column, List<Phrase> phrases) {}

  private final Layout layout;
  private final Terms terms;
  private final boolean transposed;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Column, List<Phrase>> bodies = new HashMap<>();

  private Schedule(Layout layout, Terms terms, boolean transposed, Phrase seed) {
    this.layout = layout;
    this.terms = terms;
    this.transposed = transposed;
    List<Phrase> line = new ArrayList<>(List.of(seed));
    List<Phrase> others =
        transposed ? layout.near(seed, 2, LONGEST / 4) : layout.near(seed, LONGEST, 0.4);
    others.sort(Comparator.comparingDouble(other -> Math.abs(depth(other) - depth(seed))));
    for (Phrase other : others) {
      if (line.stream().allMatch(each -> gap(each, other) > 0)
          && !spans(layout, other)
          && !(isFigure(other) && (transposed || !other.isLevelWith(seed)))) {
        line.add(other);
      }
    }
    line.sort(Comparator.comparingDouble(this::start));
    double reach = (transposed ? TALLEST_ROW : WIDEST_COLUMN) * seed.size();
    int first = line.indexOf(seed);
    int last = first;
    while (first > 0 && gap(line.get(first - 1), line.get(first)) < reach) {
      first--;
    }
    while (last + 1 < line.size() && gap(line.get(last), line.get(last + 1)) < reach) {
      last++;
    }
    for (Phrase phrase : line.subList(first, last + 1)) {
      if (!(transposed && isUnit(phrase.text()) && terms.heading(phrase.text()).isEmpty())) {
        columns.add(column(layout, terms, phrase, transposed));
      }
    }
  }

  /** The tables that have a column of ids, or one for a drawn field. */
  static List<Schedule> on(Layout layout, Terms terms) {
    List<Schedule> found = new ArrayList<>();
    for (boolean transposed : new boolean[] {false, true}) {
      for (Phrase phrase : layout.phrases()) {
        if (!isFigure(phrase)
            && column(layout, terms, phrase, transposed)
                .heading
                .filter(
                    heading ->
                        terms.isWanted(heading) || heading.field().id().equals(Table.ID.id()))
                .isPresent()
            && !spans(layout, phrase)
            && found.stream()
                .noneMatch(each -> each.transposed == transposed && each.has(phrase))) {
          found.add(new Schedule(layout, terms, transposed, phrase));
        }
      }
    }
    return found;
  }

  /** Whether it is the one heading over the columns of several fillings. */
  private static boolean spans(Layout layout, Phrase phrase) {
    return layout.near(phrase, 8, 1.5).stream()
            .filter(other -> other.box().getCenterY() < phrase.box().getY())
            .filter(other -> FILLING.matcher(other.text()).matches())
            .count()
        > 1;
  }

  private boolean has(Phrase heading) {
    return columns.stream().anyMatch(column -> column.phrase == heading);
  }

  private static Column column(Layout layout, Terms terms, Phrase phrase, boolean transposed) {
    String text = phrase.text();
    if (!transposed && FILLING.matcher(text).matches()) {
      String filling = text;
      text =
          layout.near(phrase, 8, 1.5).stream()
              .filter(other -> other.box().getY() > phrase.box().getCenterY())
              .min(Comparator.comparingDouble(other -> other.gapAcross(phrase)))
              .map(other -> filling + " " + other.text())
              .orElse(filling);
    }
    List<Phrase> around = transposed ? layout.near(phrase, 12, 0) : layout.near(phrase, 0, 1.1);
    around.sort(Comparator.comparingDouble(other -> -other.box().getY()));
    for (Phrase other : around) {
      boolean after =
          transposed
              ? other.box().getX() > phrase.box().getX()
              : other.box().getY() < phrase.box().getY();
      String joined = after ? text + " " + other.text() : other.text() + " " + text;
      if (isUnit(other.text()) && after && !Callout.isGrade(other.text())) {
        text = text + " [" + other.text().replaceAll("[()\\[\\]]", "") + "]";
      } else if (!transposed
          && !isFigure(other)
          && !(after && layout.near(other, 12, 0).stream().anyMatch(Schedule::isFigure))
          && (TableTerms.isQualifier(other.text())
              || terms.heading(joined).filter(Heading::sure).isPresent())) {
        text = joined;
      }
    }
    Optional<Heading> heading = terms.heading(text);
    if (heading.isEmpty() && !text.equals(phrase.text())) {
      heading = terms.heading(phrase.text()).map(own -> new Heading(own.field(), "", false));
    }
    return new Column(phrase, text, heading);
  }

  private static boolean isUnit(String text) {
    return text.length() < 12 && Terms.isUnit(text.replaceAll("[()\\[\\]]", ""));
  }

  private static boolean isFigure(Phrase phrase) {
    String text = phrase.text();
    return text.length() > 60
        || text.matches("[^\\p{L}]*|\\d.*|.*[ =]\\d[\\d.,]*")
        || Callout.isGrade(text);
  }

  /** How far the id stands from the headings; infinite unless it heads a row of this table. */
  double distance(Mention mention) {
    Phrase id = mention.phrase();
    Column own = nearest(id);
    boolean named = own.heading.isEmpty() || terms.namesIds(own.text);
    return (mention.needsTable()
                ? terms.namesIds(own.text)
                : named || !terms.isWanted(own.heading.get()))
            && !isFigure(own.phrase)
            && !(own.heading.isEmpty() && own.text.matches(".*\\d.*"))
            && bodies.computeIfAbsent(own, this::body).contains(id)
        ? depth(id) - depth(own.phrase)
        : Double.POSITIVE_INFINITY;
  }

  /** The cells under a heading, up to a gap or the next table. */
  private List<Phrase> body(Column column) {
    Phrase head = column.phrase;
    List<Phrase> under =
        transposed ? layout.near(head, 2 * LONGEST, 0.2) : layout.near(head, 8, 2 * LONGEST);
    under.removeIf(phrase -> depth(phrase) <= depth(head) || !nearest(phrase).equals(column));
    under.sort(Comparator.comparingDouble(this::depth));
    List<Phrase> body = new ArrayList<>();
    Phrase last = head;
    for (Phrase phrase : under) {
      double step = transposed ? phrase.gapAcross(last) : phrase.gapUp(last);
      if (step > (transposed ? WIDEST_COLUMN : TALLEST_ROW) * head.size()
          || (!body.isEmpty()
              && (phrase.text().equals(head.text())
                  || (!transposed && headsAnother(phrase))
                  || (body.size() > 1 && terms.namesIds(phrase.text()))))) {
        break;
      }
      body.add(phrase);
      last = phrase;
    }
    return body;
  }

  /** Whether it stands in a line that repeats the heading of the ids. */
  private boolean headsAnother(Phrase phrase) {
    return !isFigure(phrase)
        && columns.stream()
            .filter(column -> terms.namesIds(column.text))
            .anyMatch(
                column ->
                    layout.near(phrase, 2 * WIDEST_COLUMN, 0).stream()
                        .filter(other -> other.isLevelWith(phrase) && gap(column.phrase, other) < 0)
                        .anyMatch(other -> other.text().equals(column.text)));
  }

  /** The cells of the row that this id heads, with ditto marks replaced by what they repeat. */
  List<Cell> row(Phrase id) {
    List<Cell> cells = new ArrayList<>(written(id));
    List<Phrase> body = bodies.computeIfAbsent(nearest(id), this::body);
    cells.replaceAll(cell -> transposed || !isWanted(cell.column) ? cell : continued(cell, body));
    for (int above = body.indexOf(id) - 1;
        above >= 0 && cells.stream().anyMatch(Schedule::isDitto);
        above--) {
      List<Cell> earlier = written(body.get(above));
      for (int i = 0; i < cells.size(); i++) {
        if (isDitto(cells.get(i))) {
          cells.set(i, earlier.get(i));
        }
      }
    }
    return cells;
  }

  /** A line without an id continues the row above it, as starboard does port. */
  private Cell continued(Cell cell, List<Phrase> ids) {
    List<Phrase> phrases = new ArrayList<>(cell.phrases);
    for (Phrase phrase : cell.phrases) {
      layout.near(phrase, 0, 1).stream()
          .filter(next -> depth(next) > depth(phrase) && isFigure(next) && !phrases.contains(next))
          .filter(
              next ->
                  nearest(next).equals(cell.column) && ids.stream().noneMatch(next::isLevelWith))
          .forEach(phrases::add);
    }
    return new Cell(cell.column, phrases);
  }

  private static boolean isDitto(Cell cell) {
    return cell.phrases.size() == 1 && DITTO.matcher(cell.phrases.get(0).text()).matches();
  }

  private List<Cell> written(Phrase id) {
    Column own = nearest(id);
    List<Column> part = part(own);
    Phrase first = part.get(0).phrase;
    Phrase last = part.get(part.size() - 1).phrase;
    double margin =
        transposed
            ? id.size() / 2
            : Math.max(2 * id.size(), (start(last) - start(first)) / part.size());
    int next = columns.indexOf(part.get(part.size() - 1)) + 1;
    double from = Math.min(start(id), start(first) - (own.phrase == first ? 0 : margin));
    double to = end(last) + margin;
    List<Phrase> line =
        transposed ? layout.near(id, 1.5, LONGEST / 4) : layout.near(id, LONGEST, 0.3);
    line.removeIf(phrase -> !transposed && !phrase.isLevelWith(id));
    line.add(id);
    line.removeIf(
        phrase ->
            end(phrase) < from
                || start(phrase) > to
                || (next < columns.size() && end(phrase) > start(columns.get(next).phrase))
                || (transposed && phrase.gapAcross(id) > 0 && isNearerAnother(phrase, id, own)));
    line.sort(Comparator.comparingDouble(this::start));
    // Figures set right under headings set left overlap none, but keep their order.
    boolean inOrder = line.size() == part.size() && line.indexOf(id) == part.indexOf(own);
    for (int i = 0; inOrder && i < line.size(); i++) {
      Column over = nearest(line.get(i));
      inOrder = over.equals(part.get(i)) || gap(over.phrase, line.get(i)) > 0;
    }
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < part.size(); i++) {
      Column column = part.get(i);
      if (!column.equals(own)) {
        cells.add(
            new Cell(
                column,
                inOrder
                    ? List.of(line.get(i))
                    : line.stream()
                        .filter(phrase -> phrase != id && nearest(phrase).equals(column))
                        .toList()));
      }
    }
    return cells;
  }

  private boolean isNearerAnother(Phrase cell, Phrase id, Column own) {
    return Stream.concat(Stream.of(own.phrase), bodies.getOrDefault(own, List.of()).stream())
        .anyMatch(other -> other.gapAcross(cell) < id.gapAcross(cell));
  }

  /** The columns that go with a column of ids, where a table is split into several side by side. */
  private List<Column> part(Column own) {
    int at = columns.indexOf(own);
    int first = at;
    boolean idsLead = true;
    for (Column column : columns) {
      if (column.equals(own) || column.text.equals(own.text) || terms.namesIds(column.text)) {
        break;
      }
      if (isWanted(column)) {
        idsLead = false;
        while (!columns.get(first).text.equals(column.text)) {
          first--;
        }
        break;
      }
    }
    int end = at + 1;
    boolean figures = !idsLead;
    while (end < columns.size()
        && !columns.get(end).text.equals(columns.get(first).text)
        && !(figures && terms.namesIds(columns.get(end).text))) {
      figures |= isWanted(columns.get(end++));
    }
    return columns.subList(first, end);
  }

  /** Whether its name or its unit shows that the column holds no drawn figure. */
  boolean isForeign(Column column) {
    String unit = Terms.unit(column.text);
    return terms.isForeign(column.text)
        || (!unit.isEmpty()
            && terms.drawn.stream().noneMatch(field -> Terms.converts(unit, field)));
  }

  boolean hasFigures() {
    return columns.stream().anyMatch(this::isWanted);
  }

  boolean isWanted(Column column) {
    return column.heading.filter(terms::isWanted).isPresent();
  }

  private Column nearest(Phrase cell) {
    Column best = columns.get(0);
    for (Column column : columns) {
      best = gap(column.phrase, cell) < gap(best.phrase, cell) ? column : best;
    }
    return best;
  }

  private double gap(Phrase one, Phrase other) {
    return transposed ? one.gapUp(other) + 0.1 * one.size() : one.gapAcross(other);
  }

  private double start(Phrase phrase) {
    return transposed ? -phrase.box().getMaxY() : phrase.box().getMinX();
  }

  private double end(Phrase phrase) {
    return transposed ? -phrase.box().getMinY() : phrase.box().getMaxX();
  }

  private double depth(Phrase phrase) {
    Rectangle2D box = phrase.box();
    return transposed ? box.getMinX() : -box.getCenterY();
  }
}
