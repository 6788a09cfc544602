package org.keelmark.rules.intlreg.bulk;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.count;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.KN;
import static org.keelmark.rules.Unit.KN_M2;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.M2;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.Unit.NONE;
import static org.keelmark.rules.Unit.N_MM2;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Problems;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;

/** The shear capacity of a hold's double bottom, summed over its floors and girders. */
final class DoubleBottom {
  enum Kind implements Choice {
    FLOOR,
    GIRDER
  }

  static final Field<Double> BREADTH =
      number("innerBottomBreadth", "Breadth between the hoppers", M, 1, 80).symbol("Bdb");
  static final Field<Double> OPENINGS =
      number("openingDistance", "Distance between the outer floor openings", M, 0.5, 80)
          .symbol("Bh")
          .help("Between the openings in the two bays nearest the hoppers.");
  static final Field<Double> LONGITUDINALS =
      number("longitudinalSpacing", "Spacing of the longitudinals next to the hoppers", M, 0.1, 3)
          .usual(0.4, 1.2)
          .symbol("sl");

  private static final Field<Kind> KIND = choice("kind", "Kind", Kind.class);
  private static final Field<Double> MEMBERS = count("count", "Number alike", 1, 200).symbol("N");
  private static final Field<Double> THICKNESS =
      number("thickness", "Thickness as built", MM, 3, 100).usual(6, 40).symbol("t").drawn();
  private static final Field<Double> HEIGHT = number("height", "Height", M, 0.1, 10).symbol("h");
  private static final Field<Double> OPENING =
      number("openingHeight", "Height of the opening in the end bay", M, 0, 10)
          .symbol("ho")
          .orElse(0.0)
          .help("0 if there is none.");
  private static final Field<Double> STIFFENERS =
      number("stiffenerSpacing", "Spacing of its stiffeners", M, 0.1, 10).usual(0.3, 4).symbol("s");
  private static final Field<Double> ENDS =
      count("ends", "Ends attached", 1, 2)
          .symbol("ne")
          .orElse(2.0)
          .help("1 where the member runs out before a stool or hopper.");
  private static final Field<Boolean> REINFORCED =
      flag("reinforced", "The opening is reinforced").unasked("the least favourable");
  private static final Field<Double> FLOOR_SPACING =
      number("floorSpacing", "Floor spacing", M, 0.1, 20)
          .usual(0.5, 6)
          .symbol("S")
          .optional()
          .help("Needed for floors.");
  private static final Field<Boolean> NEXT_TO_STOOL =
      flag("nextToStool", "Floor next to a stool or bulkhead");
  static final Table TABLE =
      Table.of(
              "members",
              "Floors and girders",
              KIND,
              MEMBERS,
              THICKNESS,
              HEIGHT,
              OPENING,
              STIFFENERS,
              BulkFields.YIELD,
              ENDS,
              REINFORCED,
              FLOOR_SPACING,
              NEXT_TO_STOOL)
          .required()
          .help(
              "Groups of like members inside the hold, without those under the stools or the hoppers.");

  static final Check STRENGTH =
      Check.of("member-shear-strength", "Shear strength of the group", "Ch 2, 8.5.3", KN)
          .reading(
              "The strength at an opening is taken on the area left there, although the girder formula prints the full area.");

  private double atOpenings;
  private double atEnds;
  private double areaAtOpenings;
  private double areaAtEnds;

  private DoubleBottom() {}

