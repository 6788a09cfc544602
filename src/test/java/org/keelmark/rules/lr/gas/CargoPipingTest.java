package org.keelmark.rules.lr.gas;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.common.gas.Variations;

/** The joints, materials and products that the reference cases do not reach. */
class CargoPipingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pipes/Condensate/maxServicePressure=1; pipes/Condensate/openEnded=true | design-pressure/Condensate | pass | 5
          pipes/Condensate/maxServicePressure=1; pipes/Condensate/product=chlorine | design-pressure/Condensate | pass | 21
          pipes/Condensate/bendRadius= | wall-thickness/Condensate | pass | 1.7829
          pipes/Condensate/designPressure=5; pipes/Condensate/testPressure=30 | test-pressure/Condensate | fail | 31.5
          pipes/Condensate/testPressure=30; pipes/Condensate/insideTank=true | test-pressure/Condensate | review | 37.5
          pipes/Condensate/outsideDiameter=54 | minimum-thickness/Condensate | pass | 2.6
          pipes/Condensate/outsideDiameter=420 | minimum-thickness/Condensate | review |
          pipes/Condensate/material=nickel-2.25; pipes/Condensate/designTemperature=-66 | material-temperature/Condensate | fail | -65
          pipes/Condensate/material=nickel-9; pipes/Condensate/designTemperature=-196 | material-temperature/Condensate | review | -165
          pipes/Condensate/material=nickel-9 | product-material/Condensate | fail |
          pipes/Condensate/material=nickel-3.5 | product-material/Condensate | review |
          pipes/Condensate/yieldStress=356 | product-material/Condensate | pass |
          pipes/Condensate/heatTreated=false | product-material/Condensate | fail |
          pipes/Condensate/heatTreated= | product-material/Condensate | missing-data |
          pipes/Condensate/heatTreated=; pipes/Condensate/tensileStrength=410 | product-material/Condensate | pass |
          pipes/Condensate/heatTreated=false; pipes/Condensate/tensileStrength=410; pipes/Condensate/yieldStress=356 | product-material/Condensate | fail |
          pipes/Condensate/product=PO; pipes/Condensate/material=aluminium | product-material/Condensate | fail |
          pipes/Condensate/material=aluminium; pipes/Condensate/product=vinyl-chloride | product-material/Condensate | fail |
          pipes/Condensate/product=propane | product-material/Condensate | none |
          pipes/Condensate/material=aluminium | melting-point/Condensate | review |
          pipes/Condensate/joint=sleeve; pipes/Condensate/outsideDiameter=50 | joint-type/Condensate | fail |
          pipes/Condensate/joint=sleeve; pipes/Condensate/outsideDiameter=50; pipes/Condensate/openEnded=true | joint-type/Condensate | pass |
          pipes/Condensate/joint=screwed; pipes/Condensate/outsideDiameter=25; pipes/Condensate/accessoryLine=true | joint-type/Condensate | pass |
          pipes/Condensate/flange=socket | flange-type/Condensate | pass |
          pipes/Condensate/flange=socket; pipes/Condensate/nominalSize=65 | flange-type/Condensate | fail |
          pipes/Condensate/flange=slip-on; pipes/Condensate/designTemperature=-56 | flange-type/Condensate | fail |
          pipes/Condensate/flange=slip-on; pipes/Condensate/product=chlorine | flange-type/Condensate | fail |
          pipes/Condensate/bowSternLine=true; pipes/Condensate/flange= | bow-stern-line/Condensate | review |
          pipes/Condensate/bowSternLine=true; pipes/Condensate/flange=; pipes/Condensate/product=propane; noneFitted=flanges | bow-stern-line/Condensate | pass |
          pipes/Condensate/bowSternLine=true; pipes/Condensate/joint=sleeve | bow-stern-line/Condensate | fail |
          | radiography/Condensate | pass | 10
          pipes/Condensate/thickness=11 | radiography/Condensate | pass | 100
          pipes/Condensate/outsideDiameter=76.1; pipes/Condensate/product=sulphur-dioxide | radiography/Condensate | pass | 100
          pipes/Liquid header/product=chlorine | chlorine-bore/Liquid header | fail | 100
          """)
  void judgesAPipe(String changes, String finding, String verdict, Double required) {
    Variations.expect(Variations.of("lr-gas-piping", changes), finding, verdict, required);
  }
}
