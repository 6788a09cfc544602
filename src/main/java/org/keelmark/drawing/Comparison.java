package org.keelmark.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.datasheet.TableTerms.Heading;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;
import org.keelmark.rules.Field;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;

/** All that a drawing shows for one row, and the verdict that it gives. */
final class Comparison {
  final Entry entry;
  private final DrawingText text;
  private final List<Sighting> sightings = new ArrayList<>();
  private final List<Figure> pointedAt = new ArrayList<>();
  private final List<Figure> setAside = new ArrayList<>();

  /**
   * Weighs the row's sightings.
   *
   * @param namesakes the rows of any table that have its id
   */
  Comparison(Entry entry, List<Entry> namesakes, DrawingText text, List<Link> links) {
    this.entry = entry;
    this.text = text;
    links.stream().filter(entry::owns).forEach(this::follow);
    for (Sighting sighting : entry.sightings) {
      List<Figure> figures = new ArrayList<>();
      for (Figure figure : sighting.figures()) {
        boolean linked =
            pointedAt.stream()
                .anyMatch(other -> other.agrees() && other.field().equals(figure.field()));
        boolean shared =
            namesakes.stream()
                .anyMatch(other -> other != entry && other.terms.drawn(figure.field()).isPresent());
        // A link ends a false alarm, but a surveyor must still see the figure that it sets aside.
        if (linked && !shared && figure.agreement() == Agreement.DIFFERS) {
          setAside.add(figure);
        }
        if (!(linked && figure.shown().isEmpty())) {
          figures.add(linked || shared ? figure.unlessAgreed() : figure);
        }
      }
      sightings.add(new Sighting(sighting.place(), figures));
    }
    if (!sightings.isEmpty() && !entry.strays.isEmpty()) {
      List<Figure> figures = new ArrayList<>(sightings.get(0).figures());
      figures.addAll(entry.strays);
      sightings.set(0, new Sighting(sightings.get(0).place(), figures));
    }
    sightings.sort(
        Comparator.comparing((Sighting sighting) -> sighting.figures().isEmpty())
            .thenComparing(
                sighting ->
                    sighting.figures().stream()
                        .map(Figure::agreement)
                        .min(Comparator.naturalOrder())
                        .orElse(Agreement.AGREES)));
  }

  private void follow(Link link) {
    List<Word> words =
        text.words(link.place().page()).stream()
            .filter(word -> !word.struck() && link.place().holds(word.place()))
            .toList();
    List<Phrase> phrases =
        Layout.of(words).stream().flatMap(layout -> layout.phrases().stream()).toList();
    List<Figure> figures =
        Claim.settled(
                ScheduleRow.under(
                    entry,
                    new Heading(
                        entry.field(link.field()), Pointing.unitOver(text, link.place()), true),
                    phrases,
                    link.place()))
            .stream()
            .filter(claim -> !claim.isWitness())
            .map(Claim::weighed)
            .toList();
    pointedAt.addAll(figures);
    sightings.add(new Sighting(link.place(), figures));
  }

  Verdict verdict() {
    if (!figures(Agreement.DIFFERS).isEmpty()) {
      return Verdict.FAIL;
    }
    if (!setAside.isEmpty()) {
      return Verdict.REVIEW;
    }
    // A grade alone does not confirm a plate whose thickness may be written out of reach,
    // nor a flange a frame.
    boolean measured =
        figures(Agreement.AGREES).stream()
            .map(figure -> entry.field(figure.field()))
            .anyMatch(
                field ->
                    field.isDrawn()
                        && !field.id().startsWith("flange")
                        && (isNumber(field)
                            || entry.stated().stream().noneMatch(Comparison::isNumber)));
    return measured && figures(Agreement.DOUBTFUL).isEmpty() ? Verdict.PASS : Verdict.INFO;
  }

  private static boolean isNumber(Field<?> field) {
    return field.kind() == Field.Kind.NUMBER;
  }

