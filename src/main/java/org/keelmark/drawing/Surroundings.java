package org.keelmark.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What has been read on one sheet, by which a stray figure is placed.
 *
 * @param tabled the cells of the rows that were found in tables
 */
record Surroundings(
    Map<Phrase, List<Mention>> mentions, Set<Phrase> tabled, LooseFigures tied, boolean hasLabels) {
  private static final double TALLEST_TABLE = 200;

  Strays.Setting setting(Remark remark, Layout layout) {
    Phrase phrase = remark.phrase();
    Set<Entry> named = rows(remark.lines());
    // A line of a list in which other lines are rows is a thing of its own.
    boolean listed =
        (remark.listed() && (!named.isEmpty() || sharesAColumn(phrase, layout)))
            || remark.lines().stream().anyMatch(tabled::contains);
    return listed || tied.isOfANeighbour(phrase)
        ? new Strays.Setting(Set.of(), Set.of(), true, hasLabels)
        : new Strays.Setting(named, rows(tied.nearest(phrase)), tied.isAtAnId(phrase), hasLabels);
  }

  private boolean sharesAColumn(Phrase figure, Layout layout) {
    Optional<Phrase> heading = Remark.over(figure, layout);
    return heading.isPresent()
        && layout.near(figure, 0, TALLEST_TABLE).stream()
            .filter(tabled::contains)
            .anyMatch(cell -> Remark.over(cell, layout).equals(heading));
  }

  private Set<Entry> rows(List<Phrase> phrases) {
    return phrases.stream()
        .flatMap(phrase -> mentions.getOrDefault(phrase, List.of()).stream())
        .map(Mention::row)
        .collect(Collectors.toSet());
  }
}
