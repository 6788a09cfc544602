package org.keelmark.drawing;

import java.util.List;

/** A table of strakes against plate numbers, in which row C and column 7 may be the plate C7. */
final class StrakeTable {
  private static final double REACH = 200;

  private StrakeTable() {}

  static void read(Layout layout, Ids ids, Tally tally) {
    for (Phrase corner : layout.phrases()) {
      if (corner.text().matches("(?i)STRAKES?(?: ?[/\\\\].*)?")) {
        List<Phrase> numbers =
            layout.near(corner, REACH, 0).stream()
                .filter(each -> each.text().matches("\\d{1,2}"))
                .toList();
        // Columns that are numbered otherwise may be frames or blocks.
        boolean counted =
            numbers.size() > 2
                && numbers.stream()
                    .mapToInt(number -> Integer.parseInt(number.text()))
                    .allMatch(number -> number >= 1 && number <= numbers.size());
        layout.near(corner, 0, REACH).stream()
            .filter(
                strake ->
                    strake.text().matches("\\p{L}") && strake.box().getY() < corner.box().getY())
            .forEach(
                strake -> {
                  numbers.forEach(number -> cell(layout, ids, tally, strake, number, counted));
                  layout
                      .near(corner, REACH, 0)
                      .forEach(head -> whole(layout, ids, tally, strake, head));
                });
      }
    }
  }

  /** Under a heading such as THK, the figure is that of the whole strake. */
  private static void whole(Layout layout, Ids ids, Tally tally, Phrase strake, Phrase head) {
    List<Phrase> line = layout.near(strake, REACH, 0);
    line.removeIf(cell -> !cell.isLevelWith(strake));
    if (line.stream().anyMatch(cell -> !ids.named(cell.text()).isEmpty())) {
      return;
    }
    List<Phrase> cells = line.stream().filter(cell -> cell.gapAcross(head) < head.size()).toList();
    for (Entry row : cells.isEmpty() ? List.<Entry>of() : ids.ofStrake(strake.text())) {
      row.terms
          .heading(head.text())
          .filter(row.terms::isWanted)
          .map(heading -> ScheduleRow.under(row, heading, cells, strake.place()))
          .ifPresent(claims -> tally.add(new Mention(row, strake, 0, 1, true), claims));
    }
  }

  private static void cell(
      Layout layout, Ids ids, Tally tally, Phrase strake, Phrase number, boolean counted) {
    for (Entry row : ids.named(strake.text() + number.text())) {
      layout.near(strake, REACH, 0).stream()
          .filter(cell -> cell.isLevelWith(strake) && cell.gapAcross(number) < 0)
          .forEach(
              cell ->
                  tally.add(
                      new Mention(row, cell, 0, cell.text().length(), !counted),
                      Callout.read(row, cell.text(), cell).stream()
                          .map(Claim::unlessAgreed)
                          .toList()));
    }
  }
}
