package org.keelmark.drawing;

import static org.keelmark.drawing.Part.plain;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.keelmark.drawing.Part.Kind;

/**
 * Habits of towing arrangements, tank plans, framing plans and shell expansions, all model-made. A
 * semicolon starts a line, and a # the next column.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum PlanHabit {
  LINE_CALLOUTS(
      Kind.LINE, labels(p -> p.name() + ";Ø56 UHMWPE x 220 m;M.B.L. = " + p.figure() + " t")),
  LINE_NAMED_AFTER_ITS_FIGURE(
      Kind.LINE, labels(p -> p.name() + ";56 mm WIRE, " + p.figure() + " T MBL")),
  LINE_SENTENCES(
      Kind.LINE,
      notes(
          p ->
              "THE %s IS 220 m LONG AND HAS A BREAKING LOAD OF %s TONNES."
                  .formatted(p.name(), p.figure()))),
  LINE_LIST_WITH_TALL_HEADINGS(
      Kind.LINE,
      list(
          "#ROPE#TOTAL#MIN. BREAKING;DESIGNATION#DIA.#LENGTH#LOAD;#(mm)#(m)#(kN)",
          p -> p.id() + "#56#220#" + p.kilonewtons())),
  EQUIPMENT_LIST(
      Kind.FITTING,
      list(
          "POS#QTY#DESCRIPTION#TAG#RATING",
          p -> (p.index() + 1) + "#2#DOUBLE BOLLARD#" + p.id() + "#SWL " + p.figure() + " t")),
  FITTING_IN_TWO_UNITS(
      Kind.FITTING,
      labels(
          p ->
              "%s;PANAMA CHOCK;ISO 13728;S.W.L. %s kN (%s t)"
                  .formatted(p.id(), p.kilonewtons(), p.figure()))),
  WINCH_DATA(
      Kind.WINCH,
      labels(
          p ->
              "TOWING WINCH %s;RATED PULL#60 t;BRAKE HOLDING LOAD#%s t;DRUM CAPACITY#800 m"
                  .formatted(p.id(), p.figure()))),
  TANK_AT_TWO_FILLINGS(
      Kind.GAS_VOLUME,
      labels(
          p ->
              "%s;LPG / AMMONIA;100%% VOL. %s m³;98%% VOL. %d m³"
                  .formatted(p.id(), p.figure(), Math.round(0.98 * p.drawn())))),
  CAPACITIES_UNDER_ONE_HEADING(
      Kind.OIL_TANK,
      list(
          "##CAPACITY (m³);COMPARTMENT#FRAMES#100%#98%#LCG (m)",
          p -> "%s#40-52#%s#%s#61.20".formatted(p.id(), p.figure(), plain(0.98 * p.drawn())))),
  TANK_WITH_FRAMES_AND_MASS(
      Kind.OIL_TANK,
      labels(
          p ->
              String.format(
                  Locale.ROOT,
                  "%s;FR. 40 - 52;%,.1f CU.M;(%.0f t)",
                  p.id(),
                  p.drawn(),
                  0.85 * p.drawn()))),
  TANK_DATA(
      Kind.GAS_PRESSURE,
      labels(
          p ->
              "CARGO TANK %s;VOLUME#: 1860 m³;DESIGN TEMP.#: -48 °C;MARVS#: %s bar g;TEST PRESSURE#: 12 bar g"
                  .formatted(p.id(), p.figure()))),
  PRESSURES_IN_MEGAPASCALS(
      Kind.GAS_PRESSURE,
      list(
          "TANK#VOLUME#RELIEF VALVE;No.#100 %#SETTING;#m³#MPa g",
          p -> p.id() + "#1860#" + plain(p.drawn() / 10))),
  PRESSURE_AFTER_THE_VOLUME(
      Kind.GAS_PRESSURE, labels(p -> p.id() + ";1860 m³ / " + p.figure() + " barg")),
  PROFILE_ALONG_ITS_FRAME(
      Kind.BULB,
      (d, parts) ->
          parts.forEach(
              p ->
                  d.text(p.x() - 6, p.y() - 14, p.id())
                      .line(p.x(), p.y(), p.x(), p.y() + 140)
                      .raw(
                          String.format(
                              Locale.ROOT,
                              "BT /F 10 Tf 0 1 -1 0 %.1f %.1f Tm (HP%sx10) Tj ET",
                              p.x() - 3,
                              p.y() + 8,
                              p.figure())))),
  PROFILE_WITH_ITS_SPACING(
      Kind.BULB, labels(p -> p.id() + " (FR. 20-48);" + p.figure() + "x10 B.P. @ 350")),
  WEB_AND_FLANGE_COLUMNS(
      Kind.TEE,
      list("MARK#WEB#FLANGE#SPAN (m)", p -> p.id() + "#" + p.figure() + "x13#200x18#4.2")),
  WEB_OVER_FLANGE(Kind.TEE, labels(p -> p.id() + ";WEB " + p.figure() + "x13;FLG 200x18")),
  WEB_WITH_A_FACE_BAR(Kind.TEE, labels(p -> p.id() + ";" + p.figure() + "x13 + FB 200x18")),
  SIZES_BY_SYMBOL(
      Kind.TEE, list("FRAME#hw#tw#bf#tf", p -> p.id() + "#" + p.figure() + "#13#200#18")),
  DOTTED_LIST(
      Kind.PLATE, list("", p -> p.id() + " ............ " + p.figure() + " mm ........ DH36")),
  ONE_COLUMN_OF_SCANTLINGS(
      Kind.PLATE,
      list("PLATE#LOCATION#SCANTLING", p -> p.id() + "#ICE BELT#" + p.figure() + " DH36")),
  RECORD_OF_REVISIONS(
      Kind.PLATE,
      amended(
          list(
              "REV#DATE#DESCRIPTION",
              p -> "B#2026-03-01#" + p.id() + " NOW " + p.figure() + " THK"))),
  NOTE_OVER_THREE_LINES(
      Kind.PLATE,
      amended(
          notes(
              p ->
                  "PLATE %s, PORT AND STARBOARD,;IS TO BE ORDERED AND FITTED;%s mm THICK."
                      .formatted(p.id(), p.figure())))),
  THICKNESS_IN_A_SENTENCE(
      Kind.PLATE, notes(p -> "PLATE " + p.id() + " TO BE " + p.figure() + " mm, GRADE DH36."));

  final Kind kind;
  final BiConsumer<Draughtsman, List<Part>> draw;

  PlanHabit(Kind kind, BiConsumer<Draughtsman, List<Part>> draw) {
    this.kind = kind;
    this.draw = draw;
  }

  static void write(Draughtsman d, double x, double y, String lettering) {
    String[] lines = lettering.split(";", -1);
    for (int line = 0; line < lines.length; line++) {
      String[] cells = lines[line].split("#", -1);
      for (int cell = 0; cell < cells.length; cell++) {
        d.text(x + 140 * cell, y - 14 * line, cells[cell]);
      }
    }
  }

  private static BiConsumer<Draughtsman, List<Part>> labels(Function<Part, String> label) {
    return (d, parts) -> parts.forEach(p -> write(d, p.x(), p.y(), label.apply(p)));
  }

  private static BiConsumer<Draughtsman, List<Part>> list(
      String headings, Function<Part, String> row) {
    return (d, parts) ->
        write(d, 300, 1500, headings + ";" + String.join(";", parts.stream().map(row).toList()));
  }

  private static BiConsumer<Draughtsman, List<Part>> notes(Function<Part, String> note) {
    return list("NOTES", p -> (p.index() + 1) + ". " + note.apply(p));
  }

  /** The labels are as the datasheet has it, and the changes are told elsewhere. */
  private static BiConsumer<Draughtsman, List<Part>> amended(
      BiConsumer<Draughtsman, List<Part>> changes) {
    return labels(p -> p.id() + ";" + plain(p.stated()) + " DH36")
        .andThen((d, parts) -> changes.accept(d, parts.stream().filter(Part::differs).toList()));
  }
}
