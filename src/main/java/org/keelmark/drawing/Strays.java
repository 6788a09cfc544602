package org.keelmark.drawing;

import static org.keelmark.drawing.Subject.words;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.drawing.Sighting.Agreement;
import org.keelmark.drawing.Sighting.Figure;

/**
 * The safety net. A figure that no label or table has given to a row leaves a doubt on each row
 * that it contradicts and may be about, unless something else accounts for it.
 */
final class Strays {
  /** By this factor a figure of unknown subject may differ from a row's, and still be about it. */
  private static final double ALIKE = 1.5;

  /** The same where its words speak of many such rows, among other things. */
  private static final double AKIN = 2;

  /** So many unexplained figures beside the labels show that the datasheet has only some parts. */
  private static final int CROWD = 4;

  private static final Pattern HIGH = words("SHEER|SHEERSTRAKE");
  private static final Pattern LOW = words("KEEL|GARBOARD|BILGE|BOTTOM");

  /**
   * Where a remark stands.
   *
   * @param named the rows that other lines of its note name
   * @param nearest the rows whose labels are the nearest, if any is within sight
   * @param placed whether it stands at those labels, or in the outline of something unnamed
   * @param amidLabels whether its sheet has labels
   */
  record Setting(Set<Entry> named, Set<Entry> nearest, boolean placed, boolean amidLabels) {}

  private record Stray(Remark remark, Setting setting, Map<Entry, List<Claim>> claims) {
    /** Whether it is just what the datasheet says of some row. */
    boolean fitsARow() {
      return claims.values().stream()
          .anyMatch(own -> own.stream().allMatch(claim -> claim.figure().agrees()));
    }
  }

  private final List<Entry> rows;
  private final Collection<Entry> samples;
  private final Map<String, Boolean> telling = new HashMap<>();

  /** A sheet repeats its lettering, which is read once. */
  private final Map<String, Map<Entry, List<Claim>>> read = new HashMap<>();

  private final List<Stray> strays = new ArrayList<>();

  Strays(List<Entry> rows) {
    this.rows = rows;
    Map<List<?>, Entry> kinds = new LinkedHashMap<>();
    rows.forEach(row -> kinds.putIfAbsent(List.of(row.terms, row.stated(), row.steel()), row));
    samples = kinds.values();
  }

  /** Whether it has a figure of a kind that any row has. Most lettering has none. */
  boolean tells(Remark remark) {
    return telling.computeIfAbsent(
        remark.lead(),
        text ->
            remark.isMinimum() || samples.stream().anyMatch(row -> !remark.claims(row).isEmpty()));
  }

  void add(Remark remark, Setting setting) {
    strays.add(
        new Stray(remark, setting, read.computeIfAbsent(remark.lead(), any -> read(remark))));
  }

  private Map<Entry, List<Claim>> read(Remark remark) {
    Map<List<?>, List<Claim>> alike = new HashMap<>();
    Map<Entry, List<Claim>> claims = new LinkedHashMap<>();
    for (Entry row : rows) {
      claims.put(row, alike.computeIfAbsent(row.figures(), key -> remark.claims(row)));
    }
    claims.values().removeIf(List::isEmpty);
    return claims;
  }

  /** To be called when the rows have their sightings. */
  void raiseDoubts() {
    Set<Remark> explained = new HashSet<>();
    Map<Integer, Long> unexplained =
        strays.stream()
            .filter(stray -> stray.setting.amidLabels && !stray.setting.placed && !stray.fitsARow())
            .filter(stray -> Callout.isPlain(stray.remark.clause()))
            .collect(Collectors.groupingBy(Strays::page, Collectors.counting()));
    strays.stream()
        .filter(stray -> !stray.remark.saysAll())
        .filter(stray -> stray.fitsARow() || unexplained.getOrDefault(page(stray), 0L) >= CROWD)
        .forEach(stray -> explained.add(stray.remark));
    rows.stream()
        .filter(row -> !row.sightings.isEmpty() || !row.linked.isEmpty())
        .forEach(row -> raiseDoubts(row, explained));
  }

