package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Declaration;

/** Writing any calculator's example in any dialect and reading it back changes nothing. */
class RoundTripTest {

  @ParameterizedTest
  @MethodSource("org.keelmark.rules.ReferenceCasesTest#calculators")
  void cleaningJsonChangesNoFinding(String id) {
    assertThat(example(id).run())
        .isEqualTo(Calculators.get(id).run(Json.object(Calculators.example(id))));
  }

  @ParameterizedTest
  @MethodSource("org.keelmark.rules.ReferenceCasesTest#calculators")
  void theTemplateReadsBackFilledOrBlank(String id) {
    Declaration declaration = Calculators.get(id).declaration();
    for (Map<String, Object> values : List.of(example(id).values(), Map.<String, Object>of())) {
      Reading reading =
          read(
              id,
              List.of(new DatasheetFile("book.xlsx", Template.xlsx(declaration, values))),
              ReadOptions.NONE);
      if (!values.isEmpty() || !declaration.fields().isEmpty()) {
        assertThat(reading.values()).isEqualTo(values);
      }
      assertThat(reading.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("org.keelmark.rules.ReferenceCasesTest#calculators")
  void everyDialectReadsBack(String id) throws IOException {
    Random random = new Random(id.hashCode());
    Map<String, Object> values = example(id).values();
    for (int round = 0; round < 12; round++) {
      Dialect dialect = Dialect.random(random);
      var sheets = dialect.sheets(Calculators.get(id).declaration(), values, random);
      List<DatasheetFile> files =
          round < 2 ? List.of(Workbooks.of(round == 0, sheets)) : dialect.files(sheets);
      Reading told = read(id, files, ReadOptions.NONE.withDecimal(dialect.mark()));
      assertThat(told.values()).as("%s", dialect).isEqualTo(values);

      // Untold, it asks or is right. A comma-separated file is taken to have decimal points.
      Reading untold = read(id, files, ReadOptions.NONE);
      boolean contradictory = dialect.delimiter() == ',' && dialect.mark() == DecimalMark.COMMA;
      if (untold.question().isEmpty() && !contradictory) {
        assertThat(untold.values()).as("%s", dialect).isEqualTo(values);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.keelmark.rules.ReferenceCasesTest#calculators")
  void theSchemaNamesEveryFieldOfTheExample(String id) {
    Map<String, Object> schema =
        Json.object(Json.write(JsonSchema.of(Calculators.get(id).declaration())));
    Set<String> given = example(id).values().keySet();
    assertThat(List.<Object>copyOf(((Map<?, ?>) schema.get("properties")).keySet()))
        .containsAll(given);
    assertThat(given.containsAll((List<?>) schema.get("required"))).isTrue();
  }

  static Reading example(String id) {
    return read(
        id,
        List.of(DatasheetFile.ofText("example.json", Calculators.example(id))),
        ReadOptions.NONE);
  }

  private static Reading read(String id, List<DatasheetFile> files, ReadOptions options) {
    return Datasheets.read(Calculators.get(id), files, options);
  }
}