  boolean isShown() {
    return !pointedAt.isEmpty()
        || !figures(Agreement.AGREES).isEmpty()
        || !figures(Agreement.DIFFERS).isEmpty();
  }

  RowOnDrawing result() {
    return new RowOnDrawing(entry.terms.table.id(), entry.id, verdict(), List.copyOf(sightings));
  }

  /** The datasheet's figures stand as the required ones, and the drawing's as those offered. */
  Finding finding(String absent) {
    Verdict verdict = verdict();
    List<Figure> told =
        figures(
            verdict == Verdict.FAIL
                ? Agreement.DIFFERS
                : verdict == Verdict.PASS ? Agreement.AGREES : Agreement.DOUBTFUL);
    String note =
        switch (verdict) {
          case FAIL ->
              each(
                  told,
                  figure ->
                      "%s: the drawing shows %s (%s), and the datasheet has %s."
                          .formatted(
                              label(figure),
                              figure.shown(),
                              where(figure.place()),
                              entry.display(figure.field())),
                  " ");
          case REVIEW ->
              each(
                  setAside,
                  figure ->
                      "%s: the yard pointed at a figure that agrees, but the drawing also shows %s (%s)."
                          .formatted(label(figure), figure.shown(), where(figure.place())),
                  " ");
          case PASS -> agreed(told);
          default ->
              (told.isEmpty() ? unconfirmed(absent) : each(told, this::doubt, " "))
                  + " Check it by eye.";
        };
    boolean compared = verdict == Verdict.FAIL || verdict == Verdict.PASS;
    return Finding.stated(
        DrawingCheck.CHECK,
        entry.id,
        DrawingCheck.TITLE,
        verdict,
        compared
            ? each(told, figure -> entry.display(figure.field()), ", ") + " as in the datasheet"
            : "",
        compared ? each(told, Figure::shown, ", ") + " on the drawing" : "",
        note);
  }

  private String agreed(List<Figure> figures) {
    String unseen =
        entry.stated().stream()
            .filter(
                field -> figures.stream().noneMatch(figure -> figure.field().equals(field.id())))
            .map(field -> field.label().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    return "The drawing agrees in %s (%s).%s%s"
        .formatted(
            each(
                figures,
                figure ->
                    label(figure).toLowerCase(Locale.ROOT) + " " + entry.display(figure.field()),
                ", "),
            where(figures.get(0).place()),
            pointedAt.isEmpty() ? "" : " The yard pointed at the place.",
            unseen.isEmpty() ? "" : " Not found on it: " + unseen + ".");
  }

  private String unconfirmed(String absent) {
    return sightings.isEmpty()
        ? absent
        : "It is named on the drawing (%s), but its figures were not found there."
            .formatted(where(sightings.get(0).place()));
  }

  private String doubt(Figure figure) {
    return figure.shown().isEmpty()
        ? "%s: nothing could be read at its place (%s)."
            .formatted(label(figure), where(figure.place()))
        : "%s: the reading “%s” (%s) is in doubt; the datasheet has %s."
            .formatted(
                label(figure),
                figure.shown(),
                where(figure.place()),
                entry.display(figure.field()));
  }

  private String label(Figure figure) {
    return entry.field(figure.field()).label();
  }

  private List<Figure> figures(Agreement agreement) {
    List<Field<?>> order = entry.terms.table.columns();
    return sightings.stream()
        .flatMap(sighting -> sighting.figures().stream())
        .filter(figure -> figure.agreement() == agreement)
        .sorted(Comparator.comparingInt(figure -> order.indexOf(entry.field(figure.field()))))
        .toList();
  }

  private static String each(List<Figure> figures, Function<Figure, String> words, String joint) {
    Stream<String> texts = figures.stream().map(words).distinct().limit(6);
    return texts.collect(Collectors.joining(joint));
  }

  private String where(Place place) {
    return text.describe(place);
  }
}
