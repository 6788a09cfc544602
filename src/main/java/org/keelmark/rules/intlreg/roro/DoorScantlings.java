package org.keelmark.rules.intlreg.roro;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM2;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.shell.Panels;

/** Plating, stiffeners and girders of bow doors. */
final class DoorScantlings {
  static final String FLOOR_FOR_ALL_STEEL =
      "The floor of 0.72 on the material factor is read as covering all bow door steel. A direct fatigue analysis lifts it.";

  enum Door implements Choice {
    OUTER,
    INNER
  }

  enum Kind implements Choice {
    STIFFENER,
    GIRDER
  }

  private static final Field<Door> DOOR = choice("door", "Door", Door.class);
  private static final Field<Kind> KIND = choice("kind", "Kind", Kind.class);
  private static final Field<Double> SPACING =
      number("spacing", "Stiffener spacing", M, 0.05, 20).symbol("s");
  private static final Field<Double> SPAN =
      number("span", "Span", M, 0.05, 40).usual(0.4, 20).symbol("l");
  private static final Field<Double> THICKNESS =
      number("thickness", "Thickness", MM, 0, 100).usual(4, 40).drawn();
  private static final Field<Double> HEAD =
      number("head", "Head", M, 0, 40)
          .symbol("hb")
          .optional()
          .help("From the load point up to the top of the cargo space. Needed for the inner door.");
  private static final Field<Double> MODULUS =
      number("modulus", "Section modulus", CM3, 0, 1_000_000).symbol("Ze");
  private static final Field<Double> WEB =
      number("webArea", "Net web area at the ends", CM2, 0, 10_000).optional().symbol("Aw");
  private static final Field<Double> BULKHEAD_MINIMUM =
      number("minimumThickness", "Least thickness of a collision bulkhead", MM, 0, 100)
          .usual(5, 20)
          .optional()
          .help("From Part 3, Ch 9, Sec 3. Needed for the inner door.");
  private static final Field<Double> IMPACT_MODULUS =
      number("impactModulus", "Section modulus required for bow impact", CM3, 0, 1_000_000)
          .optional()
          .help("From Part 3, Ch 7, Sec 5; plastic for a stiffener. Needed for the outer door.");
  private static final Field<Double> IMPACT_WEB =
      number("impactWebArea", "Web area required for bow impact", CM2, 0, 10_000)
          .usual(1, 2000)
          .optional()
          .help("From Part 3, Ch 7, Sec 5. Needed for the outer door.");
  private static final Field<Double> PLASTIC_MODULUS =
      number("plasticModulus", "Plastic section modulus", CM3, 0, 1_000_000)
          .orDerived("the elastic section modulus")
          .help("Of a stiffener of the outer door.")
          .unasked("the least favourable");

  static final Table PLATES =
      Table.of(
              "plates",
              "Plates",
              DOOR,
              SPACING.usual(0.2, 1.5),
              SPAN,
              HullSteel.YIELD,
              THICKNESS,
              HEAD,
              BULKHEAD_MINIMUM)
          .essential();
  static final Table MEMBERS =
      Table.of(
              "members",
              "Stiffeners and girders",
              DOOR,
              KIND,
              SPACING.label("Breadth of plating supported").usual(0.2, 8),
              SPAN,
              HullSteel.YIELD,
              MODULUS,
              WEB,
              HEAD,
              PLASTIC_MODULUS,
              IMPACT_MODULUS,
              IMPACT_WEB)
          .essential();

  static final Check PLATE =
      Check.of("door-plate-thickness", "Thickness of the door plating", "Ch 2, 3.4.7.1", MM)
          .reading(
              "The sign in ka is restored and 0.72 is read as its floor. The impact pressure psl is read as pse.");
  static final Check INNER_MINIMUM =
      Check.of("inner-plate-minimum", "Least thickness as a collision bulkhead", "Ch 2, 3.4.7", MM);
  static final Check MEMBER_MODULUS =
      Check.of("member-modulus", "Section modulus", "Ch 2, 3.4.8.1 and 3.4.9.1", CM3);
  static final Check WEB_AREA =
      Check.of("member-web-area", "Web area at the ends", "Ch 2, 3.4.8.2 and 3.4.9.2", CM2);
  static final Check BOW_IMPACT =
      Check.of(
          "member-bow-impact", "Strength against bow impact", "Ch 2, 3.4.8.1 and 3.4.9.1", CM3);
  static final Check IMPACT_SHEAR =
      Check.of(
          "member-impact-web-area",
          "Web area against bow impact",
          "Ch 2, 3.4.8.2 and 3.4.9.2",
          CM2);

  private DoorScantlings() {}

