package org.keelmark.rules.intlreg.special;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Branch;
import org.keelmark.rules.Verdict;

/** Branches that the reference cases do not reach, with model-computed figures. */
class SpecialShipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          closedBell=                        | closed-bell              |     | MISSING_DATA
          hyperbaricEvacuation=false         | hyperbaric-evacuation    |     | FAIL
          grossTonnage=150 fireOperators=0   | firefighter-outfits      | 1   | PASS
          enginePower=1126                   | machinery-extinguishers  | 4   | PASS
          extinguishers=13                   | spare-charges            | 12  | PASS
          ruleLength=99                      | vertical-load chamber    | 672 | FAIL
          spaces.chamber-hall.waterMist=true | water-spray chamber-hall | 425 | PASS
          """)
  void diving(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-diving-support", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          personsOnBoard=150                                 | subdivision-index     | 0.6498  | FAIL
          personsOnBoard=758                                 | subdivision-index     | 0.76923 | FAIL
          personsOnBoard=2000                                | subdivision-index     | 0.86108 | FAIL
          personsOnBoard=240 fireStandard=passenger-up-to-36 | fire-standard         |         | PASS
          personsOnBoard=241 fireStandard=passenger-up-to-36 | fire-standard         |         | FAIL
          personsOnBoard=241 steeringTime=29                 | steering-time         | 28      | FAIL
          personsOnBoard=61                                  | life-saving-standard  |         | FAIL
          lifeSavingStandard=passenger                       | life-saving-standard  |         | PASS
          lifeSavingStandard=passenger indexDeepest=0.5      | life-saving-standard  |         | FAIL
          lifeSavingStandard=passenger indexLight=           | life-saving-standard  |         | MISSING_DATA
          freeboardLength=50 personsOnBoard=61               | emergency-door-supply | 30      | PASS
          specialPersonnel=12                                | scope                 |         | REVIEW
          freeboardLength=50                                 | emergency-door-supply |         |
          """)
  void specialPurpose(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-special-purpose-ship", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          commonBilgeSystem=false spaces.1.bilgeCapacity=9                      | bilge-capacity 1       | 10  | FAIL
          noneFitted= collectingTankVolume=9 gravityDrainageCapacity=30         | collecting-tank        | 10  | FAIL
          notation=DG_Bulk spaces.1.fans=1                                      | fans 1                 | 2   | REVIEW
          notation=DG_Bulk spaces.1.fans=1 spaces.1.type=unsealed-ro-ro         | fans 1                 | 2   | FAIL
          spaces.1.type=open-ro-ro spaces.1.deckArea=100 spaces.1.sprayFlow=499 | water-spray 1          | 500 | FAIL
          spaces.1.type=open-ro-ro                                              | ventilation 1          |     |
          spaces.2.machineryBulkhead=A-60                                       | machinery-separation 2 |     |
          """)
  void dangerousGoods(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-dangerous-goods", changes, finding, required, verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hoses.H1.workingPressure=10 | hose-working-pressure H1 | 8 | REVIEW
          hoses.H1.workingPressure=6  | hose-working-pressure H1 | 8 | REVIEW
          """)
  void slopReception(String changes, String finding, Double required, Verdict verdict) {
    Branch.expect("intlreg-slop-reception", changes, finding, required, verdict);
  }
}