  static void validate(Datasheet sheet, Problems problems) {
    problems.notAbove(sheet, OPENINGS, BREADTH);
    problems.below(sheet, LONGITUDINALS, BREADTH, "the breadth between the hoppers");
    List<Row> floors = members(sheet, Kind.FLOOR);
    if (floors.isEmpty()) {
      problems.add(TABLE, "must include at least one floor");
    }
    floors.forEach(floor -> problems.require(floor, FLOOR_SPACING, "for a floor"));
    sheet.rows(TABLE).forEach(member -> problems.notAbove(member, OPENING, HEIGHT));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, BREADTH, "0.3 D", "4 D", "the depth");
    doubts.between(sheet, OPENINGS, "0.6 Bdb", "", "the breadth between the hoppers");
    for (Row member : sheet.rows(TABLE)) {
      doubts.between(member, HEIGHT, "", "1.05 hdb", "the height of the double bottom");
      if (member.get(OPENING) > 0) {
        doubts.between(member, OPENING, "0.1 h", "", "the height of the member");
      }
    }
    if (total(members(sheet, Kind.GIRDER)) > sheet.get(BREADTH) / 1.5 + 1) {
      doubts.add(TABLE, "have more girders than fit between the hoppers");
    }
    if (total(floorsNextToStools(sheet)) > 2) {
      doubts.add(TABLE, "have more than two floors next to a stool or bulkhead");
    }
  }

  /** The length of the hold that the floors listed account for. */
  static double length(Datasheet sheet) {
    return members(sheet, Kind.FLOOR).stream()
        .mapToDouble(floor -> floor.get(MEMBERS) * floor.get(FLOOR_SPACING))
        .sum();
  }

  private static List<Row> members(Datasheet sheet, Kind kind) {
    return sheet.rows(TABLE).stream().filter(member -> member.get(KIND) == kind).toList();
  }

  private static List<Row> floorsNextToStools(Datasheet sheet) {
    return members(sheet, Kind.FLOOR).stream().filter(floor -> floor.get(NEXT_TO_STOOL)).toList();
  }

  private static double total(List<Row> groups) {
    return groups.stream().mapToDouble(group -> group.get(MEMBERS)).sum();
  }

  /** Reports each group's strength with its working, and gives the sums. */
  static DoubleBottom check(Datasheet sheet, Findings findings) {
    DoubleBottom bottom = new DoubleBottom();
    sheet
        .rows(TABLE)
        .forEach(member -> findings.check(STRENGTH, member, w -> w.figure(bottom.add(w))));
    if (total(floorsNextToStools(sheet)) < Math.min(2, total(members(sheet, Kind.FLOOR)))) {
      findings.lacks(
          TABLE,
          "List the floor next to each stool or bulkhead, and mark it so: only half of its strength counts (Ch 2, 8.5.3.1).");
    }
    return bottom;
  }

  /** Records {@code Z}, the net pressure that the double bottom can bear. */
  void capacity(Working w) {
    w.value("Ch", "Shear capacity, each member at its weaker section", atOpenings, KN);
    w.value("Ce", "Shear capacity, floors at their ends", atEnds, KN);
    w.value("Ah", "Loaded area for Ch", areaAtOpenings, M2);
    w.value("Ae", "Loaded area for Ce", areaAtEnds, M2);
    w.step("Z", "Net pressure that the double bottom bears", "min(Ch / Ah, Ce / Ae)", KN_M2);
  }

  private double add(Working w) {
    boolean floor = w.get(KIND) == Kind.FLOOR;
    boolean byStool = floor && w.get(NEXT_TO_STOOL);
    w.step("tn", "Net thickness", "t − 2.5", MM);
    w.step(
        "τa",
        "Allowable shear stress",
        byStool ? "R / √3" : "min(162 R^0.6 / (1000 s / tn)^0.8, R / √3)",
        N_MM2);
    double atEnd = w.step("S1", "Strength at the end panel", "h tn τa / 1.1", KN);
    boolean pierced = w.get(OPENING) > 0;
    if (pierced) {
      w.value(
          "η2", "Safety factor at the opening", w.get(REINFORCED) ? 1.1 : floor ? 1.2 : 1.15, NONE);
    }
    double atOpening =
        w.step("S2", "Strength at the opening", pierced ? "(h − ho) tn τa / η2" : "S1", KN);
    w.step("n", "Ends counted", byStool ? "N ne / 2" : "N ne", NONE);
    double strength = w.step("Ch", "Share of the capacity Ch", "n min(S1, S2)", KN);
    atOpenings += strength;
    atEnds += w.step("Ce", "Share of the capacity Ce", floor ? "n S1" : "Ch", KN);
    if (floor) {
      areaAtEnds += w.step("Ae", "Share of the area Ae", "N S (Bdb − sl)", M2);
      areaAtOpenings +=
          w.step("Ah", "Share of the area Ah", atOpening < atEnd ? "N S Bh" : "Ae", M2);
    }
    return strength;
  }
}