  static void validate(Datasheet sheet, Problems problems) {
    for (Table table : List.of(PLATES, MEMBERS)) {
      for (Row row : sheet.rows(table)) {
        HullSteel.validate(row, problems);
        if (row.get(DOOR) == Door.INNER) {
          problems.require(row, HEAD, "for the inner door");
        }
      }
    }
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    for (Door door : Door.values()) {
      Panels.scrutinise(
          rows(sheet, PLATES, door),
          rows(sheet, MEMBERS, door).stream()
              .filter(member -> member.get(KIND) == Kind.STIFFENER)
              .toList(),
          SPACING,
          doubts);
    }
    for (Row member : sheet.rows(MEMBERS)) {
      // From a stocky flat bar to a deep girder with a heavy flange and cut-outs.
      doubts.between(member, MODULUS, "0.4 Aw^1.5", "30 Aw^1.5", "its web area");
      doubts.between(member, PLASTIC_MODULUS, "Ze", "2.2 Ze", "its elastic modulus");
      doubts.between(
          member, IMPACT_MODULUS, "10 s l² pse / ReH", "", "the impact pressure on the member");
    }
  }

  /** Whether any plate or member belongs to this door. */
  static boolean lists(Datasheet sheet, Door door) {
    return Stream.of(PLATES, MEMBERS).anyMatch(table -> !rows(sheet, table, door).isEmpty());
  }

  private static List<Row> rows(Datasheet sheet, Table table, Door door) {
    return sheet.rows(table).stream().filter(row -> row.get(DOOR) == door).toList();
  }

  /** An empty table is already asked for as a whole. */
  private static void requireRows(Datasheet sheet, Door door, Findings findings) {
    if (!sheet.rows(PLATES).isEmpty() && rows(sheet, PLATES, door).isEmpty()) {
      findings.lacks(PLATES, "List the plating of the " + door.id() + " door (Ch 2, 3.4.7).");
    }
    for (Kind kind : Kind.values()) {
      if (!sheet.rows(MEMBERS).isEmpty()
          && rows(sheet, MEMBERS, door).stream().noneMatch(member -> member.get(KIND) == kind)) {
        findings.lacks(
            MEMBERS,
            "List the %ss of the %s door (Ch 2, 3.4.8 and 3.4.9).".formatted(kind.id(), door.id()));
      }
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    requireRows(sheet, Door.OUTER, findings);
    if (DoorLoads.hasInnerDoor(sheet)) {
      requireRows(sheet, Door.INNER, findings);
    }
    sheet.rows(PLATES).forEach(plate -> plate(plate, findings));
    sheet.rows(MEMBERS).forEach(member -> member(member, findings));
  }

  private static void plate(Row plate, Findings findings) {
    boolean outer = plate.get(DOOR) == Door.OUTER;
    findings.check(
        PLATE,
        plate,
        w -> {
          loadAndSteel(w, plate);
          w.step(
              "ka",
              "Factor for the panel's aspect ratio",
              "clamp((1.1 − 0.25 s / l)², 0.72, 1)",
              NONE);
          double required = w.step("t1", "Thickness for the pressure", "1.58 ka s √(p km)", MM);
          if (outer) {
            w.step("t2", "Thickness for bow impact", "13.8 ka s √(pse / ReH)", MM);
            required = w.step("t", "Least thickness", "max(t1, t2)", MM);
          }
          return w.atLeast(THICKNESS, required);
        });
    if (!outer) {
      findings.check(
          INNER_MINIMUM,
          plate,
          w ->
              plate.has(BULKHEAD_MINIMUM)
                  ? w.atLeast(THICKNESS, w.get(BULKHEAD_MINIMUM))
                  : w.review(
                      "The plating must also have the least thickness of a collision bulkhead. Enter it from Part 3 to have it checked."));
    }
  }

  private static void member(Row member, Findings findings) {
    boolean outer = member.get(DOOR) == Door.OUTER;
    findings.check(
        MEMBER_MODULUS,
        member,
        w -> {
          loadAndSteel(w, member);
          return w.atLeast(
              MODULUS,
              w.step(
                  "Z",
                  "Least section modulus",
                  outer && w.get(KIND) == Kind.GIRDER ? "1.05 s l² p km" : "0.8 s l² p km",
                  CM3));
        });
    findings.check(
        WEB_AREA,
        member,
        w -> {
          loadAndSteel(w, member);
          return Demand.atLeast(w, WEB, w.step("A", "Least web area", "0.08 s l p km", CM2));
        });
    if (outer) {
      findings.check(BOW_IMPACT, member, w -> bowImpact(w, member));
      findings.check(IMPACT_SHEAR, member, w -> Demand.atLeast(w, WEB, w.get(IMPACT_WEB)));
    }
  }

  private static Outcome bowImpact(Working w, Row member) {
    if (!member.has(IMPACT_MODULUS)) {
      return w.review(
          "The member must also withstand bow impact. Enter the modulus that Part 3 requires to have it checked.");
    }
    boolean plastic = w.get(KIND) == Kind.STIFFENER && member.has(PLASTIC_MODULUS);
    return w.atLeast(plastic ? PLASTIC_MODULUS : MODULUS, w.get(IMPACT_MODULUS));
  }

  private static void loadAndSteel(Working w, Row row) {
    if (w.get(DOOR) == Door.OUTER) {
      w.step("p", "Pressure on the outer door", "pe", KN_M2);
    } else {
      DoorLoads.innerPressure(w);
    }
    if (HullSteel.factor(w, row) < 0.72) {
      w.value("km", "Least material factor for bow doors (Ch 2, 3.4.3.2)", 0.72, NONE);
      w.note(FLOOR_FOR_ALL_STEEL);
    }
  }
}
