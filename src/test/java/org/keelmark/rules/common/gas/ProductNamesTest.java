package org.keelmark.rules.common.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.rules.lr.gas.LrProducts;

class ProductNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LNG | methane
          Liquefied natural gas | methane
          lpg | butane-propane
          VCM | vinyl-chloride
          Vinyl chloride monomer (VCM) | vinyl-chloride
          CO₂ | carbon-dioxide
          Anhydrous  AMMONIA | ammonia
          N H 3 | ammonia
          propene | propylene
          Ethene | ethylene
          sulfur_dioxide | sulphur-dioxide
          1,3-Butadiene | butadiene
          iso-butane | butane
          R-22 | refrigerant-gases
          """)
  void knowsAProductByItsUsualNames(String name, String id) {
    assertThat(LrProducts.LIST.idOf(name)).isEqualTo(id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hydrogen", "propane (chlorine)", "liquid", "()", "C2H4O", "propan"})
  void anUnknownOrAmbiguousProductNeverPasses(String name) {
    for (String calculator :
        List.of(
            "lr-gas-tank-plan", "intlreg-gas-tank-plan", "lr-gas-relief", "intlreg-gas-relief")) {
      assertThat(
              Sheets.example(calculator)
                  .with("cargoes", "T1-propane", "product", name)
                  .run()
                  .verdict())
          .as(calculator)
          .isEqualTo(Verdict.REVIEW);
    }
    assertThat(
            Sheets.example("lr-gas-piping")
                .with("pipes", "Condensate", "product", name)
                .run()
                .verdict())
        .isEqualTo(Verdict.REVIEW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lr/gas/products.csv", "intlreg/gas/products.csv"})
  void everyListedProductIsKnownByItsIdAndItsName(String path) {
    ProductList list = new ProductList(path);
    for (var row : GasNames.rows(path)) {
      for (String name : List.of(row.get("id"), row.get("name"))) {
        assertThat(GasNames.find(name)).as(name).isPresent();
        assertThat(list.idOf(name)).as(name).isEqualTo(row.get("id"));
      }
    }
  }

  @Test
  void aSafetyPlanTakesTheSameNames() {
    Sheets plan =
        Sheets.example("lr-gas-safety")
            .with("products", List.of(Map.of("product", "NH3")))
            .with("escapeSets", 4);
    assertThat(plan.finding("escape-sets", null).verdict()).isEqualTo(Verdict.FAIL);
  }
}
