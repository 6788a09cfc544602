package org.keelmark.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The ways in which drawing offices put plates on a sheet. All are model-made. */
@SuppressWarnings("ImmutableEnumChecker")
enum Habit {
  STACKED(each((d, p) -> d.centred(p.x(), p.y(), p.id).centred(p.x(), p.y() - 13, p.figures()))),
  FIGURES_OVER(
      each((d, p) -> d.centred(p.x(), p.y(), p.id).centred(p.x(), p.y() + 13, p.figures()))),
  THREE_LINES(
      each(
          (d, p) ->
              d.centred(p.x(), p.y(), p.id)
                  .centred(p.x(), p.y() - 12, p.t())
                  .centred(p.x(), p.y() - 24, p.grade))),
  ONE_LINE(each((d, p) -> d.centred(p.x(), p.y(), p.id + " " + p.figures()))),
  SLASHES(each((d, p) -> d.centred(p.x(), p.y(), p.id + "/" + p.t() + "/" + p.grade))),
  HYPHENS(each((d, p) -> d.centred(p.x(), p.y(), p.id + "-" + p.t() + "-" + p.grade))),
  BRACKETS(
      each(
          (d, p) ->
              d.centred(p.x(), p.y(), "PL. " + p.id + " (" + p.t() + "mm, Gr. " + p.grade + ")"))),
  DECIMAL_COMMA(
      each(
          (d, p) ->
              d.centred(p.x(), p.y(), p.id)
                  .centred(p.x(), p.y() - 13, "t=" + p.t().replace('.', ',') + " " + p.grade))),
  GRADE_FIRST(
      each(
          (d, p) ->
              d.text(p.x() - 40, p.y(), p.id)
                  .text(p.x() - 5, p.y(), "NV " + p.grade.replace("H", "") + " t = " + p.t()))),
  PLATE_SIZES(
      each(
          (d, p) ->
              d.centred(p.x(), p.y(), p.id)
                  .centred(p.x(), p.y() - 13, p.t() + "x2400x9000 " + p.grade))),
  AMID_CLUTTER(
      each(
          (d, p) -> {
            d.centred(p.x(), p.y(), p.id).centred(p.x(), p.y() - 13, p.figures());
            d.text(p.x() + 22, p.y() + 9, 5, "45")
                .text(p.x() - 20, p.y() - 26, "s=350")
                .text(p.x() - 15, p.y() + 16, "FR 42");
            d.line(p.x() - 100, p.y() - 10, p.x() + 100, p.y() - 10);
          })),
  TIGHT_COLUMNS(
      (d, plates) ->
          plates.forEach(
              p ->
                  d.text(200 + 110 * p.column(), 900 - 24 * p.row(), p.id)
                      .text(200 + 110 * p.column(), 888 - 24 * p.row(), p.figures()))),
  ID_IN_THE_CORNER(
      each((d, p) -> d.text(p.x() - 95, p.y() + 45, p.id).centred(p.x(), p.y(), p.figures()))),
  LABEL_ON_A_LEADER(
      each(
          (d, p) ->
              d.line(p.x() - 60, p.y() - 40, p.x(), p.y(), p.x() + 70, p.y())
                  .text(p.x() + 2, p.y() + 3, p.id)
                  .text(p.x() + 2, p.y() - 11, p.figures()))),
  FIGURES_ON_A_LEADER(
      each(
          (d, p) ->
              d.centred(p.x(), p.y(), p.id)
                  .line(p.x() + 20, p.y() + 10, p.x() + 110, p.y() + 90, p.x() + 125, p.y() + 90)
                  .text(p.x() + 128, p.y() + 87, p.figures()))),
  STRUCK_OUT(
      each(
          (d, p) -> {
            d.text(p.x(), p.y(), p.id).text(p.x(), p.y() - 13, p.old());
            double end = p.x() + d.width(p.old(), 10);
            d.line(p.x() - 1, p.y() - 10, end + 1, p.y() - 10)
                .text(end + 5, p.y() - 13, p.figures());
          })),
  OLD_VALUE_NOTED(
      each(
          (d, p) ->
              d.centred(p.x(), p.y(), p.id)
                  .centred(p.x(), p.y() - 13, p.figures() + " (WAS " + p.old() + ")"))),
  SEVERAL_VIEWS(
      (d, plates) -> {
        plates.forEach(p -> d.centred(p.x(), p.y(), p.id).centred(p.x(), p.y() - 13, p.stated));
        d.nextSheet();
        plates.forEach(p -> d.centred(p.x(), p.y(), p.id + ": " + p.figures()));
      }),
  TABLE_AGAINST_LABELS(
      (d, plates) -> {
        plates.forEach(p -> d.centred(p.x(), p.y(), p.id).centred(p.x(), p.y() - 13, p.stated));
        table(
            d, 2000, plates, List.of("PLATE", "THK", "GRADE"), p -> List.of(p.id, p.t(), p.grade));
      }),
  NUMBERED_ROWS(
      (d, plates) ->
          table(
              d,
              200,
              plates,
              List.of("POS", "PLATE No.", "QTY", "t (mm)", "MATERIAL", "MASS (kg)"),
              p -> List.of("" + (p.index + 1), p.id, "2", p.t(), p.grade, "4120"))),
  REQUIRED_BESIDE_FITTED(
      (d, plates) ->
          table(
              d,
              200,
              plates,
              List.of("PLATE", "REQ. THK", "FITTED THK", "GRADE"),
              p -> List.of(p.id, p.old(), p.t(), p.grade))),
  GERMAN(
      (d, plates) ->
          table(
              d,
              200,
              plates,
              List.of("Platte", "Güte", "Dicke [mm]"),
              p -> List.of(p.id, p.grade, p.t().replace('.', ',')))),
  IDS_LAST(
      (d, plates) ->
          table(
              d,
              200,
              plates,
              List.of("THK", "GRADE", "PLATE"),
              p -> List.of(p.t(), p.grade, p.id))),
  UNITS_UNDER_HEADINGS(
      (d, plates) -> {
        d.text(290, 1011, "THICKNESS").text(200, 1005, "PLATE").text(380, 1005, "GRADE");
        table(
            d,
            200,
            plates,
            List.of("", "[cm]", ""),
            p -> List.of(p.id, "" + Math.round(p.thickness * 10) / 100.0, p.grade));
      }),
  SPLIT_TABLE(
      (d, plates) -> {
        for (int part = 0; part < 4; part++) {
          table(
              d,
              200 + 270 * part,
              plates.subList(10 * part, 10 * part + 10),
              List.of("PLATE", "THK", "GRADE"),
              p -> List.of(p.id, p.t(), p.grade));
        }
      }),
  CONTINUED_WITHOUT_HEADINGS(
      (d, plates) -> {
        table(
            d,
            200,
            plates.subList(0, 20),
            List.of("PLATE", "THK", "GRADE", "MASS"),
            p -> List.of(p.id, p.t(), p.grade, "4120"));
        table(
            d.nextSheet(),
            200,
            plates.subList(20, 40),
            List.of(),
            p -> List.of(p.id, p.t(), p.grade, "4120"));
      }),
  DITTO_MARKS(
      (d, plates) ->
          table(
              d,
              200,
              plates,
              List.of("PLATE", "THK", "GRADE"),
              p -> {
                Plate above = plates.get(Math.max(0, p.index - 1));
                return List.of(
                    p.id,
                    p.index > 0 && above.t().equals(p.t()) ? "\"" : p.t(),
                    p.index > 0 && above.grade.equals(p.grade) ? "do." : p.grade);
              })),
  FIGURES_SET_RIGHT(
      (d, plates) -> {
        d.text(200, 1000, "PLATE")
            .text(300, 1000, "THK")
            .text(420, 1000, "LENGTH")
            .text(540, 1000, "GRADE");
        plates.forEach(
            p -> {
              double y = 985 - 15 * p.index;
              d.text(200, y, p.id)
                  .text(410 - d.width(p.t(), 10), y, p.t())
                  .text(515, y, "12")
                  .text(540, y, p.grade);
            });
      }),
  TIGHT_ROWS(
      (d, plates) -> {
        d.text(200, 1000, "Plate").text(260, 1000, "t (mm)").text(320, 1000, "Grade");
        plates.forEach(
            p -> {
              double y = 989 - 11 * p.index;
              d.text(200, y, p.id).text(260, y, p.t()).text(320, y, p.grade);
            });
      }),
  TRANSPOSED(
      (d, plates) ->
          plates.forEach(
              p -> {
                double y = 1000 - 80 * p.row();
                if (p.column() == 0) {
                  d.text(200, y, "PLATE")
                      .text(200, y - 16, "THK [mm]")
                      .text(200, y - 32, "GRADE")
                      .text(200, y - 48, "LENGTH [m]");
                }
                double x = 320 + 60 * p.column();
                d.centred(x, y, p.id)
                    .centred(x, y - 16, p.t())
                    .centred(x, y - 32, p.grade)
                    .centred(x, y - 48, "12");
              }));

