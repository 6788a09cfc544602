package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.bench.ShellPlates;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;

class PackedRecordTest {
  private record Before(String name, List<Double> figures, Verdict verdict) {}

  private record After(
      int added,
      Verdict verdict,
      After other,
      List<Double> figures,
      String name,
      Map<String, LocalDate> dates) {}

  @Test
  void everyExampleComesBackAsItWas() {
    for (Calculator calculator : Calculators.all()) {
      Report report =
          (calculator.laterRule().isPresent() ? calculator.withLaterRule() : calculator)
              .run(Sheets.example(calculator.id()).values());
      Report back = PackedRecord.unpack(PackedRecord.pack(report), Report.class);
      assertThat(back).as(calculator.id()).isEqualTo(report);
    }
  }

  @Test
  void aLongPrecheckIsSmallerThanItsDatasheetAndSharesItsWorking() {
    Map<String, Object> sheet = ShellPlates.sheet(2000);
    Report report = Calculators.get("intlreg-baltic-hull").run(sheet);
    String packed = PackedRecord.pack(report);
    assertThat(packed.length()).isLessThan(Json.write(sheet).length());

    List<Finding> findings = PackedRecord.unpack(packed, Report.class).findings();
    assertThat(findings).isEqualTo(report.findings());
    assertThat(findings.stream().map(each -> System.identityHashCode(each.working())).distinct())
        .hasSizeLessThan(findings.size() / 2);
  }

  @Test
  void aRecordMayGainComponentsOfAnyKind() {
    List<Double> figures = List.of(0.1 + 0.2, -0.0, 0.0, Double.NaN, 1e-300);
    After gained =
        PackedRecord.unpack(
            PackedRecord.pack(new Before("Ø \"1\"\n", figures, Verdict.FAIL)), After.class);
    assertThat(gained).isEqualTo(new After(0, Verdict.FAIL, null, figures, "Ø \"1\"\n", null));

    After full =
        new After(7, Verdict.PASS, gained, List.of(), "7", Map.of("a", LocalDate.of(2026, 3, 1)));
    assertThat(PackedRecord.unpack(PackedRecord.pack(full), After.class)).isEqualTo(full);
  }

  @Test
  void readsTheFormThatIsStored() {
    String stored =
        "H4sIAAAAAAAAA4tWykvMTVXSUUrLTC8tSi0GsspSi1Iyk0uUdKINdYx0jGN1lAz1TIE8Ux1TIDtGKS0xMydGCShgomOoY6ZjHhsLAH726qxFAAAA";
    assertThat(PackedRecord.unpack(stored, Before.class))
        .isEqualTo(new Before("name", List.of(1.5, 1.5), Verdict.FAIL));
  }
}
