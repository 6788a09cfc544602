package org.keelmark.datasheet.ocx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.datasheet.ocx.Models.contour;
import static org.keelmark.datasheet.ocx.Models.plate;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.demo.DemoModel;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Field;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;

class PlateRowsTest {
  private static final Calculator HULL = Calculators.get("intlreg-baltic-hull");
  private static final OcxModel DEMO = Models.read(DemoModel.ocx());

  @Test
  void theDemoModelGivesTheExampleShip() {
    Sheets ship = Sheets.example(HULL.id());
    Report expected = ship.run();
    PlateRows rows = DEMO.rows(HULL, ship.values());
    assertThat(ship.with("plates", rows.values()).run()).isEqualTo(expected);
    assertThat(rows.rows().get(0).origins())
        .containsEntry("region", Origin.DERIVED)
        .containsEntry("grade", Origin.READ)
        .doesNotContainValue(Origin.MISSING);
    assertThat(rows.warnings()).singleElement().asString().contains("40 left out");
    assertThat(DEMO.warnings()).singleElement().asString().contains("Bulwark");
  }

  @Test
  void fitsEveryHullCalculator() {
    List<Calculator> hulls = Calculators.all().stream().filter(PlateRows::fit).toList();
    assertThat(hulls)
        .hasSizeGreaterThan(1)
        .allSatisfy(
            hull -> {
              PlateRows rows = DEMO.rows(hull, Sheets.example(hull.id()).values());
              assertThat(rows.values())
                  .hasSize(40)
                  .allSatisfy(
                      row -> {
                        assertThat(row).containsKeys("id", "thickness", "xAft");
                        assertThat(rows.table().columns())
                            .extracting(Field::id)
                            .containsAll(row.keySet());
                      });
            });
  }

  @Test
  void leavesTheRegionOutUntilTheShipFixesIt() {
    for (Map<String, Object> ship :
        List.of(
            Map.<String, Object>of(),
            Sheets.example(HULL.id()).with("flatSideAft", null).values())) {
      PlateRows rows = DEMO.rows(HULL, ship);
      assertThat(rows.values()).noneMatch(row -> row.containsKey("region"));
      assertThat(rows.warnings()).contains("Region is needed, and is missing in 40 of 40 rows.");
    }
  }

  @Test
  void aPlateTakesTheStrongestRegionThatItMeets() {
    String plates =
        plate("shoulder", contour("88 9 5", "94 9 6"))
            + plate("transom", contour("-3 0 6", "-3 5 8"))
            + plate("bulb", contour("136 0 3", "139 2 5"))
            + plate("keel", contour("120 0 0", "127 2 0"))
            + plate("bottom", contour("60 0 0", "70 2 0"))
            + plate("other side", contour("60 -9 5", "70 -9 6"));
    OcxModel model = Models.read(Models.model(Models.panel("SHELL", plates, "")));
    Map<String, Object> ship = Sheets.example(HULL.id()).with("iceClass", "ICE-1A*").values();
    assertThat(model.rows(HULL, ship).warnings())
        .anyMatch(warning -> warning.contains("sides differ"));
    assertThat(model.side(Side.PORT).rows(HULL, ship).values())
        .extracting(row -> row.get("region"))
        .containsExactly("bow", "transom", "bow", "fore-foot", "outside");
  }
}
