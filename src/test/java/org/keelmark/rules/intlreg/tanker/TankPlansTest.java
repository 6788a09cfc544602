package org.keelmark.rules.intlreg.tanker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class TankPlansTest {
  private static Sheets oil() {
    return Sheets.example("intlreg-oil-tank-plan");
  }

  /** One tank in a ship 80 m by 15 m. */
  private static Sheets coaster(double deadweight, double volume) {
    return oil()
        .with("deadweight", deadweight)
        .with("freeboardLength", 80)
        .with("breadth", 15)
        .with(
            "tanks",
            List.of(
                new HashMap<>(
                    Map.of(
                        "id",
                        "1",
                        "volume",
                        volume,
                        "sideDistance",
                        1.5,
                        "bottomDistance",
                        1,
                        "length",
                        12))));
  }

  private static Sheets chemical() {
    return Sheets.example("intlreg-chemical-tank-plan");
  }

  @ParameterizedTest
  @CsvSource({"600, 0.76", "4999, 0.99988", "5000, 1", "20000, 1.5", "40000, 2"})
  void doubleSideGrowsWithDeadweight(double deadweight, double width) {
    assertThat(coaster(deadweight, 701).finding("double-side-width", "1").required())
        .isCloseTo(width, within(1e-9));
  }

  @Test
  void smallTanksNeedNoDoubleSideUnlessTheOilIsHeavy() {
    assertThat(coaster(3000, 700).run().find("double-side-width", "1")).isEmpty();
    assertThat(coaster(3000, 700).finding("single-side-tank-volume", "1").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(coaster(3000, 700).with("heavyGradeOil", true).run().find("double-side-width", "1"))
        .isPresent();
    assertThat(coaster(599, 701).run().find("double-bottom-height", "1")).isEmpty();
  }

  @Test
  void aMidDeckReplacesTheDoubleBottomOnlyUnderHydrostaticBalance() {
    Sheets ship = oil().with("midDeckHeight", 13).with("tanks", "1P", "cargoHeight", 10);
    assertThat(ship.finding("hydrostatic-balance", "1P").verdict()).isEqualTo(Verdict.MISSING_DATA);
    Finding balance =
        ship.with("minimumDraught", 10)
            .with("cargoDensity", 0.9)
            .with("pvSetPressure", 0.14)
            .finding("hydrostatic-balance", "1P");
    assertThat(balance.offered()).isCloseTo(111.119, within(1e-3));
    assertThat(balance.required()).isCloseTo(100.5525, within(1e-3));
    assertThat(balance.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(ship.finding("mid-deck-height-min", null).required()).isEqualTo(6);
    assertThat(ship.finding("mid-deck-height-max", null).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(ship.run().find("double-bottom-height", "1S")).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "false,false,false,30",
    "false,false,true,20",
    "false,true,false,20",
    "false,true,true,15",
    "true,false,false,10",
    "true,true,true,8"
  })
  void slopShares(boolean smoothCombination, boolean segregated, boolean closed, double volume) {
    Sheets ship =
        coaster(3000, 1000)
            .with("crudeOilWashing", false)
            .with("combinationCarrier", true)
            .with("smoothWallTanks", smoothCombination)
            .with("segregatedBallast", segregated)
            .with("closedCycleWashing", closed);
    assertThat(ship.finding("slop-capacity", null).required()).isCloseTo(volume, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "none,centre,1.5,12",
    "none,centre,6,16",
    "centreline,wing,6,20",
    "two,wing,1.5,16",
    "two,centre,3,16",
    "two,centre,1.5,12",
    "two-and-centreline,centre,1.5,14",
    "none,centre,0,10"
  })
  void tankLengths(String bulkheads, String position, double side, double length) {
    Sheets ship =
        coaster(3000, 800)
            .with("longitudinalBulkheads", bulkheads)
            .with("tanks", "1", "position", position)
            .with("tanks", "1", "waterlineSideDistance", side);
    assertThat(ship.finding("tank-length", "1").required()).isCloseTo(length, within(1e-9));
  }

  @Test
  void onlyACombinationCarrierMayArgueForMoreOutflow() {
    Sheets ship = oil().with("meanOutflowParameter", 0.016);
    assertThat(ship.finding("oil-outflow", null).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(ship.with("combinationCarrier", true).finding("oil-outflow", null).verdict())
        .isEqualTo(Verdict.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({"25000,7,PASS", "25000,10.5,REVIEW", "25000,10.6,FAIL", "25001,7.1,FAIL"})
  void pumpRoomRecess(double deadweight, double height, Verdict verdict) {
    assertThat(
            oil()
                .with("deadweight", deadweight)
                .with("pumpRoomRecessHeight", height)
                .finding("pump-room-recess", null)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void sharedChecksCiteTheShipsOwnChapter() {
    assertThat(oil().finding("cofferdam-width", null).clause()).isEqualTo("Ch 3, 3.6.1.1");
    assertThat(chemical().finding("cofferdam-width", null).clause()).isEqualTo("Ch 6, 3.5.1.3");
  }

  @ParameterizedTest
  @CsvSource({
    "a2,1,true,1.7,0.1",
    "a2,2,true,1.2,0.3",
    "a2,2,true,2.2,0.6",
    "a3,2,false,1.7,0.45",
    "a3,2,true,1.7,",
    "a4,3,false,1.7,"
  })
  void suctionWells(
      String tankType, int cargoType, boolean doubleBottom, double bottom, Double depth) {
    Finding well =
        chemical()
            .with("breadth", 24)
            .with("doubleBottom", doubleBottom)
            .with("tanks", "1P", "tankType", tankType)
            .with("tanks", "1P", "cargoShipType", cargoType)
            .with("tanks", "1P", "bottomDistance", bottom)
            .finding("suction-well-depth", "1P");
    if (depth == null) {
      assertThat(well.verdict()).isEqualTo(Verdict.REVIEW);
    } else {
      assertThat(well.required()).isCloseTo(depth, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a2,0.26,REVIEW",
    "a2,0.7,FAIL",
    "a3,0.7,PASS",
    "a3,0.71,FAIL",
    "a4,0.7,FAIL",
    "a4,0.71,PASS"
  })
  void vapourPressure(String type, double pressure, Verdict verdict) {
    assertThat(
            chemical()
                .with("tanks", "1P", "tankType", type)
                .with("tanks", "1P", "designVapourPressure", pressure)
                .finding("design-vapour-pressure", "1P")
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void theShellDistanceCanFailButNotPassWithoutItsFigure() {
    Sheets ship = chemical().with("tanks", "1P", "shellDistance", null);
    assertThat(ship.finding("shell-distance", "1P").verdict()).isEqualTo(Verdict.MISSING_DATA);
    assertThat(
            ship.with("tanks", "1P", "sideDistance", 0.7).finding("shell-distance", "1P").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void cargoesThatTheShipOrTankCannotTakeFail() {
    assertThat(
            chemical()
                .with("tanks", "1P", "cargoShipType", 1)
                .finding("tank-ship-type", "1P")
                .verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(
            chemical()
                .with("tanks", "4P", "tankType", "a1")
                .finding("acid-shell-boundary", "4P")
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }
}
