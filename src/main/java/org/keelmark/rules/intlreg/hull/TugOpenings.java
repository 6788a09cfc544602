package org.keelmark.rules.intlreg.hull;

import static org.keelmark.rules.Unit.CM3;
import static org.keelmark.rules.Unit.MM;
import static org.keelmark.rules.common.hull.Scantlings.MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.RULE_MODULUS;
import static org.keelmark.rules.common.hull.Scantlings.RULE_THICKNESS;
import static org.keelmark.rules.common.hull.Scantlings.THICKNESS;

import java.util.List;
import java.util.stream.Stream;
import org.keelmark.rules.Check;
import org.keelmark.rules.Datasheet;
import org.keelmark.rules.Declaration;
import org.keelmark.rules.Doubts;
import org.keelmark.rules.Field;
import org.keelmark.rules.Findings;
import org.keelmark.rules.Part;
import org.keelmark.rules.Row;
import org.keelmark.rules.Table;
import org.keelmark.rules.common.demand.Demand;
import org.keelmark.rules.common.hull.Coaming;
import org.keelmark.rules.common.hull.Scantlings;

/** A tug's casings, skylights, escapes, companionways and side scuttles: Ch 5, 9.2.4 to 9.2.6. */
final class TugOpenings {
  private static final Field<?>[] SCANTLINGS = {
    THICKNESS.usual(3, 30),
    RULE_THICKNESS.help("From Pt 3, for an exposed casing."),
    MODULUS.usual(3, 2000),
    RULE_MODULUS.usual(3, 1000).help("From Pt 3, for the stiffeners of an exposed casing.")
  };

  private static final Table CASINGS = Table.of("casings", "Exposed machinery casings", SCANTLINGS);
  private static final Table SKYLIGHTS =
      Table.of("skylights", "Skylights on the uppermost continuous deck", Coaming.HEIGHT)
          .plus(SCANTLINGS);

  private static final List<Coaming> HEIGHTS =
      List.of(
          new Coaming(
              SKYLIGHTS,
              Check.of("skylight-coaming", "Coaming of the skylight", "Ch 5, 9.2.4.2", MM),
              900),
          new Coaming(
              Table.of("escapeHatches", "Escape hatches from the engine room", Coaming.HEIGHT)
                  .essential(),
              Check.of("escape-hatch-coaming", "Coaming of the escape hatch", "Ch 5, 9.2.4.3", MM),
              600),
          new Coaming(
              Table.of(
                  "companionways",
                  "Companionways to spaces below deck",
                  Coaming.HEIGHT.label("Height of the sill").drawn("sill")),
              Check.of("companionway-sill", "Sill of the companionway", "Ch 5, 9.2.5.1", MM),
              600),
          new Coaming(
              Table.of(
                  "sideScuttles",
                  "Side scuttles in the hull",
                  Coaming.HEIGHT
                      .label("Lower edge above the design waterline")
                      .range(-5000, 20_000)
                      .usual(-500, 6000)
                      .drawn()),
              Check.of("side-scuttle-height", "Height of the side scuttle", "Ch 5, 9.2.6.1", MM),
              750));

  private static final Check CASING_PLATING =
      Check.of("casing-plating", "Plating of the casing", "Ch 5, 9.2.4.1", MM);
  private static final Check CASING_STIFFENERS =
      Check.of("casing-stiffeners", "Stiffeners of the casing", "Ch 5, 9.2.4.1", CM3);
  private static final Check SKYLIGHT_PLATING =
      Check.of("skylight-plating", "Plating of the skylight's coaming", "Ch 5, 9.2.4.2", MM);
  private static final Check SKYLIGHT_STIFFENERS =
      Check.of("skylight-stiffeners", "Stiffeners of the skylight's coaming", "Ch 5, 9.2.4.2", CM3);

  private TugOpenings() {}

  static Declaration.Builder declare(Declaration.Builder builder) {
    Table[] tables =
        Stream.concat(Stream.of(CASINGS), HEIGHTS.stream().map(Coaming::table))
            .toArray(Table[]::new);
    List<Check> heights = HEIGHTS.stream().map(Coaming::check).toList();
    return builder
        .tables(tables)
        .checksIn(TugOpenings.class)
        .checks(heights)
        .parts(
            Part.of("openings", "Casings and openings")
                .tables(tables)
                .checksIn(TugOpenings.class)
                .checks(heights));
  }

  static void scrutinise(Datasheet sheet, Doubts doubts) {
    Stream.of(CASINGS, SKYLIGHTS)
        .flatMap(table -> sheet.rows(table).stream())
        .forEach(row -> Scantlings.scrutiniseModulus(row, doubts));
  }

  static void check(Datasheet sheet, Findings findings) {
    sheet
        .rows(CASINGS)
        .forEach(row -> scantlings(row, CASING_PLATING, CASING_STIFFENERS, findings));
    sheet
        .rows(SKYLIGHTS)
        .forEach(row -> scantlings(row, SKYLIGHT_PLATING, SKYLIGHT_STIFFENERS, findings));
    HEIGHTS.forEach(kind -> kind.check(sheet, findings));
  }

  private static void scantlings(Row row, Check plating, Check stiffeners, Findings findings) {
    findings.check(plating, row, Demand.atLeast(THICKNESS, "1.2 t_rule"));
    findings.check(stiffeners, row, Demand.atLeast(MODULUS, "1.2 Z_rule"));
  }
}
