package org.keelmark.rules.bv.tug;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.DEGREE;
import static org.keelmark.rules.Unit.KN;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.towing.Gear;
import org.keelmark.rules.common.towing.LoadPath;
import org.keelmark.rules.common.towing.Stresses;

/** Fittings that guide the towline, and the hull structure under the gear and the fenders. */
final class Structures {
  /** In the order in which the load meets them. */
  enum Kind implements Choice {
    GUIDE,
    GUIDE_SUPPORT,
    WINCH_SUPPORT,
    HOOK_SUPPORT,
    FENDER_SUPPORT
  }

  static final Field<Kind> KIND =
      choice("kind", "Kind", Kind.class)
          .help("A guide is a fairlead, staple, gob-eye, pin, roller or spooling gear.");
  static final Field<Boolean> PUSHES = flag("pushes", "Equipped for pushing");
  private static final Field<Double> DEFLECTION =
      number("deflectionAngle", "Greatest change of line direction", DEGREE, 0, 180)
          .usual(10, 180)
          .symbol("δ")
          .help("Needed for a guide and its support.")
          .optional();
  private static final Field<Boolean> WELDED =
      flag("welded", "Of welded construction").orElse(true);

  static final Table TABLE =
      Table.of(
              "structures",
              "Guides and supporting structures",
              KIND,
              Tug.SERVICE,
              Winches.REFERENCE,
              DEFLECTION,
              Gear.SAFE_WORKING_LOAD
                  .orDerived("not designed for a stated safe working load")
                  .orNone(
                      new Fitting(
                          "unstatedWorkingLoad",
                          "A safe working load of the guides that state none")),
              Gear.DESIGN_LOAD,
              Gear.YIELD,
              WELDED,
              StructuralModel.FIELD,
              Stresses.NORMAL,
              Stresses.SHEAR,
              Stresses.EQUIVALENT)
          .essential();

  static final Stresses STRESSES = Stresses.of("structure", "Ch 1, Sec 3, [2.7.7]");
  private static final Check LOAD =
      Check.of(
          "structure-design-load",
          "Design load of the structure",
          "Ch 1, Sec 3, [2.7.7] to [2.7.9], [3.2.5] and [3.2.6]",
          KN);

  private Structures() {}

  static boolean isHookSeat(Row row) {
    return row.find(KIND).equals(Optional.of(Kind.HOOK_SUPPORT));
  }

  static List<Row> of(Datasheet sheet, Kind kind) {
    return sheet.rows(TABLE).stream().filter(row -> row.get(KIND) == kind).toList();
  }

  /** The structures of one kind by the winch that loads them; those off a winch stand together. */
  static Map<Optional<Row>, List<Row>> byWinch(Datasheet sheet, Kind kind) {
    return of(sheet, kind).stream()
        .collect(Collectors.groupingBy(Winches::behind, LinkedHashMap::new, Collectors.toList()));
  }

  static void scrutinise(Row row, Doubts doubts) {
    Gear.scrutiniseStrength(row, Gear.DESIGN_LOAD, doubts);
    doubts.between(row, Gear.SAFE_WORKING_LOAD, "0.35 T_BP", "", "the bollard pull");
    Stresses.scrutinise(row, doubts);
    Winches.scrutiniseReference(row, doubts);
  }

  /** Checks the structures of the kinds given, in that order. */
  static void check(Datasheet sheet, Findings findings, LoadPath path, Kind... kinds) {
    for (Kind kind : kinds) {
      Map<Row, Row> guides = kind == Kind.GUIDE_SUPPORT ? guidesBySeat(sheet) : Map.of();
      for (Row row : of(sheet, kind)) {
        boolean fender = kind == Kind.FENDER_SUPPORT;
        path.add(
            fender ? "Pushing" : Winches.route(row),
            kind.label(),
            findings.check(
                LOAD, row, w -> w.atLeast(Gear.DESIGN_LOAD, load(w, row, guides.get(row)))));
        StructuralModel.check(
            STRESSES, row, findings, kind == Kind.GUIDE && !row.get(WELDED), !fender);
      }
    }
  }

  /**
   * The datasheet does not say which guide stands on which seat. Among those of one winch, the
   * strongest seat is given the most loaded guide: if that fails, so does every other pairing.
   */
  private static Map<Row, Row> guidesBySeat(Datasheet sheet) {
    Map<Optional<Row>, List<Row>> guidesByWinch = byWinch(sheet, Kind.GUIDE);
    Map<Row, Row> pairs = new HashMap<>();
    byWinch(sheet, Kind.GUIDE_SUPPORT)
        .forEach(
            (winch, seats) -> {
              List<Row> guides =
                  descending(
                      guidesByWinch.getOrDefault(winch, List.of()),
                      guide -> force(guide).orElse(0.0));
              List<Row> strongest = descending(seats, seat -> seat.get(Gear.DESIGN_LOAD));
              for (int i = 0; i < Math.min(guides.size(), strongest.size()); i++) {
                pairs.put(strongest.get(i), guides.get(i));
              }
            });
    return pairs;
  }

  private static List<Row> descending(List<Row> rows, Function<Row, Double> load) {
    return rows.stream()
        .map(row -> Map.entry(row, load.apply(row)))
        .sorted(Map.Entry.<Row, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Optional<Double> force(Row guide) {
    return Working.attempt(guide, w -> guideLoad(w, guide, "Ch 1, Sec 3, [2.7.7]"));
  }

  private static double seatLoad(Working w, Row seat, @Nullable Row guide) {
    double own = guideLoad(w, seat, "Ch 1, Sec 3, [2.7.8]");
    double above = guide == null ? 0 : force(guide).orElse(0.0);
    if (guide == null || above <= own) {
      return own;
    }
    return w.value(
        "F_g",
        "Force on the guide " + guide.id() + ", which this seat is taken to bear",
        above,
        KN);
  }

  private static double load(Working w, Row row, @Nullable Row guide) {
    return switch (w.get(KIND)) {
      case GUIDE -> guideLoad(w, row, "Ch 1, Sec 3, [2.7.7]");
      case GUIDE_SUPPORT -> seatLoad(w, row, guide);
      case WINCH_SUPPORT -> {
        w.get(Winches.REFERENCE);
        yield DesignLoads.lineTension(w, row, "Ch 1, Sec 3, [2.7.8]");
      }
      case HOOK_SUPPORT -> DesignLoads.lineTension(w, row, "Ch 1, Sec 3, [2.7.8]");
      case FENDER_SUPPORT -> {
        Tug.bollardPull(w, row.sheet());
        yield w.under("Ch 1, Sec 3, [2.7.9]").step("DL", "Design load for pushing", "1.5 T_BP", KN);
      }
    };
  }

  private static double guideLoad(Working w, Row row, String clause) {
    DesignLoads.lineTension(w, row, clause);
    w.note(
        "The rule gives no formula for the line's force on a guide. It is taken as the resultant of the two parts of the line.");
    String formula =
        row.has(Gear.SAFE_WORKING_LOAD) ? "max(2 sin(δ / 2) N, 2 SWL)" : "2 sin(δ / 2) N";
    return w.step("F", "Force on the guide", formula, KN);
  }
}