  /**
   * A plate as it is drawn.
   *
   * @param stated its thickness and grade in the datasheet
   */
  record Plate(int index, String id, double thickness, String grade, String stated) {
    int row() {
      return index / 8;
    }

    int column() {
      return index % 8;
    }

    double x() {
      return 300 + 200 * column();
    }

    double y() {
      return 400 + 120 * row();
    }

    String t() {
      return String.valueOf(thickness).replace(".0", "");
    }

    String figures() {
      return t() + " " + grade;
    }

    /** What a careless reader would be glad to find: the datasheet's figure, if that differs. */
    String old() {
      return stated.startsWith(t() + " ") ? "11" : stated.substring(0, stated.indexOf(' '));
    }
  }

  final BiConsumer<Draughtsman, List<Plate>> draw;

  Habit(BiConsumer<Draughtsman, List<Plate>> draw) {
    this.draw = draw;
  }

  private static BiConsumer<Draughtsman, List<Plate>> each(BiConsumer<Draughtsman, Plate> label) {
    return (d, plates) ->
        plates.forEach(p -> label.accept(d.box(p.x() - 100, p.y() - 60, 200, 120), p));
  }

  static <T> void table(
      Draughtsman d,
      double x,
      List<T> rows,
      List<String> headings,
      Function<T, List<String>> cells) {
    for (int row = 0; row <= rows.size(); row++) {
      List<String> line = row == 0 ? headings : cells.apply(rows.get(row - 1));
      for (int column = 0; column < line.size(); column++) {
        d.text(x + 90 * column, 1000 - 15 * row, line.get(column));
      }
    }
  }
}
