package org.keelmark.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelmark.drawing.Habit.Plate;

/**
 * Untidy habits, all model-made. Most sheets are labelled as the datasheet has it, and give the
 * true figures somewhere else.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum YardHabit {
  DETAIL_CAPTION(Reach.CAUGHT, again((d, p) -> stack(d, p, "DETAIL " + p.id(), p.figures()))),
  CAPTION_WITH_SCALE(
      Reach.CAUGHT,
      again((d, p) -> stack(d, p, "PLATE " + p.id() + " (DETAIL)", "SCALE 1:10", p.figures()))),
  CAPTION_UNDER_ITS_VIEW(
      Reach.CAUGHT,
      again(
          (d, p) ->
              d.box(p.x() - 60, p.y() + 16, 120, 60)
                  .centred(p.x(), p.y() + 34, p.figures())
                  .centred(p.x(), p.y(), "PLATE " + p.id() + " (DETAIL)"))),
  FIGURES_TURNED(
      Reach.CAUGHT,
      (d, plates) -> plates.forEach(p -> turned(d.text(p.x(), p.y(), p.id()), p, p.figures()))),
  THICKNESS_TURNED_IN_A_SECTION(
      Reach.CAUGHT, again((d, p) -> turned(d.text(p.x(), p.y(), p.id()), p, "t=" + p.t()))),
  PORT_AND_STARBOARD(
      Reach.CAUGHT,
      (d, plates) ->
          plates.forEach(p -> stack(d, p, p.id(), p.stated() + " (P)", p.figures() + " (S)"))),
  NEW_FIGURE_IN_A_CLOUD(
      Reach.DOUBTED, changed((d, p) -> d.text(p.x() + 55, p.y() - 25, p.figures()))),
  NEW_FIGURE_TURNED(Reach.DOUBTED, changed((d, p) -> turned(d, p, "t=" + p.t()))),
  ERRATA(Reach.CAUGHT, notes(p -> p.id() + ": FOR " + p.stated() + " READ " + p.figures())),
  IN_LIEU(Reach.CAUGHT, notes(p -> p.id() + " " + p.figures() + " I.L.O. " + p.stated())),
  CHANGED_TO(Reach.CAUGHT, notes(p -> "THICKNESS OF " + p.id() + " CHANGED TO " + p.t())),
  FIGURE_BEFORE_THE_ID(Reach.CAUGHT, notes(p -> "USE " + p.t() + " mm PLATE FOR " + p.id())),
  PART_NUMBERS(Reach.DOUBTED, notes(p -> "901-210-" + p.id() + " PL" + p.t() + "x2400x9000")),
  SPANISH(Reach.CAUGHT, again((d, p) -> stack(d, p, "CHAPA " + p.id(), "ESP. " + p.t()))),
  POLISH(Reach.CAUGHT, again((d, p) -> stack(d, p, p.id(), "bl." + p.t()))),
  DELTA(Reach.CAUGHT, again((d, p) -> stack(d, p, p.id(), "d" + p.t()))),
  WORDS_BETWEEN(
      Reach.CAUGHT, again((d, p) -> stack(d, p, p.id(), "SIDE SHELL", "ICE BELT", p.t()))),
  AMENDMENT_TABLE(
      Reach.CAUGHT, listed(List.of("PLATE", "FROM", "TO"), p -> List.of(p.id(), stated(p), p.t()))),
  REMARKS_COLUMN(
      Reach.CAUGHT,
      listed(
          List.of("PLATE", "THK", "GRADE", "REMARKS"),
          p -> List.of(p.id(), stated(p), p.grade(), differs(p) ? "NOW " + p.t() + " mm" : ""))),
  ORDER_LIST(
      Reach.CAUGHT,
      listed(
          List.of("ITEM", "DESCRIPTION", "KG", "USED FOR"),
          p -> List.of("" + (101 + p.index()), "PL " + p.t() + " " + p.grade(), "2710", p.id()))),
  IDS_UNDER_THEIR_THICKNESS(
      Reach.DOUBTED,
      (d, plates) -> {
        label(d, plates).nextSheet();
        int x = 200;
        for (var group : plates.stream().collect(Collectors.groupingBy(Plate::t)).entrySet()) {
          d.text(x, 1015, "t=" + group.getKey());
          Habit.table(d, x, group.getValue(), List.of(), p -> List.of(p.id()));
          x += 200;
        }
      }),
  STRAKE_NAMED_LAST(Reach.CAUGHT, strakes(p -> strake(p) + "-STRAKE " + p.figures())),
  STRAKE_IN_A_NOTE(
      Reach.CAUGHT, strakes(p -> "ALL PLATES OF STRAKE " + strake(p) + " TO BE " + p.t() + " mm")),
  STRAKE_OVER_ITS_FIGURES(
      Reach.CAUGHT,
      (d, plates) -> {
        label(d, plates).nextSheet();
        heads(plates).forEach(p -> stack(d, p, "STRAKE \"" + strake(p) + "\"", p.figures()));
      }),
  LIST_OF_STRAKES(
      Reach.CAUGHT,
      (d, plates) ->
          Habit.table(
              label(d, plates).nextSheet(),
              200,
              heads(plates),
              List.of("STRAKE", "THK", "GRADE"),
              p -> List.of(strake(p), p.t(), p.grade())));

  /** The least that becomes of a difference. */
  enum Reach {
    CAUGHT,
    DOUBTED
  }

  final Reach reach;
  final BiConsumer<Draughtsman, List<Plate>> draw;

  YardHabit(Reach reach, BiConsumer<Draughtsman, List<Plate>> draw) {
    this.reach = reach;
    this.draw = draw;
  }

  boolean isByStrake() {
    return name().contains("STRAKE");
  }

  static boolean differs(Plate plate) {
    return !plate.figures().equals(plate.stated());
  }

  private static String stated(Plate plate) {
    return plate.stated().substring(0, plate.stated().indexOf(' '));
  }

  private static String strake(Plate plate) {
    return plate.id().substring(0, 1);
  }

  private static List<Plate> heads(List<Plate> plates) {
    return plates.stream().filter(p -> p.column() == 0).toList();
  }

  private static Draughtsman label(Draughtsman d, List<Plate> plates) {
    plates.forEach(p -> stack(d, p, p.id(), p.stated()));
    return d;
  }

  private static void stack(Draughtsman d, Plate p, String... lines) {
    for (int i = 0; i < lines.length; i++) {
      d.centred(p.x(), p.y() - 13 * i, lines[i]);
    }
  }

  private static void turned(Draughtsman d, Plate p, String text) {
    d.raw(
        String.format(
            Locale.ROOT,
            "BT /F 10 Tf 0 1 -1 0 %.1f %.1f Tm (%s) Tj ET",
            p.x() + 36,
            p.y() - 12,
            text));
  }

  /** Each plate is shown again on a second sheet. */
  private static BiConsumer<Draughtsman, List<Plate>> again(BiConsumer<Draughtsman, Plate> view) {
    return (d, plates) -> {
      label(d, plates).nextSheet();
      plates.forEach(p -> view.accept(d, p));
    };
  }

  private static BiConsumer<Draughtsman, List<Plate>> changed(BiConsumer<Draughtsman, Plate> mark) {
    return (d, plates) -> {
      label(d, plates);
      plates.stream().filter(YardHabit::differs).forEach(p -> mark.accept(d, p));
    };
  }

  private static BiConsumer<Draughtsman, List<Plate>> notes(Function<Plate, String> note) {
    return changed((d, p) -> d.text(2200, 1500 - 15 * p.index(), note.apply(p)));
  }

  private static BiConsumer<Draughtsman, List<Plate>> strakes(Function<Plate, String> note) {
    return (d, plates) ->
        Habit.table(label(d, plates), 2200, heads(plates), List.of(), p -> List.of(note.apply(p)));
  }

  private static BiConsumer<Draughtsman, List<Plate>> listed(
      List<String> headings, Function<Plate, List<String>> cells) {
    return (d, plates) -> Habit.table(label(d, plates).nextSheet(), 200, plates, headings, cells);
  }
}
