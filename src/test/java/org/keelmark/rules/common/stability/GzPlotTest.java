package org.keelmark.rules.common.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.picture.Picture;
import org.keelmark.rules.picture.PictureSvg;
import org.keelmark.rules.picture.Shape.Style;

class GzPlotTest {
  private static final Set<Style> LINKED = Set.of(Style.ZONE, Style.COMPARED, Style.DEMAND);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bv-tug-stability",
        "intlreg-tug-stability",
        "bv-anchor-handling-stability",
        "bv-fire-fighting",
        "intlreg-fire-fighting",
        "bv-lifting-stability",
        "bv-supply-stability",
        "intlreg-fishing-vessel",
        "lr-gas-survival"
      })
  void everyAreaAndLeverLeadsToAFinding(String calculator) {
    Report report = Sheets.example(calculator).run();

    assertThat(report.pictures()).isNotEmpty();
    for (Picture picture : report.pictures()) {
      String svg = PictureSvg.render(picture, report.findings());
      assertThat(picture.shapes())
          .filteredOn(shape -> LINKED.contains(shape.style()))
          .isNotEmpty()
          .allSatisfy(
              shape ->
                  assertThat(svg)
                      .contains("data-finding=\"" + shape.check() + "/" + shape.item() + "\""));
    }
  }

  @Test
  void anAreaKeepsItsOwnFindingAndASharedLeverTakesTheGravest() {
    Sheets ship = Sheets.example("bv-anchor-handling-stability");
    String condition = ship.run().findings().get(0).item();

    Report report = ship.with("conditions", condition, "deckImmersionAngle", 0.1).run();

    assertThat(report.pictures().get(0).shapes())
        .filteredOn(shape -> shape.check() != null)
        .extracting(shape -> shape.style() + " " + shape.check())
        .containsExactly("ZONE residual-area", "DEMAND heel");
  }
}
