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
      Kind.PLATE, notes(p -> "PLATE " + p.id() + " TO BE " + p.figure() + " mm, GRADE DH36.")),
  LINE_ON_ONE_LINE(Kind.LINE, labels(p -> p.id() + " Ø56 x 220 m MBL " + p.kilonewtons() + " kN")),
  ROPE_SPECIFICATION(
      Kind.LINE,
      labels(
          p ->
              p.name()
                  + ";6x36 WS+IWRC, 1960 N/mm²;Ø 56 mm, L = 220 m;MBL: "
                  + p.figure()
                  + " Te")),
  LINE_LIST_WITH_UNITS_IN_CELLS(
      Kind.LINE,
      list(
          "No.#NAME#MATERIAL#SIZE#STRENGTH",
          p -> (p.index() + 1) + "#" + p.name() + "#HMPE#56 mm x 220 m#" + p.figure() + " t")),
  FITTING_AFTER_ITS_NAME(
      Kind.FITTING, labels(p -> "TOWING BITT (" + p.id() + ") - " + p.figure() + "T SWL")),
  FITTING_LIST_WITH_TWO_LOADS(
      Kind.FITTING,
      list(
          "MARK#TYPE#SWL (t)#PROOF LOAD (t)#MASS (kg)",
          p -> "%s#ROLLER#%s#%s#420".formatted(p.id(), p.figure(), plain(2 * p.drawn())))),
  WINCH_IN_ONE_NOTE(
      Kind.WINCH, labels(p -> "WINCH " + p.id() + ";PULL 60 t / BRAKE " + p.figure() + " t")),
  CONTINENTAL_VOLUMES(
      Kind.OIL_TANK,
      labels(p -> String.format(Locale.GERMANY, "%s;LADETANK;V = %,.1f m³", p.id(), p.drawn()))),
  CAPACITIES_WITH_A_TOTAL(
      Kind.OIL_TANK,
      list("TANK#VOL. m³#WEIGHT t#VCG m", p -> p.id() + "#" + p.figure() + "#1530#6.4")
          .andThen((d, parts) -> write(d, 300, 1486 - 14 * parts.size(), "TOTAL#25000#22950"))),
  VOLUME_OVER_THE_ID(Kind.OIL_TANK, labels(p -> p.figure() + " m³;" + p.id() + ";CRUDE OIL")),
  TANK_IN_A_LINE(
      Kind.GAS_PRESSURE,
      notes(p -> "TANK " + p.id() + " (TYPE C), 1860 m³, MARVS " + p.figure() + " barg, -104 °C")),
  PRESSURE_IN_KILOPASCALS(
      Kind.GAS_PRESSURE,
      labels(p -> p.id() + ";CAP. 1860 m³;PRV SET " + plain(100 * p.drawn()) + " kPa")),
  BULB_BY_ITS_NAME(
      Kind.BULB, labels(p -> "FRAME " + p.id() + ";BULB FLAT " + p.figure() + " x 10")),
  PROFILE_LIST(
      Kind.BULB,
      list("ITEM#TYPE#DIMENSIONS#LENGTH", p -> p.id() + "#HP#" + p.figure() + "x10#4200")),
  TEE_IN_BRACKETS(Kind.TEE, labels(p -> p.id() + ";" + p.figure() + "x13(W) + 200x18(F)")),
  GRADE_IN_BRACKETS(Kind.PLATE, labels(p -> "[" + p.id() + "];" + p.figure() + "t (DH36)")),
  PLATE_WITH_ITS_MASS(
      Kind.PLATE, labels(p -> p.id() + ";PL. " + p.figure() + " LR-DH36;2400 x 9000;3120 kg")),
  PLATE_LIST_IN_TWO_LANGUAGES(
      Kind.PLATE,
      list(
          "POS.#DICKE#WERKSTOFF;ITEM#THICKNESS#MATERIAL",
          p -> p.id() + "#" + p.figure().replace('.', ',') + "#NV D36")),
  GROSS_AND_NET(
      Kind.PLATE,
      labels(p -> p.id() + ";" + p.figure() + " DH36;(NET " + plain(p.drawn() - 2) + ")"));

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
