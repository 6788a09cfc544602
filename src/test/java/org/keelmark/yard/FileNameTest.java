package org.keelmark.yard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      value = {
        "501-210_B.pdf | 501-210 | B | ''",
        "501-210 Rev B Shell expansion.pdf | 501-210 | B | Shell expansion",
        "777-1-RevC.PDF | 777-1 | C | ''",
        "777-1-C.pdf | 777-1 | C | ''",
        "501-210-b.dwg | 501-210 | B | ''",
        "N410_R2_Tank_plan.pdf | N410 | 2 | Tank plan",
        "Towing arrangement 310.430 (P1).pdf | 310.430 | P1 | Towing arrangement",
        "310-430 - Towing arrangement - rev.0.pdf | 310-430 | 0 | Towing arrangement",
        "501-210-01_A.pdf | 501-210-01 | A | ''",
        "X-501-210_A.pdf | X-501-210 | A | ''",
        "H7_120 B.pdf | H7/120 | B | ''",
        "900-1 Reverse osmosis plant.pdf | 900-1 | '' | Reverse osmosis plant",
        "901-1_A 외판 전개도.pdf | 901-1 | A | 외판 전개도",
        "scan.pdf | '' | '' | scan"
      })
  void proposesNumberRevisionAndTitle(String file, String number, String label, String title) {
    assertThat(FileName.parse(file, List.of("501-210", "H7/120", "")))
        .isEqualTo(new FileName(number, label, title));
  }
}
