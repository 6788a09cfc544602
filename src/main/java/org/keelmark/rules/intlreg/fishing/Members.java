package org.keelmark.rules.intlreg.fishing;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.CM4;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** Stiffeners, uprights and plating of hold bulkheads. */
final class Members {
  static final String SECOND_FACTOR =
      "A second factor k in 4.2.7.2 is taken for a misprint, as 4.2.8.5 has none. This reading is unverified.";

  enum Type implements Choice {
    TOP_STIFFENER,
    UPPER_STIFFENER,
    MIDDLE_STIFFENER,
    UPRIGHT,
    PERMANENT,
    REMOVABLE_STEEL,
    REMOVABLE_ALUMINIUM
  }

  static final Field<Type> TYPE =
      choice("type", "Member", Type.class)
          .help(
              "A top stiffener is the only one of vertical boards; an upper stiffener has a middle one below it.");
  static final Field<Double> HEIGHT =
      Bulkhead.HEIGHT
          .label("Height")
          .help(
              "Of the bulkhead. For permanent and removable bulkheads, the depth of mid-span below the top of the bulkhead or coaming.");
  static final Field<Double> MODULUS = Plates.MODULUS.required();
  static final Field<Double> BIN =
      figure(
              "binBreadth",
              "Greatest distance to the next longitudinal bulkhead or the side",
              M,
              100)
          .symbol("w");
  static final Field<Boolean> LINKED = flag("linked", "Pair joined at quarter and half span");
  static final Field<Double> ATTACHMENT =
      figure("attachmentArea", "Area of attachment", CM2, 1e5).usual(0, 500);
  static final Field<Double> HEAD =
      figure("plateHead", "Top of the bulkhead to the plate's lower edge", M, 50)
          .usual(0.2, 12)
          .symbol("hp");
  static final Field<Double> PLATE =
      figure("plateThickness", "Plate thickness", MM, 500).usual(2, 40);
  static final Field<Double> PROOF =
      number("proofStress", "0.1 % proof stress of aluminium", N_MM2, 1, 2000)
          .usual(60, 400)
          .orElse(122.6)
          .symbol("σp")
          .help("Enter no more than 70 % of the tensile strength.");
  static final Table TABLE =
      Table.of(
          "members",
          "Bulkhead members",
          Bulkhead.DIRECTION,
          TYPE,
          HEIGHT.usual(0.2, 10),
          Bulkhead.SPAN.usual(0.3, 15),
          MODULUS,
          Plates.SPACING,
          BIN,
          LINKED,
          ATTACHMENT,
          Bulkhead.INERTIA,
          HEAD,
          PLATE,
          Steel.YIELD,
          PROOF);

  static final Check SECTION =
      Check.of("member-modulus", "Section modulus", "Ch 4, 4.2.3 to 4.2.8", CM3)
          .reading(
              "The symbols of this section are scrambled in the text, and are restored from their definitions.");
  static final Check AREA =
      Check.of("attachment-area", "Area of attachment", "Ch 4, 4.2.5, 4.2.6", CM2);
  static final Check STIFFNESS =
      Check.of("member-inertia", "Moment of inertia", "Ch 4, 4.2.7.2, 4.2.8.5", CM4);
  static final Check PLATING =
      Check.of("bulkhead-plate", "Bulkhead plating", "Ch 4, 4.2.7.4, 4.2.8.2", MM);
  static final Check UPRIGHTS =
      Check.of("upright-spacing", "Distance between uprights", "Ch 4, 4.2.4.1, 4.2.6.2", M);

  private static final Set<Type> PLATED =
      Set.of(Type.PERMANENT, Type.REMOVABLE_STEEL, Type.REMOVABLE_ALUMINIUM);

  private Members() {}

  /** Asks for the steel on which the boards bear. */
  static void askForRows(Datasheet sheet, Findings findings) {
    Map<Bulkhead.Direction, Set<Type>> listed =
        sheet.rows(TABLE).stream()
            .collect(
                Collectors.groupingBy(
                    member -> member.get(Bulkhead.DIRECTION),
                    Collectors.mapping(member -> member.get(TYPE), Collectors.toSet())));
    for (Row board : sheet.rows(Boards.TABLE)) {
      Bulkhead.Direction direction = board.get(Bulkhead.DIRECTION);
      Set<Type> types = listed.getOrDefault(direction, Set.of());
      String ask = "List the %s of the " + direction.id() + " bulkheads (Ch 4, %s).";
      if (board.get(Boards.TYPE) != Boards.Type.VERTICAL_WOOD) {
        if (!types.contains(Type.UPRIGHT) && !types.contains(Type.PERMANENT)) {
          findings.lacks(TABLE, ask.formatted("uprights or permanent pillars", "4.2.4, 4.2.6"));
        }
      } else if (board.get(Boards.MID_STIFFENER) && !types.contains(Type.MIDDLE_STIFFENER)) {
        findings.lacks(TABLE, ask.formatted("stiffener at half height", "4.2.3.3, 4.2.5.1"));
      }
    }
  }

