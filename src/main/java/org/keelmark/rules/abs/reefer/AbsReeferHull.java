package org.keelmark.rules.abs.reefer;

import static org.keelmark.rules.Field.number;
import static org.keelmark.rules.Unit.M;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.demand.Demand.atLeast;
import static org.keelmark.rules.common.demand.Entries.figure;
import static org.keelmark.rules.common.demand.Entries.temperature;

import java.util.List;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Fitting;
import org.keelmark.rules.Part;
import org.keelmark.rules.Particulars;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.Unit;
import org.keelmark.rules.common.reefer.Plant;

/** Steel grades, side doors and insulation details of refrigerated spaces. */
public final class AbsReeferHull implements Calculator {
  private static final Fitting PALLETS =
      new Fitting("pallets", "Pallet cargo in a space that gives no figures for it");

  static final Field<Double> BREADTH =
      number("breadth", "Moulded breadth", M, 1, 100).symbol("B").sameAs(Particulars.BREADTH);
  static final Field<Double> SILL =
      number("sillHeight", "Sill above the uppermost load line", M, -30, 50);
  static final Table DOORS = Table.of("sideDoors", "Side doors", SILL);
  static final Field<Double> TEMPERATURE =
      temperature("temperature", "Lowest temperature").required().usual(-65, 16);
  static final Field<Double> COATING =
      figure("coatingThickness", "Dry film thickness of the coating", Unit.of("µm"), 1e5)
          .usual(0, 2000);
  static final Field<Double> RIBBAND =
      figure("ribbandLength", "Insulated length of steel entering the space", M, 100).usual(0, 10);
  static final Field<Double> PALLET =
      figure("palletHeight", "Pallet height", MM, 1e5)
          .symbol("h_pallet")
          .usual(800, 3000)
          .orNone(PALLETS);
  static final Field<Double> CLEAR =
      figure("clearHeight", "Clear height", MM, 1e5).usual(0, 15_000);
  static final Field<Double> KICK_HEIGHT =
      figure("kickPlateHeight", "Height of the kick plate", MM, 1e5).orNone(PALLETS);
  static final Field<Double> KICK_THICKNESS =
      figure("kickPlateThickness", "Thickness of the kick plate", MM, 500)
          .usual(0, 40)
          .orNone(PALLETS);
  static final Table SPACES =
      Table.of(
              "spaces",
              "Refrigerated spaces",
              TEMPERATURE,
              COATING,
              RIBBAND,
              Plant.SOUNDING_PIPE,
              PALLET,
              CLEAR,
              KICK_HEIGHT,
              KICK_THICKNESS)
          .essential();

  static final Check DOOR_SILL =
      Check.of("side-door-sill", "Sill of a side door", "6-2-3/9.1.6", M);
  static final Check FILM =
      Check.of(
          "coating-thickness", "Coating behind the insulation", "6-2-5/3.7.1(b)", COATING.unit());
  static final Check RIBBAND_LENGTH =
      Check.of("ribband-length", "Insulation of steel entering the space", "6-2-5/5.13.6", M);
  static final Check SOUNDING =
      Check.of("sounding-pipe-bore", "Bore of sounding pipes", "6-2-5/15.5", MM);
  static final Check AIR_GAP =
      Check.of("pallet-air-gap", "Clear height over pallets", "6-2-5/3.1", MM);
  static final Check PLATE_HEIGHT =
      Check.of("kick-plate-height", "Height of the kick plate", "6-2-5/5.15.6", MM);
  static final Check PLATE_THICKNESS =
      Check.of("kick-plate-thickness", "Thickness of the kick plate", "6-2-5/5.15.6", MM);
  private static final String OTHER_PLATES = "Other sizes may be specially considered.";

  private static final Declaration DECLARATION =
      Declaration.of("abs-reefer-hull", "Hull of a refrigerated cargo ship", Book.ABS)
          .version(2)
          .document("Steel grade plan, side door drawing and insulation details")
          .section("Ship", BREADTH)
          .tables(ColdSteel.TABLE, DOORS, SPACES)
          .checksIn(ColdSteel.class, AbsReeferHull.class)
          .parts(
              Part.of("steel", "Steel grades").tables(ColdSteel.TABLE),
              Part.of("doors", "Side doors").tables(DOORS),
              Part.of("insulation", "Insulation details").tables(SPACES))
          .notChecked(
              "Grades of members other than those of 6-2-3/5.7, and any temperature gradient calculation.",
              "Hatch covers, strength and securing of side doors, and immersion of the sill when heeled (6-2-3/7 to 17).",
              "Insulating materials, linings, vapour barriers and drainage (6-2-5).")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void calculate(Datasheet sheet, Findings findings) {
    sheet.rows(ColdSteel.TABLE).forEach(member -> ColdSteel.check(member, findings));
    for (Row door : sheet.rows(DOORS)) {
      findings.check(
          DOOR_SILL,
          door,
          atLeast(SILL, "0.06 B")
              .soft("Other means of keeping water out may be specially considered."));
    }
    sheet.rows(SPACES).forEach(space -> space(space, findings));
  }

  @Override
  public void scrutinise(Datasheet sheet, Doubts doubts) {
    List<Row> members = sheet.rows(ColdSteel.TABLE);
    members.forEach(member -> ColdSteel.scrutinise(member, doubts));
    sheet.rows(DOORS).forEach(door -> doubts.between(door, SILL, "", "0.6 B", "the breadth"));
    double coldestSteel =
        members.stream()
            .mapToDouble(
                member -> Math.min(member.get(ColdSteel.SPACE), member.get(ColdSteel.OTHER_SIDE)))
            .min()
            .orElse(-200);
    for (Row space : sheet.rows(SPACES)) {
      if (space.get(TEMPERATURE) < Math.min(0, coldestSteel)) {
        doubts.add(space, TEMPERATURE, "is colder than any for which a member's steel is checked");
      }
    }
  }

  private static void space(Row space, Findings findings) {
    findings.check(FILM, space, atLeast(COATING, 150));
    findings.check(
        RIBBAND_LENGTH,
        space,
        atLeast(RIBBAND, 1).soft("Less needs a temperature gradient calculation."));
    if (space.get(TEMPERATURE) < 0 && Plant.mayHaveSoundingPipe(space)) {
      findings.check(SOUNDING, space, atLeast(Plant.SOUNDING_PIPE, 65).given(TEMPERATURE));
    }
    if (space.has(PALLET)) {
      findings.check(AIR_GAP, space, atLeast(CLEAR, "h_pallet + 100"));
    }
    if (space.has(PALLET) || space.has(KICK_HEIGHT) || space.has(KICK_THICKNESS)) {
      findings.check(PLATE_HEIGHT, space, atLeast(KICK_HEIGHT, 500).soft(OTHER_PLATES));
      findings.check(PLATE_THICKNESS, space, atLeast(KICK_THICKNESS, 6).soft(OTHER_PLATES));
    }
  }
}
