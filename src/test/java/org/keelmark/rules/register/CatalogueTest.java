package org.keelmark.rules.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelmark.rules.Calculators;

class CatalogueTest {
  private final Catalogue catalogue = new Catalogue(Registers.builtIn().books());

  @Test
  void everyCalculatorIsUnderAShipType() {
    assertThat(Catalogue.shipTypeFile().values().stream().flatMap(List::stream).distinct())
        .containsExactlyInAnyOrderElementsOf(Calculators.ids());
    assertThat(catalogue.shipTypes()).doesNotContain(Catalogue.OWN);
  }

  @Test
  void aTugsShellExpansionLeadsToTheHullCalculatorOfEachBook() {
    assertThat(catalogue.of("Tugs and barges"))
        .filteredOn(entry -> entry.documents().contains("Shell expansion"))
        .extracting(entry -> entry.calculator().id())
        .contains("bv-tug-hull", "intlreg-tug-hull")
        .doesNotContain("bv-tug-towing");
  }
}
