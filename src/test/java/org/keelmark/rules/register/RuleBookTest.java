package org.keelmark.rules.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keelmark.rules.register.Selections.book;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.rules.Purpose;

class RuleBookTest {
  private final RuleBook intlreg = book("intlreg");
  private final RuleBook bv = book("bv");
  private final RuleBook lr = book("lr");

  @Test
  void aDocumentThatTwoNotationsNeedAppearsOnceAndCountsForBoth() {
    Selection selection =
        new Selection(Selections.of("ice-1a", "pc-7", "dredger").notations(), Map.of(), true);

    assertThat(intlreg.requirements(selection))
        .filteredOn(each -> each.id().equals("shell-expansion"))
        .singleElement()
        .satisfies(
            shell -> {
              assertThat(shell.notations()).containsExactly("ice-1a", "pc-7");
              assertThat(shell.practice()).isFalse();
              assertThat(shell.clause()).isEqualTo("Ch 1 Table 3.1.2; Ch 1 8.1.3.1");
              assertThat(shell.calculators())
                  .contains("intlreg-baltic-hull")
                  .doesNotContain("intlreg-arctic-hull");
              assertThat(shell.checklist()).isNotEmpty();
            });
  }

  @Test
  void mainClassPlansAreMarkedAsPracticeAndAddedOnlyOnRequest() {
    assertThat(bv.requirements(Selections.of())).isEmpty();
    assertThat(bv.requirements(new Selection(Map.of(), Map.of(), true)))
        .allMatch(each -> each.practice() && each.notations().isEmpty())
        .extracting(Requirement::id)
        .contains("general-arrangement", "midship-section", "capacity-plan");
  }

  @Test
  void approvalOutranksInformation() {
    assertThat(find(bv, "general-arrangement", "supply").purpose()).isEqualTo(Purpose.INFORMATION);
    assertThat(find(bv, "general-arrangement", "supply", "oil-recovery").purpose())
        .isEqualTo(Purpose.APPROVAL);
  }

  @Test
  void onlyAnAnswerDropsADocument() {
    assertThat(ids(lr, "liquefied-gas-carrier")).contains("type-c-vessels");
    assertThat(ids(lr, "liquefied-gas-carrier", "+type-c-tanks")).contains("type-c-vessels");
    assertThat(ids(lr, "liquefied-gas-carrier", "-type-c-tanks")).doesNotContain("type-c-vessels");
  }

  @Test
  void qualifiersAddDocumentsAndSurveys() {
    assertThat(ids(intlreg, "winterized-cold.temperature=-25")).doesNotContain("winter-radar-test");
    assertThat(ids(intlreg, "winterized-cold.temperature=-26")).contains("winter-radar-test");
    assertThat(intlreg.surveyItems(Selections.of("ice-1a")))
        .extracting(SurveyItem::id)
        .doesNotContain("ice-draught-marks");
    assertThat(intlreg.surveyItems(Selections.of("ice-1a.max-draught=7.2")))
        .extracting(SurveyItem::id)
        .contains("ice-draught-marks");
  }

