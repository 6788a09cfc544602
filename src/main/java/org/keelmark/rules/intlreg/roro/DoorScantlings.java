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
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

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
  private static final Field<Double> SPAN = number("span", "Span", M, 0.05, 40).symbol("l");
  private static final Field<Double> THICKNESS = number("thickness", "Thickness", MM, 0, 100);
  private static final Field<Double> HEAD =
      number("head", "Head", M, 0, 40)
          .symbol("hb")
          .optional()
          .help("From the load point up to the top of the cargo space. Needed for the inner door.");
  private static final Field<Double> MODULUS =
      number("modulus", "Section modulus", CM3, 0, 1_000_000);
  private static final Field<Double> WEB =
      number("webArea", "Net web area at the ends", CM2, 0, 10_000).optional();
  static final Table PLATES =
      Table.of("plates", "Plates", DOOR, SPACING, SPAN, HullSteel.YIELD, THICKNESS, HEAD);
  static final Table MEMBERS =
      Table.of(
          "members",
          "Stiffeners and girders",
          DOOR,
          KIND,
          SPACING.label("Breadth of plating supported"),
          SPAN,
          HullSteel.YIELD,
          MODULUS,
          WEB,
          HEAD);

  static final Check PLATE =
      Check.of("door-plate-thickness", "Thickness of the door plating", "Ch 2, 3.4.7.1", MM)
          .reading(
              "The sign in ka is restored and 0.72 is read as its floor. The impact pressure psl is read as pse.");
  static final Check INNER_MINIMUM =
      Check.of("inner-plate-minimum", "Least thickness as a collision bulkhead", "Ch 2, 3.4.7");
  static final Check MEMBER_MODULUS =
      Check.of("member-modulus", "Section modulus", "Ch 2, 3.4.8.1 and 3.4.9.1", CM3);
  static final Check WEB_AREA =
      Check.of("member-web-area", "Web area at the ends", "Ch 2, 3.4.8.2 and 3.4.9.2", CM2);
  static final Check BOW_IMPACT =
      Check.of("member-bow-impact", "Strength against bow impact", "Ch 2, 3.4.8 and 3.4.9");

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

  static void check(Datasheet sheet, Findings findings) {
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
              w.review(
                  "The plating must also have the least thickness of a collision bulkhead, which is in Part 3."));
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
      findings.check(
          BOW_IMPACT,
          member,
          w ->
              w.review(
                  "The member must also withstand bow impact, by formulas that are in Part 3."));
    }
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
