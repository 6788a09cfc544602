package org.keelmark.rules.abs.reefer;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Verdict;

/** Branches that the reference cases do not reach, with model-computed figures. */
class AbsReeferTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          refrigerant=hydrocarbon | refrigerant | | FAIL
          refrigerant=R744 | refrigerant | | REVIEW
          refrigerant=R744 | leak-detection | | REVIEW
          refrigerant=other | relief-capacity receiver | | REVIEW
          refrigerant=R507 | relief-capacity receiver | 0.65772 | REVIEW
          refrigerant=R410B | relief-capacity receiver | 0.63828 | FAIL
          hotGasDefrost=true | design-pressure-low | 23 | FAIL
          hotGasDefrost=true designPressureHigh=18 | design-pressure-low | 22.4 | FAIL
          refrigerant=R22 | leak-detection | 0.14 | FAIL
          refrigerant=R22 leakDetection=true | leak-detection | 0.14 | PASS
          refrigerant=R22 largestCharge=50 spaces.1A.volume=100 | leak-detection | 0.14 | PASS
          refrigerant=R22 largestCharge=50 spaces.1A.volume=100 expansion=direct | leak-detection | 0.14 | FAIL
          units= | unit-count | | MISSING_DATA
          generators= | generator-reserve | | MISSING_DATA
          coolDownTime=37 | cool-down-time | 36 | REVIEW
          vessels.receiver.grossVolume=0.285 vessels.receiver.reliefDevices=1 | relief-devices receiver | 2 | FAIL
          vessels.receiver.relievesToLowSide=true | relief-devices receiver | 1 | PASS
          spaces.1A.volume=250 spaces.1A.cooling=grid | temperature-sensors 1A | 4 | PASS
          spaces.1A.cooling=grid | air-circulation 1A | |
          spaces.1A.volume=2801 | temperature-sensors 1A | | REVIEW
          spaces.1A.pressureDropTime=16 | ca-tightness 1A | 16 | FAIL
          expansion=direct | ammonia-expansion | | FAIL
          expansion=direct fishCarrier=true | ammonia-expansion | | REVIEW
          largestCharge=10000 | ammonia-emergency-ventilation | 25200 | FAIL
          emergencySystem=deluge delugeFlow=200 delugeTankVolume=5000 | ammonia-deluge-tank | 6000 | FAIL
          machineryRoomArea=108 | ammonia-detectors | 3 | PASS
          simultaneousCaVolume=1000 | ca-nitrogen-capacity | 70 | PASS
          """)
  void plant(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("abs-reefer-plant", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          members.pillar.steelTemperature=-10 members.pillar.thickness=19 | steel-grade pillar | | PASS
          members.pillar.steelTemperature=-10 members.pillar.thickness=19.5 | steel-grade pillar | | FAIL
          members.pillar.steelTemperature=-20 members.pillar.thickness=12.5 | steel-grade pillar | | PASS
          members.pillar.steelTemperature=-20.5 members.pillar.thickness=8 | steel-grade pillar | | FAIL
          members.pillar.spaceTemperature=-25 | steel-grade pillar | | REVIEW
          members.pillar.thickness=52 | steel-grade pillar | | REVIEW
          members.pillar.otherSideTemperature=-18 | steel-grade pillar | | FAIL
          sideDoors.door-1.sillHeight=1 | side-door-sill door-1 | 1.356 | REVIEW
          spaces.2A.temperature=0 | sounding-pipe-bore 2A | |
          """)
  void hull(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("abs-reefer-hull", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          members.post.tensileStrength= | normal-stress post | | MISSING_DATA
          members.post.tensileStrength=400 | normal-stress post | 230.4 | FAIL
          """)
  void cargoGear(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("abs-reefer-cargo-gear", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stacks.S1.highestFlow=1702 | air-distribution S1 | 5 | FAIL
          stacks.S1.airFlow=1900 | air-circulation-max S1 | 1890 | FAIL
          """)
  void containers(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("abs-reefer-containers", changes, finding, required, verdict);
  }
}
