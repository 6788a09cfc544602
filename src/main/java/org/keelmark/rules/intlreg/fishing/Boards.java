package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Demand.atMost;
import static org.keelmark.rules.common.demand.Entries.figure;

import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** Wooden and aluminium shifting boards. */
final class Boards {
  enum Type implements Choice {
    VERTICAL_WOOD,
    HORIZONTAL_WOOD,
    ALUMINIUM
  }

  static final Field<Type> TYPE = choice("type", "Boards", Type.class);
  static final Field<Double> THICKNESS = figure("thickness", "Thickness", MM, 1000).usual(10, 250);
  static final Field<Boolean> MID_STIFFENER = flag("midStiffener", "Stiffener at half height");
  static final Field<Double> BREADTH =
      number("boardBreadth", "Breadth of one board", M, 0.001, 10)
          .usual(0.08, 1)
          .optional()
          .symbol("b");
  static final Table TABLE =
      Table.of(
          "boards",
          "Shifting boards",
          Bulkhead.DIRECTION,
          TYPE,
          Bulkhead.HEIGHT.usual(1, 8),
          Bulkhead.SPAN.usual(0.3, 8),
          THICKNESS,
          MID_STIFFENER,
          Bulkhead.INERTIA.usual(5, 5000),
          BREADTH);

  static final Check BOARD =
      Check.of("board-thickness", "Thickness of the boards", "Ch 4, 4.2.3 to 4.2.6", MM);
  static final Check SPAN =
      Check.of("board-span", "Span of the boards", "Ch 4, 4.2.4.1, 4.2.6.2", M);

  private Boards() {}

  static void check(Row board, Findings findings) {
    switch (board.get(TYPE)) {
      case VERTICAL_WOOD -> findings.check(BOARD, board, Boards::vertical);
      case HORIZONTAL_WOOD -> {
        findings.check(BOARD, board, Boards::horizontal);
        boolean tolerated =
            board.get(Bulkhead.DIRECTION) == Bulkhead.Direction.LONGITUDINAL
                && board.get(Bulkhead.SPAN) <= 2.25;
        findings.check(
            SPAN,
            board,
            atMost(Bulkhead.SPAN, 2)
                .softIf(tolerated, "Up to 2.25 m may be accepted in a longitudinal bulkhead."));
      }
      case ALUMINIUM ->
          findings.check(
              SPAN.at("Ch 4, 4.2.9.1"),
              board,
              w -> {
                w.value("k", "Factor for the bulkhead", Bulkhead.of(w).pick(0.6, 0.5, 0.4), NONE);
                return atMost(Bulkhead.SPAN, "k (I / b)^(1 / 3) / √h").apply(w);
              });
    }
  }

  private static Outcome vertical(Working w) {
    Bulkhead bulkhead = Bulkhead.of(w);
    w.under(bulkhead.pick("Ch 4, 4.2.3.4", "Ch 4, 4.2.3.5", "Ch 4, 4.2.5.4"));
    return switch (bulkhead) {
      case SINGLE ->
          atLeast(THICKNESS, w.get(MID_STIFFENER) ? "max(63, 10 h + 35)" : "max(63, 31 h)")
              .apply(w.note("The floor of 63 mm is taken for both formulas."));
      case PAIRED -> atLeast(THICKNESS, "max(76, 22 l √h)").apply(w);
      case TRANSVERSE -> aboveFloor(w, bulkhead, "max(t_min, 25 l √h)");
    };
  }

  private static Outcome horizontal(Working w) {
    Bulkhead bulkhead = Bulkhead.of(w);
    w.under(bulkhead == Bulkhead.TRANSVERSE ? "Ch 4, 4.2.6.2" : "Ch 4, 4.2.4.7");
    w.value("k", "Factor for the bulkhead", bulkhead.pick(20, 24, 27), NONE);
    return aboveFloor(w, bulkhead, "max(t_min, k l √h)");
  }

  private static Outcome aboveFloor(Working w, Bulkhead bulkhead, String formula) {
    double height = w.get(Bulkhead.HEIGHT);
    boolean transverse = bulkhead == Bulkhead.TRANSVERSE;
    if (transverse && height == 1.8) {
      w.note("The rule leaves a height of exactly 1.8 m open; the thicker floor is taken.");
    }
    boolean tall = transverse ? height >= 1.8 : height > 1.9;
    w.value("t_min", "Floor for this height", tall ? 76 : 63, MM);
    return atLeast(THICKNESS, formula).apply(w);
  }
}
