package org.keelmark.rules.lr.gas;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.common.gas.Variations;

/** The products and arrangements that the reference cases do not reach. */
class GasSafetyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | spray-pump | pass | 201.6
          sprayAreas/Dome T1/section=a; sprayAreas/Dome T2/section=b; sprayAreas/Manifold/section=a | spray-pump | pass | 176.4
          sprayAreas= | spray-pump | missing-data |
          powderUnits=; powderOutlets= | powder-units | missing-data |
          powderUnits=; powderOutlets= | powder-hoses | none |
          powderUnits/U2/bowStern=true | powder-units | fail | 2
          powderUnits/U2/bowStern=true; cargoCapacity=999 | powder-units | review | 2
          powderUnits/U2/bowStern=true | powder-hoses | review | 2
          powderUnits/U2/bowStern=true; bowSternLoading=true | powder-bow-stern | fail |
          powderUnits/U1/bowStern=true; bowSternLoading=true | powder-bow-stern | pass |
          powderOutlets/M1/rate=20 | powder-coverage/M1 | review | 10
          powderOutlets/M1/rate=10 | powder-coverage/M1 | fail | 10
          powderOutlets/M1/rate=9 | powder-coverage/M1 | none |
          cargoCapacity=5000 | firefighter-outfits | pass | 4
          cargoCapacity=1999 | safety-sets | pass | 2
          cargoCapacity=2000 | safety-sets | pass | 4
          spaces/Motor room/pressure=negative | ventilation-pressure/Motor room | fail |
          spaces/Compressor room/pressure=positive | ventilation-pressure/Compressor room | review |
          """)
  void judgesTheSystems(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-safety", changes), finding, verdict, required);
  }

  @ParameterizedTest
  @CsvSource({
    "ethylene-oxide, spray-flow/Dome T1, fail, 950",
    "propylene-oxide, spray-flow/House front, pass, 760",
    "nitrogen, spray-pump, none,",
    "chlorine, powder-units, none,",
    "chlorine, safe-haven, missing-data,",
    "chlorine, control-room-type, pass,",
    "propane, escape-sets, none,"
  })
  void followsTheProduct(String product, String finding, String verdict, Double required) {
    Sheets sheets =
        Sheets.example("lr-gas-safety").with("products", List.of(Map.of("product", product)));
    Variations.expect(sheets, finding, verdict, required);
  }
}
