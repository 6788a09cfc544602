package org.keelmark.rules.igc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Resources;

/** A product must not lose its special rules by the name under which an edition lists it. */
class ProductNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"igc/products.csv", "lr/gas/products.csv"})
  void findsEachProductByItsIdAndItsListedName(String list) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (CSVParser rows = CSVParser.parse(Resources.text(list), format)) {
      for (CSVRecord row : rows) {
        assertThat(RevisedCode.PRODUCTS.ids()).contains(row.get("id"));
        assertThat(RevisedCode.PRODUCTS.idOf(row.get("name"))).isEqualTo(row.get("id"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LNG, methane",
    "CO2, carbon-dioxide",
    "VCM, vinyl-chloride",
    "anhydrous ammonia, ammonia",
    "monochlorodifluoromethane, refrigerant-gases"
  })
  void knowsTheUsualNames(String name, String id) {
    assertThat(RevisedCode.PRODUCTS.idOf(name)).isEqualTo(id);
  }
}