  static void check(Row member, Findings findings) {
    Type type = member.get(TYPE);
    boolean transverse = member.get(Bulkhead.DIRECTION) == Bulkhead.Direction.TRANSVERSE;
    findings.check(SECTION, member, w -> atLeast(MODULUS, modulus(w)).apply(w));
    if (type == Type.UPRIGHT && !holdsAluminium(member)) {
      findings.check(
          UPRIGHTS,
          member,
          w ->
              Demand.atMost(Plates.SPACING, 2)
                  .softIf(
                      !transverse && w.get(Plates.SPACING) <= 2.25,
                      "Up to 2.25 m may be accepted in a longitudinal bulkhead.")
                  .apply(w));
    }
    if (type == Type.TOP_STIFFENER && member.get(LINKED)) {
      findings.check(AREA.at("Ch 4, 4.2.6.9"), member, atLeast(ATTACHMENT, "1.05 h² l"));
    } else if (type == Type.MIDDLE_STIFFENER && transverse) {
      findings.check(
          AREA.at("Ch 4, 4.2.5.3"),
          member,
          w -> {
            Outcome outcome = atLeast(ATTACHMENT, "h l / 1.67").apply(w);
            double squared = w.step("A2", "Area with the height squared", "h² l / 1.67", CM2);
            return outcome.doubtIf(
                w.atLeast(ATTACHMENT, squared).fails(),
                "The sister formulas square the height, so the exponent may be lost here. The area would then be too small.");
          });
    } else if (type == Type.UPRIGHT && transverse) {
      findings.check(AREA.at("Ch 4, 4.2.6.4"), member, atLeast(ATTACHMENT, "0.9 h² s"));
    } else if (PLATED.contains(type)) {
      findings.check(STIFFNESS, member, Members::inertia);
      findings.check(PLATING, member, Members::plating);
    }
  }

  /** Aluminium boards have a span of their own (4.2.9.1). */
  private static boolean holdsAluminium(Row upright) {
    return boardsBetween(upright)
        .anyMatch(board -> board.get(Boards.TYPE) == Boards.Type.ALUMINIUM);
  }

  /** The horizontal boards of the bulkheads that run the same way as an upright's. */
  static Stream<Row> boardsBetween(Row upright) {
    return upright.sheet().rows(Boards.TABLE).stream()
        .filter(board -> board.get(Boards.TYPE) != Boards.Type.VERTICAL_WOOD)
        .filter(board -> board.get(Bulkhead.DIRECTION) == upright.get(Bulkhead.DIRECTION));
  }

  /** Records the factors, and gives the formula that uses them. */
  private static String modulus(Working w) {
    Type type = w.get(TYPE);
    Bulkhead bulkhead = Bulkhead.of(w);
    if (type != Type.REMOVABLE_ALUMINIUM) {
      Steel.factor(w);
    }
    return switch (type) {
      case TOP_STIFFENER -> {
        factor(w.under("Ch 4, 4.2.3.1, 4.2.3.2"), bulkhead.pick(1.2, 1.6, 1.6));
        w.step("Z0", "Modulus of each of a joined pair", "max(40, k (w + 3) h² l² km / 6)", CM3);
        yield w.get(LINKED) ? "Z0" : "2 Z0";
      }
      case UPPER_STIFFENER -> {
        w.under("Ch 4, 4.2.3.3");
        yield "0.4 h² l² km";
      }
      case MIDDLE_STIFFENER -> {
        if (bulkhead == Bulkhead.TRANSVERSE) {
          w.under("Ch 4, 4.2.5.1");
          yield "max(50, 2.6 h² l² km)";
        }
        factor(w.under("Ch 4, 4.2.3.3"), bulkhead == Bulkhead.SINGLE ? 1.6 : 2.2);
        yield "k (w + 3) h² l² km / 6";
      }
      case UPRIGHT -> {
        w.under(bulkhead.pick("Ch 4, 4.2.4.2", "Ch 4, 4.2.4.3", "Ch 4, 4.2.6.1"));
        yield bulkhead.pick(
            "max(40, 0.5 (w + 3) l³ s km)", "max(40, 5.0 l³ s km)", "max(40, 5.3 l³ s km)");
      }
      case PERMANENT -> {
        permanentFactor(w.under("Ch 4, 4.2.7.1"));
        yield "max(15, k s h l² km)";
      }
      case REMOVABLE_STEEL -> {
        w.under("Ch 4, 4.2.8.3");
        yield "7 s h l² km";
      }
      case REMOVABLE_ALUMINIUM -> {
        w.under("Ch 4, 4.2.8.3, 4.2.8.4");
        yield "13.5 s h l² min(1, 122.6 / σp)";
      }
    };
  }

  private static Outcome inertia(Working w) {
    Type type = w.get(TYPE);
    if (type == Type.PERMANENT) {
      permanentFactor(w);
      w.note(SECOND_FACTOR);
    }
    w.step(
        "Z1",
        "Modulus in ordinary steel",
        type == Type.PERMANENT ? "max(15, k s h l²)" : "7 s h l²",
        CM3);
    return atLeast(
            Bulkhead.INERTIA,
            type == Type.REMOVABLE_ALUMINIUM ? "5.75 Z1^(4 / 3)" : "2.2 Z1^(4 / 3)")
        .apply(w);
  }

  private static Outcome plating(Working w) {
    if (w.get(TYPE) == Type.REMOVABLE_ALUMINIUM) {
      return atLeast(PLATE, "max(6, 4.7 s √hp + 1.5)").apply(w);
    }
    Steel.factor(w);
    return atLeast(PLATE, "max(6, 3.4 s √(hp km) + 1.5)").apply(w);
  }

  private static void permanentFactor(Working w) {
    factor(w, Bulkhead.of(w).pick(3.75, 4.5, 4.5));
  }

  private static void factor(Working w, double k) {
    w.value("k", "Factor for the bulkhead", k, NONE);
  }
}
