package org.keelmark.rules.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.rules.register.Selections.book;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The documents and cautions that follow from a ship's size and cargo. */
class SizeAndCargoTest {
  private final RuleBook intlreg = book("intlreg");

  @Test
  void theParticularsOverruleAnAnswerAndTheContradictionIsShown() {
    Selection denied = Selections.of("oil-tanker", "csr", "-large-tanker");
    Map<String, Double> aframax = Map.of("deadweight", 114_800.0);

    assertThat(intlreg.sized(denied, aframax).answers()).containsEntry("large-tanker", true);
    assertThat(intlreg.cautions(denied, aframax))
        .singleElement()
        .asString()
        .contains("20,000 t or more?", "answered no", "Deadweight: 114800 t");
    assertThat(intlreg.cautions(intlreg.sized(denied, aframax), aframax)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      oil-tanker;-large-tanker | deadweight=20000 | emergency-towing | true
      oil-tanker;+large-tanker | deadweight=19999 | emergency-towing | false
      oil-tanker | breadth=40 | emergency-towing | true
      oil-tanker;-inert-gas | deadweight=8000 | inert-gas-manual | true
      oil-tanker;+inert-gas | deadweight=5000 | inert-gas-manual | true
      oil-tanker;-inert-gas | deadweight=5000 | inert-gas-manual | false
      oil-tanker | deadweight=5000 | voc-plan | true
      ore-and-oil.cargo=Oil | deadweight=50000 | voc-plan | true
      ore-and-oil.cargo=Oil Products | deadweight=50000 | voc-plan | false
      product-tanker | deadweight=50000 | voc-plan | false
      high-flash-tanker | deadweight=5000 | voc-plan | false
      barge.cargo=Oil | deadweight=5000 | tank-plan | true
      barge.cargo=gas oil | deadweight=5000 | cargo-piping | true
      barge.cargo=gas oil | deadweight=5000 | relief-capacity | false
      barge.cargo=Oil | deadweight=5000 | voc-plan | false
      barge.cargo=Crude oil | deadweight=5000 | voc-plan | true
      barge.cargo=Liquefied Gas | deadweight=5000 | relief-capacity | true
      barge.cargo=LPG | deadweight=5000 | loading-limits | true
      barge.cargo=Deck Cargo | deadweight=5000 | tank-plan | false
      barge | deadweight=5000 | tank-plan | false
      dg-bulk | deadweight=5000 | gas-detection-arrangement | true
      dg-pack | deadweight=5000 | gas-detection-arrangement | false
      bulk-carrier;hc-a | ruleLength=180 | corrugated-bulkheads | true
      bulk-carrier;hc-a | ruleLength=148;loadLineLength=151 | flooded-hold-loading | true
      bulk-carrier;hc-a | ruleLength=120;loadLineLength=122 | corrugated-bulkheads | false
      bulk-carrier;hc-c | ruleLength=180 | corrugated-bulkheads | false
      bulk-carrier;hc-a | ruleLength=180 | bulk-hatches | false
      bulk-carrier;hc-a;-water-ingress | ruleLength=180 | ingress-diagram | true
      bulk-carrier-esp;hc-a | ruleLength=85;loadLineLength=86 | bulk-hatches | true
      bulk-carrier-esp;hc-a | ruleLength=85;loadLineLength=86 | flooded-hold-loading | false
      general-cargo-carrier;hc-a | ruleLength=180 | corrugated-bulkheads | false
      general-cargo-carrier;hc-a | ruleLength=180 | loading-instrument | true
      ore-carrier | ruleLength=280 | corrugated-bulkheads | true
      ore-carrier | ruleLength=280 | loading-instrument | true
      ore-carrier;-narrow-wing-tanks | ruleLength=280 | flooded-hold-loading | false
      ore-carrier;-large-ore-ship | grossTonnage=90000 | access-manual | true
      """)
  void asksForADocument(String chosen, String figures, String document, boolean asked) {
    Selection sized = intlreg.sized(Selections.of(chosen.split(";", -1)), particulars(figures));

    assertThat(intlreg.requirements(sized).stream().anyMatch(each -> each.id().equals(document)))
        .isEqualTo(asked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      intlreg | product-tanker | ruleLength=151 | CSR
      intlreg | product-tanker | ruleLength=150 |
      intlreg | product-tanker;csr | ruleLength=240 |
      intlreg | bulk-carrier-esp;bc-a | ruleLength=90 | CSR
      intlreg | bulk-carrier;hc-a | loadLineLength=150 | IB-3
      intlreg | bulk-carrier;hc-a;ib-3 | ruleLength=171 | NAUTICUS
      intlreg | bulk-carrier;hc-b;ib-3 | ruleLength=171 |
      intlreg | container-carrier | ruleLength=191 | NAUTICUS
      intlreg | container-carrier | breadth=40 |
      intlreg | barge.cargo=methanol | ruleLength=60 | Table 10.1.1
      bv | accommodation.capable=300 | loadLineLength=130 | SRTP
      bv | accommodation.capable=240 | loadLineLength=130 |
      """)
  void noticesACompulsoryNotation(String book, String chosen, String figures, String named) {
    List<String> cautions =
        book(book).cautions(Selections.of(chosen.split(";", -1)), particulars(figures));

    if (named == null) {
      assertThat(cautions).isEmpty();
    } else {
      assertThat(cautions).singleElement().asString().contains(named);
    }
  }

  private static Map<String, Double> particulars(String figures) {
    return Stream.of(figures.split(";", -1))
        .map(pair -> pair.split("=", -1))
        .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
  }
}
