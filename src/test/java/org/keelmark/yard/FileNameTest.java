package org.keelmark.yard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-12-18 901-170 Rev A Lines plan.pdf | 901-170 | A | Lines plan",
        "20261218_901-170_A.pdf | 901-170 | A | ''",
        "20261218-901-170-A.pdf | 901-170 | A | ''",
        "2026-12-18-901-170-A.pdf | 901-170 | A | ''",
        "261218 901-170 A Lines plan.pdf | 901-170 | A | Lines plan",
        "18.12.2026 901-170_B Lines plan.pdf | 901-170 | B | Lines plan",
        "901-170_B Lines plan 18 Dec 2026.pdf | 901-170 | B | Lines plan",
        "901-170_2026_12_18.pdf | 901-170 | '' | ''",
        "2026-12-18 Lines plan.pdf | '' | '' | Lines plan",
        "Scan_20261218_143200.pdf | '' | '' | ''",
        "901-100_0 General arrangement.pdf | 901-100 | 0 | General arrangement",
        "901-100_0.dwg | 901-100 | 0 | ''",
        "901-110_00_Midship section.pdf | 901-110 | 00 | Midship section",
        "901-110_01.pdf | 901-110 | 01 | ''",
        "901-120-A1 Construction profile and decks.pdf | 901-120 | A1 | Construction profile and decks",
        "901-130_C01 Shell expansion.pdf | 901-130 | C01 | Shell expansion",
        "901-150_B Rudder sheet 1 of 3.pdf | 901-150 | B | Rudder",
        "901-150_B Rudder (2 of 3).pdf | 901-150 | B | Rudder",
        "901-180 Capacity plan Rev 1.2.pdf | 901-180 | 1.2 | Capacity plan",
        "901-190_A GA.pdf | 901-190 | A | GA",
        "901-200_Sh1.pdf | 901-200 | '' | ''",
        "901-SH-01_A.pdf | 901-SH-01 | A | ''",
        "901-210 Fire control plan deck 2.pdf | 901-210 | '' | Fire control plan deck 2",
        "901-210_Fire_control_plan_deck_2.pdf | 901-210 | '' | Fire control plan deck 2",
        "901-211 A deck plan.pdf | 901-211 | '' | A deck plan",
        "901-212 Refrigerant R22 piping.pdf | 901-212 | '' | Refrigerant R22 piping",
        "901-213 440V switchboard Rev B.pdf | 901-213 | B | 440V switchboard",
        "901-214 Lines plan (1).pdf | 901-214 | '' | Lines plan",
        "Copy of 901-215RevB.pdf | 901-215 | B | ''",
        "901-216-B-Midship-section.pdf | 901-216 | B | Midship-section",
        "901–217_A.pdf | 901-217 | A | ''",
        "901-220_Rev- Engine room arrangement.pdf | 901-220 | - | Engine room arrangement",
        "901-230_A Złącza spawane 용접.pdf | 901-230 | A | Złącza spawane 용접",
        "901-300_A Seat for 901-100.pdf | 901-300 | A | Seat for 901-100",
        "NB901 263-001 Rev.A Shafting arrangement.pdf | 263-001 | A | Shafting arrangement",
        "NB901 801-001 Rev.B Bilge and ballast diagram.pdf | 801-001 | B | Bilge and ballast diagram",
        "Hull No. 77 411-002 Rev.C Single-line diagram.pdf | 411-002 | C | Single-line diagram",
        "H901_411-002_C.pdf | 411-002 | C | ''",
        "NB901-411-002_C.pdf | NB901-411-002 | C | ''",
        "901 General arrangement Rev A.pdf | '' | A | General arrangement",
        "NB 901 General arrangement.pdf | '' | '' | General arrangement",
        "901-218 Issue of stores.pdf | 901-218 | '' | Issue of stores",
        "Sections frames 10-20.pdf | '' | '' | Sections frames 10-20",
        "Transmittal-014.zip | '' | '' | Transmittal-014"
      })
  void aHullOrADateIsNeverTheNumber(String file, String number, String label, String title) {
    for (List<String> known : List.of(List.<String>of(), List.of("901-100", "NB901", "901"))) {
      NameReader.Reading reading = read(file, known);
      assertThat(reading.name()).isEqualTo(new FileName(number, label, title));
      assertThat(reading.choices()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "901-140-01 Watertight bulkheads.pdf | 901-140-01 | 901-140/01, 901-140-01/",
        "901-140B.pdf | 901-140B | 901-140/B, 901-140B/",
        "P4471 263-001 Rev A.pdf | '' | P4471/A, 263-001/A, P4471 263-001/A",
        "263 001 Shafting.pdf | '' | 263/, 001/, 263 001/",
        "2010-01 Seat for 901-100.pdf | '' | 2010-01/, 901-100/",
        "Platform at 5200.pdf | '' | 5200/",
        "261218 Lines plan.pdf | '' | 261218/"
      })
  void anUnclearNameIsAskedAbout(String file, String number, String choices) {
    NameReader.Reading reading = read(file, List.of());
    assertThat(reading.name().number()).isEqualTo(number);
    assertThat(reading.choices())
        .extracting(choice -> choice.number() + "/" + choice.label())
        .containsExactly(choices.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "801-001 | P4471 263-001 Rev A Shafting.pdf | 263-001",
        "NB901 801-001 | NB901 263-001 Rev A Shafting.pdf | NB901 263-001",
        "801.001 | 263_001_A_Shafting.pdf | 263.001",
        "H7/120 | H7_130 A Shafting.pdf | H7/130",
        "263-001 | NB901-263-001_A Shafting.pdf | 263-001",
        "4711 | Shafting 5200 Rev A.pdf | 5200"
      })
  void theProjectsNumberingIsLearnt(String known, String file, String number) {
    assertThat(read(file, List.of(known)).name()).isEqualTo(new FileName(number, "A", "Shafting"));
  }

  @Test
  void theNamesTellWhichSheetsAreMissing() {
    assertThat(SheetMark.missing(List.of("1-1 sheet 1 of 4.pdf", "1-1 Sh.3.pdf")))
        .containsExactly(2, 4);
    assertThat(SheetMark.missing(List.of("1-1_Sh2.pdf"))).containsExactly(1);
    assertThat(SheetMark.missing(List.of("SH-12 Pump data sheet 3.pdf"))).isEmpty();
  }

  private static NameReader.Reading read(String file, List<String> known) {
    return NameReader.read(file, new Numbering(known, List.of("901", "902"), false));
  }
}
