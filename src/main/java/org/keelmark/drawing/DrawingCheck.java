package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelmark.datasheet.Cells;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Table;
import org.keelmark.rules.Verdict;

/** Holds a datasheet's rows to a drawing, in the fields that the calculator marks as drawn. */
public final class DrawingCheck {
  /** The id of its findings, whose item is the row's id. */
  public static final String CHECK = "drawing-agrees";

  static final String TITLE = "Drawing and datasheet";

  private static final String CONFIRMS = "The drawing confirms ";
  private static final String UNREAD = "The drawing could not be read. ";

  /** Fewer words than this are a stamp or a title on a sheet that is otherwise a picture. */
  private static final int FEWEST_WORDS = 12;

  private final DrawingText text;
  private final List<Comparison> rows;

  private DrawingCheck(DrawingText text, List<Comparison> rows) {
    this.text = text;
    this.rows = rows;
  }

  /** Whether the calculator marks anything as drawn. */
  public static boolean appliesTo(Declaration declaration) {
    return declaration.tables().stream().anyMatch(DrawingCheck::isDrawn);
  }

  /**
   * Compares the two.
   *
   * @param input as JSON values; what is unfinished or invalid in it is passed over
   */
  public static DrawingCheck of(
      Declaration declaration, Map<String, ?> input, DrawingText text, List<Link> links) {
    List<Entry> entries = new ArrayList<>();
    for (Table table : declaration.tables()) {
      if (isDrawn(table) && input.get(table.id()) instanceof List<?> given) {
        Terms terms = new Terms(table);
        for (Object each : given) {
          if (each instanceof Map<?, ?> row && row.get(Table.ID.id()) != null) {
            entries.add(new Entry(terms, Cells.text(row.get(Table.ID.id())).strip(), row));
          }
        }
      }
    }
    entries.removeIf(entry -> entry.id.isEmpty());
    entries.forEach(
        entry -> links.stream().filter(entry::owns).map(Link::field).forEach(entry.linked::add));
    if (!entries.isEmpty()) {
      Survey.of(text, entries);
    }
    Map<String, List<Entry>> byId =
        entries.stream().collect(Collectors.groupingBy(entry -> entry.id));
    return new DrawingCheck(
        text,
        entries.stream()
            .filter(entry -> !entry.stated().isEmpty())
            .map(
                entry -> new Comparison(entry, byId.getOrDefault(entry.id, List.of()), text, links))
            .toList());
  }

  private static boolean isDrawn(Table table) {
    return table.hasIds() && table.columns().stream().anyMatch(Field::isDrawn);
  }

  /** Every row that gives a drawn figure, in the datasheet's order. */
  public List<RowOnDrawing> rows() {
    return rows.stream().map(Comparison::result).toList();
  }

  /** One for each id, and one without an item if the drawing may be the wrong file. */
  public List<Finding> findings() {
    Map<String, Finding> byItem = new LinkedHashMap<>();
    String absent =
        whyUnread().isPresent()
            ? "The drawing could not be read."
            : "It was not found on the drawing.";
    Comparator<Finding> worst =
        Comparator.comparingInt(
            finding ->
                List.of(Verdict.FAIL, Verdict.REVIEW, Verdict.INFO, Verdict.PASS)
                    .indexOf(finding.verdict()));
    for (Comparison row : rows) {
      byItem.merge(
          row.entry.id,
          row.finding(absent),
          (one, other) -> worst.compare(one, other) <= 0 ? one : other);
    }
    List<Finding> findings = new ArrayList<>(byItem.values());
    if (!rows.isEmpty() && whyUnread().isEmpty() && !isRecognised() && scans().isEmpty()) {
      findings.add(
          0,
          Finding.stated(
              CHECK,
              null,
              TITLE,
              Verdict.REVIEW,
              "",
              "",
              "The drawing has text, but names none of the datasheet's rows. It may be the wrong file."));
    }
    return findings;
  }

  /** How much is confirmed, as "The drawing confirms 37 of 40 plates.", if there are rows. */
  public Optional<String> remark() {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Map<Table, List<Comparison>> byTable =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.entry.terms.table, LinkedHashMap::new, Collectors.toList()));
    // A shell expansion need not show the frames, but they are still to be told as unconfirmed.
    List<String> absent = new ArrayList<>();
    for (Table table : List.copyOf(byTable.keySet())) {
      List<Comparison> own = byTable.getOrDefault(table, List.of());
      if (rows.stream().anyMatch(DrawingCheck::isNamed)
          && own.stream().noneMatch(DrawingCheck::isNamed)) {
        absent.add(noun(table) + " (" + own.size() + ")");
        byTable.remove(table);
      }
    }
    String counts =
        byTable.entrySet().stream()
            .map(
                each ->
                    "%d of %d %s"
                        .formatted(
                            count(each.getValue(), Verdict.PASS),
                            each.getValue().size(),
                            noun(each.getKey())))
            .collect(Collectors.joining(", "));
    long differing = count(rows, Verdict.FAIL);
    return Optional.of(
        whyUnread()
            .map(why -> UNREAD + why + " It confirms " + counts + ".")
            .orElse(
                CONFIRMS
                    + counts
                    + "."
                    + (differing == 0
                        ? ""
                        : " It shows other figures for "
                            + differing
                            + (differing == 1 ? " row." : " rows."))
                    + (absent.isEmpty()
                        ? ""
                        : " Not found on it, and so not confirmed: "
                            + String.join(", ", absent)
                            + ".")
                    + (scans().isEmpty()
                        ? ""
                        : " Scanned sheets could not be read: "
                            + String.join(", ", scans())
                            + ".")));
  }

  /** The {@link #remark} that a report was made with. */
  public static Optional<String> remarkIn(Report report) {
    return report.remarks().stream()
        .filter(remark -> remark.startsWith(CONFIRMS) || remark.startsWith(UNREAD))
        .findFirst();
  }

  /** The report with the findings and the remark. Agreement alone never makes it a pass. */
  public Report addTo(Report report) {
    return report.followedBy(findings(), remark().stream().toList());
  }

  private Optional<String> whyUnread() {
    boolean wordless =
        text.sheets().stream().mapToInt(sheet -> sheet.words().size()).sum() < FEWEST_WORDS;
    return text.whyUnread()
        .or(
            () ->
                Optional.of(
                        "It has next to no text: it is a scan, or its lettering is drawn as lines.")
                    .filter(why -> wordless && !isRecognised()));
  }

  /** One stray match, such as a paper size, does not make it the right drawing. */
  private boolean isRecognised() {
    return rows.stream().anyMatch(Comparison::isShown)
        || rows.stream().filter(row -> !row.entry.sightings.isEmpty()).count()
            >= Math.max(1, Math.min(2, rows.size() / 3));
  }

  private List<String> scans() {
    return IntStream.rangeClosed(1, text.pages())
        .filter(
            page ->
                text.sheets().get(page - 1).pictured() && text.words(page).size() < FEWEST_WORDS)
        .mapToObj(Integer::toString)
        .toList();
  }

  private static boolean isNamed(Comparison row) {
    return row.isShown() || !row.entry.sightings.isEmpty();
  }

  private static long count(List<Comparison> rows, Verdict verdict) {
    return rows.stream().filter(row -> row.verdict() == verdict).count();
  }

  /** "plates" for the table "Shell plates". */
  private static String noun(Table table) {
    return table.id().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }
}
