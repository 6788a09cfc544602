package org.keelmark.rules.bv.hull;

import static org.keelmark.rules.Field.choice;
import static org.keelmark.rules.Field.flag;
import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.RULE_MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.statement;

import java.util.List;
import org.keelmark.rules.Check;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Limit;
import org.keelmark.rules.Outcome;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Working;
import org.keelmark.rules.common.demand.Demand;

/** The forecastle of a supply vessel, and the deckhouses on it: Ch 3, Sec 4, [4.2]. */
final class SupplyDeckhouses {
  /** The rows of Tab 2 and Tab 3. */
  enum Wall implements Choice {
    FORECASTLE_AFT("Aft end of the forecastle", "1.04 (5 + 0.01 L)", "3 Z_rule"),
    FRONT("Front of a deckhouse", "1.44 (4 + 0.01 L)", "3 Z_rule"),
    SIDE("Side of a deckhouse", "1.31 (4 + 0.01 L)", "0.75 Z_fc"),
    AFT("Aft end of a deckhouse", "1.22 (4 + 0.01 L)", "0.75 Z_fc");

    private final String label;
    private final String thickness;
    private final String modulus;

    Wall(String label, String thickness, String modulus) {
      this.label = label;
      this.thickness = thickness;
      this.modulus = modulus;
    }

    @Override
    public String label() {
      return label;
    }
  }

  static final Field<Double> FORECASTLE =
      number("forecastleLength", "Length of the forecastle", M, 0.5, 300)
          .symbol("l_fc")
          .orNone(new Fitting("forecastle", "Forecastle"));
  static final Field<Double> FORECASTLE_FRAMES =
      number(
              "forecastleFrameModulus",
              "Net section modulus of the forecastle's 'tweendeck frames",
              CM3,
              0.1,
              100_000)
          .usual(15, 1500)
          .symbol("Z_fc")
          .optional();
  static final Field<Boolean> BARE =
      flag("bareForecastleDeck", "No deckhouse stands on the forecastle deck");

  private static final Field<Wall> LOCATION = choice("location", "Location", Wall.class);
  private static final Field<Boolean> CONNECTED =
      statement("endsConnected", "Stiffener ends connected")
          .help("By brackets on a front; welded to the decks on a side or an aft end.");

  static final Table WALLS =
      Table.of(
          "walls",
          "Forecastle end and deckhouses on the forecastle deck",
          LOCATION,
          THICKNESS.usual(3, 30),
          SupplyPlating.ADDITION,
          MODULUS.usual(3, 2000).help("Of the stiffeners: net, with the attached plating."),
          RULE_MODULUS
              .usual(3, 1000)
              .help("Net, from Pt B, Ch 8, Sec 4, [4]; for the forecastle's end and for fronts."),
          CONNECTED);

  static final Check FORECASTLE_LENGTH =
      Check.of("forecastle-length", "Length of the forecastle", "Ch 3, Sec 4, [4.2.1]", M);
  static final Check PLATING =
      Check.of("wall-thickness", "Plating of the wall", "Ch 3, Sec 4, [4.2.3]", MM);
  static final Check STIFFENERS =
      Check.of("wall-stiffener-modulus", "Stiffeners of the wall", "Ch 3, Sec 4, [4.2.4]", CM3)
          .reading(
              "The two merged cells of Tab 3 are read as three times the Part B value for the forecastle's end and for fronts, and 0.75 times the forecastle frames for sides and aft ends.");
  static final Check ENDS =
      Check.of("wall-stiffener-ends", "Ends of the wall's stiffeners", "Ch 3, Sec 4, [4.2.4]");

  private SupplyDeckhouses() {}

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    doubts.between(sheet, FORECASTLE, "0.07 L", "L", "the ship's length");
    for (Row wall : sheet.rows(WALLS)) {
      doubts.between(wall, MODULUS, "", "25 Z_rule", "the modulus that main class requires");
    }
  }

  static void check(Datasheet sheet, Findings findings) {
    List<Row> walls = sheet.rows(WALLS);
    if (sheet.has(FORECASTLE) || !walls.isEmpty()) {
      findings.check(FORECASTLE_LENGTH, SupplyDeckhouses::length);
      findings.require(WALLS, "The forecastle has an aft end (Ch 3, Sec 4, [4.2.3]).");
    }
    List<Wall> listed = walls.stream().map(wall -> wall.get(LOCATION)).toList();
    for (Wall wanted : Wall.values()) {
      if (!listed.isEmpty()
          && !listed.contains(wanted)
          && (wanted == Wall.FORECASTLE_AFT
              || listed.stream().anyMatch(each -> each != Wall.FORECASTLE_AFT))) {
        findings.lacks(WALLS, "No wall is listed as \"" + wanted.label() + "\".");
      }
    }
    if (!listed.isEmpty()
        && listed.stream().allMatch(each -> each == Wall.FORECASTLE_AFT)
        && !sheet.get(BARE)) {
      findings.lacks(
          WALLS,
          "No deckhouse is listed. List its walls, or say that the forecastle deck has none.");
    }
    walls.forEach(wall -> wall(wall, findings));
  }

  private static Outcome length(Working w) {
    double outer = w.step("l_max", "Upper end of the limit", "0.4 L", M);
    if (!Limit.AT_MOST.isMet(w.get(FORECASTLE), outer)) {
      return w.atMost(FORECASTLE, outer);
    }
    return w.atMost(FORECASTLE, w.step("l_low", "Lower end of the limit", "0.3 L", M))
        .orReview("The rule gives the limit as 0.3 L to 0.4 L, and this lies between the two.");
  }

  private static void wall(Row row, Findings findings) {
    Wall wall = row.get(LOCATION);
    findings.check(
        PLATING,
        row,
        w -> {
          w.step("t_net", "Least net thickness", w.get(LOCATION).thickness, MM);
          return w.atLeast(
              THICKNESS, w.step("t_min", "Least thickness as built", "t_net + tc", MM));
        });
    findings.check(STIFFENERS, row, Demand.atLeast(MODULUS, wall.modulus).given(LOCATION));
    if (wall != Wall.FORECASTLE_AFT) {
      String demand =
          wall == Wall.FRONT
              ? "The stiffeners are to have end brackets."
              : "The stiffeners are to be welded to the decks.";
      findings.check(ENDS, row, w -> w.holds(w.get(CONNECTED), demand));
    }
  }
}
