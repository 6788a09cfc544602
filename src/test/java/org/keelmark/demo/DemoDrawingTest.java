package org.keelmark.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.support.Fixtures;

class DemoDrawingTest {
  private static final DemoDrawing.TitleBlock BLOCK =
      new DemoDrawing.TitleBlock("Harbour Yard", "NB 101", "101-210-01", "Test sheet", "B");

  @ParameterizedTest
  @CsvSource({
    "intlreg-baltic-hull,SHELL EXPANSION",
    "bv-tug-towing,TOWING WINCH",
    "lr-gas-tank-plan,LOADING LIMITS",
    "bv-tug-stability,WHEELHOUSE"
  })
  void drawsTheSameSheetEveryTime(String calculator, String lettering) throws IOException {
    byte[] pdf = draw(calculator, Json.object(Calculators.example(calculator)));
    assertThat(Fixtures.pdfText(pdf)).contains(lettering, "101-210-01", "FICTIONAL");
    assertThat(draw(calculator, Json.object(Calculators.example(calculator)))).isEqualTo(pdf);
  }

  @Test
  void lettersTheDatasheetsFigures() throws IOException {
    var plate =
        Map.of(
            "id",
            "F3",
            "thickness",
            19.5,
            "grade",
            "DH36",
            "xAft",
            0,
            "xFwd",
            12,
            "zLow",
            0,
            "zHigh",
            3);
    assertThat(Fixtures.pdfText(draw("intlreg-baltic-hull", Map.of("plates", List.of(plate)))))
        .contains("19.5 DH36");
  }

  @Test
  void mentionsIceOnlyForAnIceClass() throws IOException {
    String tug = "bv-tug-hull";
    String iceShip = "intlreg-baltic-hull";
    assertThat(Fixtures.pdfText(draw(tug, Json.object(Calculators.example(tug)))))
        .contains("SHELL EXPANSION", "14 A")
        .doesNotContain("UIWL", "ice ", "ICE ");
    assertThat(Fixtures.pdfText(draw(iceShip, Json.object(Calculators.example(iceShip)))))
        .contains("UIWL", "ice belt", "ICE FRAMES");
  }

  @Test
  void drawsAGeneralArrangementWithoutADatasheet() throws IOException {
    assertThat(Fixtures.pdfText(draw(null, Map.of()))).contains("NO. 1 HOLD", "MIDSHIP SECTION");
  }

  private static byte[] draw(String calculator, Map<String, Object> datasheet) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DemoDrawing.write(BLOCK, calculator, datasheet, out);
    return out.toByteArray();
  }
}