  @Test
  void asksOnlyTheQuestionsThatMatter() {
    assertThat(intlreg.questions(Set.of("dredger"))).isEmpty();
    assertThat(intlreg.questions(Set.of("sps")))
        .extracting(Question::id)
        .containsExactly("over-60-persons", "unusual-rudder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      intlreg | ice-1a;ice-1b | ICE-1A and ICE-1B exclude each other (Ch 1 1.1.2.1).
      intlreg | supply | Supply presupposes Offshore Service Vessel (Ch 5 4.1.1.4).
      intlreg | polar-20 | POLAR-20 presupposes DAT (Ch 1 4.1.1.4).
      intlreg | pc-7;icebreaker | Icebreaker is added to one of
      intlreg | winterized-basic.temperature=-15 | Winterized Basic below -10 °C presupposes DAT
      intlreg | dat.temperature=30 | is below zero
      intlreg | ice-1a.max-draught=7,2 | must be a number
      intlreg | ice-1a.colour=red | there is no qualifier
      intlreg | yacht | INTLREG 2021 has no notation
      abs | ice-a4 | only for an Ice Breaker (6-1-1/3.1).
      abs | rmc;rcc | (6-2-1/7.5).
      bv | tug.bollard-pull= | must be given (Ch 1, Sec 1, [1.1.1]).
      lr | liquefied-gas-carrier.ship-type=4G | must be one of
      lr | liquefied-gas-tanker.ship-type=2PG | needs independent type C tanks
      lr | liquefied-gas-carrier.ship-type=2G;+reliquefaction | RMC(LG) (LR III.3.1).
      """)
  void refusesWithTheClause(String book, String selection, String expected) {
    assertThat(book(book).conflicts(Selections.of(selection.split(";", -1))))
        .singleElement()
        .asString()
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      intlreg | pc-6;icebreaker;winterized-polar.temperature=-35;winterized-polar.clean=CLEAN
      intlreg | winterized-basic.temperature=-10
      intlreg | offshore-service;ahts;sf;fire-fighter.close=I;fire-fighter.distant=II
      abs | ice-a4;ice-breaker;rcc;ca;fruit
      bv | tug.bollard-pull=70;barge-combined;fire-fighting-1
      lr | liquefied-gas-carrier.ship-type=2PG
      """)
  void acceptsWhatTheBookAllows(String book, String selection) {
    assertThat(book(book).conflicts(Selections.of(selection.split(";", -1)))).isEmpty();
  }

  @Test
  void writesNotationsAsTheBookDoes() {
    assertThat(intlreg.designation("ice-1a", Selections.of("ice-1a.max-draught=7.2")))
        .isEqualTo("ICE-1A (for max draught 7.2 m)");
    assertThat(intlreg.designation("reefer", Selections.of("reefer.sea=32", "reefer.chamber=-25")))
        .isEqualTo("Reefer(-25°C/32°C sea)");
    assertThat(intlreg.designation("teu", Selections.of("teu.number=1800"))).isEqualTo("1800 TEU");
    assertThat(bv.designation("hnls", Selections.of("hnls.toxic=toxic"))).isEqualTo("HNLS-toxic");
  }

  @Test
  void anAbsentQualifierFixesADatasheetValueToo() {
    assertThat(bv.datasheetValues(Selections.of("escort-tug.escort-speed=10"), "bv-tug-towing"))
        .isEqualTo(
            Map.of(
                "serviceNotation",
                "escort-tug",
                "operatingArea",
                "unrestricted",
                "escortNonExposed",
                false,
                "escortSpeed",
                10.0));
    assertThat(
            bv.datasheetValues(
                Selections.of("tug.area=operating within 5 miles from shore"), "bv-tug-towing"))
        .containsEntry("operatingArea", "within-5-miles");
    assertThat(
            lr.datasheetValues(
                Selections.of("liquefied-gas-carrier.ship-type=2G*"), "lr-gas-tank-plan"))
        .isEqualTo(Map.of("shipType", "2G"));
  }

  @Test
  void twoNotationsForOneCalculatorLeaveAChoice() {
    Selection both = Selections.of("fire-fighter.close=I", "fire-fighter.distant=III");

    assertThat(intlreg.datasheetValues(both, "intlreg-fire-fighting")).isEmpty();
    assertThat(intlreg.datasheetChoices(both, "intlreg-fire-fighting"))
        .isEqualTo(Map.of("qualifier", Set.of("I", "III")));
  }

  @Test
  void theNotationsForcesAreLowerLimitsInKilonewtons() {
    Map<String, Double> minima =
        bv.datasheetMinima(
            Selections.of(
                "escort-tug.bollard-pull=70",
                "escort-tug.braking-force=100",
                "escort-tug.steering-force=80"),
            "bv-tug-towing");

    assertThat(minima.get("bollardPull")).isCloseTo(679.8, within(0.1));
    assertThat(minima.get("escortTowlineForce")).isCloseTo(971.2, within(0.1));
  }

  @Test
  void warnsOfAContractBeforeTheEditionOrYearsAfterIt() {
    assertThat(bv.editionWarning(LocalDate.of(2021, 6, 30)).orElseThrow())
        .contains("before BV 2021");
    assertThat(bv.editionWarning(LocalDate.of(2021, 7, 1))).isEmpty();
    assertThat(bv.editionWarning(LocalDate.of(2023, 6, 30))).isEmpty();
    assertThat(lr.editionWarning(LocalDate.of(2026, 8, 1)).orElseThrow())
        .contains("13 years after LR 2013");
  }

  private static Requirement find(RuleBook book, String id, String... selection) {
    return book.requirements(Selections.of(selection)).stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> ids(RuleBook book, String... selection) {
    return book.requirements(Selections.of(selection)).stream().map(Requirement::id).toList();
  }
}