  private void raiseDoubts(Entry row, Set<Remark> explained) {
    Set<String> own = new HashSet<>(row.linked);
    row.sightings.forEach(each -> each.figures().forEach(figure -> own.add(figure.field())));
    Map<String, List<Figure>> heard = new LinkedHashMap<>();
    for (Stray stray : strays) {
      for (Claim claim : stray.claims.getOrDefault(row, List.of())) {
        Figure figure = claim.figure();
        boolean given = own.contains(figure.field());
        List<Figure> figures = heard.computeIfAbsent(figure.field(), field -> new ArrayList<>());
        // One doubt is enough, and what agrees matters only against a note on all rows.
        boolean idle =
            given
                ? figure.agrees() || !figures.isEmpty()
                : figures.stream().anyMatch(each -> each.agreement() == Agreement.DOUBTFUL);
        if (!idle && mayBeAbout(stray, claim, row, given, explained.contains(stray.remark))) {
          boolean sure = stray.remark.isBlanket() && !given && !own.isEmpty();
          Figure here =
              new Figure(
                  figure.field(),
                  figure.shown(),
                  stray.remark.phrase().place(),
                  figure.agreement());
          figures.add(sure ? here : here.unlessAgreed());
        }
      }
    }
    heard.values().forEach(figures -> tell(row, figures));
  }

  /** Of several notes, it is not known which holds. */
  private static void tell(Entry row, List<Figure> figures) {
    figures.stream()
        .filter(figure -> !figure.agrees())
        .findFirst()
        .map(figure -> figures.size() == 1 ? figure : figure.doubted())
        .ifPresent(row.strays::add);
  }

  private boolean mayBeAbout(
      Stray stray, Claim claim, Entry row, boolean given, boolean explained) {
    Remark remark = stray.remark;
    Setting setting = stray.setting;
    Subject subject = remark.subject(row);
    boolean steel = row.steel().filter(claim.figure().field()::equals).isPresent();
    // The lines around a grade may be other notes, and the row has no grade of its own to go by.
    boolean orphan = steel && !given && row.subjectOf(remark.clause()) != Subject.OTHER;
    if ((subject == Subject.OTHER && !orphan) || (given && remark.givesWay())) {
      return false;
    }
    if (setting.named.contains(row)) {
      return true;
    }
    if (!setting.named.isEmpty() && Subject.of(remark.clause(), row) != Subject.MANY) {
      return false;
    }
    double share = row.share(claim.figure());
    double apart = Double.isNaN(share) ? 1 : Math.max(share, 1 / share);
    if (subject == Subject.MANY) {
      return (!claim.bare() || apart <= AKIN) && mayLieAsNamed(row, remark.lead());
    }
    if (row.linked.contains(claim.figure().field())) {
      // The yard has said which of the nameless figures is this row's.
      return false;
    }
    if (setting.nearest.contains(row)
        && (subject == Subject.NONE
            ? setting.placed || !explained
            : setting.placed && apart <= AKIN)) {
      return true;
    }
    if (steel) {
      // A legend's grade may be that of any plate which is drawn without one.
      return !given
          && !row.terms.hasProfiles()
          && stray.claims.getOrDefault(row, List.of()).size() == 1
          && !Callout.namedGrades(remark.clause()).isEmpty();
    }
    boolean wanting = !given && (remark.givesWay() || (subject == Subject.NONE && !claim.bare()));
    return !setting.placed
        && (wanting || (!explained && apart <= ALIKE))
        && mayLieAsNamed(row, remark.lead());
  }

  /** A sheer strake is the highest, and a keel is low, where the datasheet gives heights. */
  private boolean mayLieAsNamed(Entry row, String words) {
    boolean high = HIGH.matcher(words).find();
    if (high == LOW.matcher(words).find()) {
      return true;
    }
    double top =
        rows.stream()
            .filter(other -> other.terms == row.terms)
            .flatMap(other -> Stream.of(other.value("zHigh")).filter(Double::isFinite))
            .reduce(0.0, Math::max);
    return !(high ? row.value("zHigh") < 0.9 * top : row.value("zLow") > 0.25 * top);
  }

  private static int page(Stray stray) {
    return stray.remark.phrase().words().get(0).page();
  }
}
