package org.keelmark.datasheet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;

/**
 * Layouts of yards in several countries. Each is read rightly, after just the answers that are
 * listed.
 */
class LayoutsTest {
  private static final Calculator HULL = Calculators.get("intlreg-baltic-hull");
  private static final Map<String, Object> PLATE =
      Map.of(
          "id",
          "B1",
          "region",
          "bow",
          "framing",
          "transverse",
          "spacing",
          0.35,
          "thickness",
          20,
          "yieldStress",
          355,
          "grade",
          "DH36");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "Plate No.;Ice region;Framing system;Spacing, mm;Thk, mm;Mat. // B1;Bow;T;350;20;LR DH36¦",
        "Pos;Mark;Zone;Framing;s (mm);t as built (mm);Steel // 1;B1;Bow;Transv.;350;20;D36¦",
        "Лист;Район;Система набора;Шпация, мм;Толщина, мм;Марка стали // B1;bow;transverse;350;20;РС D36¦",
        "板号 Plate No;区域 Region;骨架形式 Framing;肋距 Spacing (mm);板厚 Thickness (mm);材质 Grade // B1;bow;transverse;350;20;CCS-DH36¦",
        "Levy / Plate;Alue / Region;Kaaritus / Framing;Kaariväli / Frame spacing [mm];Paksuus / Thickness [mm];Laatu / Grade // B1;bow;transverse;350;20;VL D36¦",
        "Id;Region;Framing;Spacing (mm);Thickness (mm);Grade // Oznaka;Područje;Orebrenje;Razmak;Debljina;Kvaliteta // B1;bow;transverse;350;20;DH36¦",
        "Oznaka;Područje;Orebrenje;Razmak;Debljina lima;Kvaliteta // Id;Region;Framing;Spacing (mm);Thickness (mm);Grade // B1;bow;transverse;350;20;DH36¦",
        "Id;Region;Framing;Frame;Plate; // ;;;spacing [mm];thk [mm];grade // B1;bow;transverse;350;20;KD36¦",
        "Id;Region;Framing;Spacing (m);Thickness (mm);;Grade // ;;;;Required;As built; // B1;bow;transverse;0.35;18;20;DH36¦asbuilt",
        ";;;;Required;Offered; // Id;Region;Framing;Spacing (m);t;t;Grade // B1;bow;transverse;0.35;18;20;DH36¦offeredt",
        "Id;Region;Framing;Spacing (m);t net;t gross;Grade // B1;bow;transverse;0.35;18;20;DH36¦tgross",
        "Id;Region;Framing;Spacing (m);Dicke soll;Dicke ist;Grade // B1;bow;transverse;0.35;18;20;DH36¦dickeist",
        "Id;Region;Framing;Spacing (m);Thickness;Grade;As built // B1;bow;transverse;0.35;18;DH36;20¦asbuilt",
        "Id;Region;Framing;Spacing (m);Thickness;Final thickness;Grade // B1;bow;transverse;0.35;18;20;DH36¦finalthickness",
        "Id;Region;Framing;Spacing (m);Thickness;Thickness tolerance;Actual;Grade // B1;bow;transverse;0.35;20;0.3;20;DH36¦",
        "Id;Region;Framing;Spacing (m);Thickness;Actual;Grade // B1;bow;transverse;0.35;18;20;DH36¦actual",
        "Id;Region;Framing;Spacing;Thickness;Grade // B1;bow;transverse;350;20;DH36 // Alle Maße in mm¦mm",
        "Id;Region;Framing;Spacing (m);Thickness;Grade // B1;bow;transverse;0.35;2;DH36 // Note: thicknesses are cm¦cm",
        "MT Example, 135 m, Rev. C // Id;Region;Framing;Spacing;Thickness;Grade // SHEER STRAKE // B1;bow;transverse;0.35;20;DH36 // Prepared by:;A. Nonym;;Checked:;B. Nonym // Date;2024-03-01¦",
        "Id;Region;Framing;Spacing (m);Thickness;Grade;Weight // B1;bow;transverse;0.35;20;DH36;1200 // Razem;;;;;;1200¦",
        "Id;Region;Framing;Spacing (m);Thickness;Grade // B1;Vorschiff;quer;0.35;20;S355¦bow DH36",
        "Tunnus;Vyöhyke;Suunta;Väli [mm];Vahvuus;Teräs // B1;bow;transverse;350;20;DH36¦plates region framing spacing thickness grade"
      })
  void readsAPlateList(String lines, @Nullable String answers) {
    assertThat(rows(HULL, "plates", lines, answers)).containsExactly(PLATE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "U1;350 // U2;350 // U3;700|U1 U2 U3|",
        "U1;350 // U2;350 // Yhteensä;700|U1 U2|",
        "U1;350 // U2;350 // ;700|U1 U2|",
        "U1;350.4 // U2;350.4 // Kokku;701|U1 U2|total",
        "Plant;700 // U1;350 // U2;350|U1 U2|total",
        "U1;350 // U2;350 // Units 1-2;700|U1 U2|total",
        "U1;100 // U2;200 // Fwd;300 // U3;50 // U4;70 // Aft;120 // Ship;420|U1 U2 U3 U4|total total total",
        "Port;350 // Starboard;350 // Spare;700|Port Starboard Spare|item",
        "U1;350 // U2;350 // Total;900|U1 U2|total"
      })
  void knowsATotalByItsArithmetic(String lines, String ids, @Nullable String answers) {
    assertThat(
            rows(
                Calculators.get("intlreg-reefer-plant"),
                "units",
                "Id;Refrigerating capacity (kW) // " + lines,
                answers))
        .extracting("id")
        .containsExactly((Object[]) ids.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Heel;GZ (m); // ;full;light // 0;0;0 // 10;0.1;0.2 // 20;0.3;0.4 // 30;0.5;0.6|",
        "Heel;full;light // deg;cm;cm // 0;0;0 // 10;10;20 // 20;30;40 // 30;50;60|",
        "Angle;GZ full [m];GZ light [m] // 0;0;0 // 10;0.1;0.2 // 20;0.3;0.4 // 30;0.5;0.6|",
        "full;;light; // Heel;GZ;Heel;GZ // 0;0;0;0 // 10;0.1;10;0.2 // 20;0.3;20;0.4 // 30;0.5;30;0.6|",
        "Case;Heel;GZ;GZ incl. FS // full;0;0;0 // full;10;0.2;0.1 // full;20;0.4;0.3 // full;30;0.6;0.5 // light;0;0;0 // light;10;0.3;0.2 // light;20;0.5;0.4 // light;30;0.7;0.6|gzinclfs",
        "Heel;LC1;LC2;KN // 0;0;0;0 // 10;0.1;0.2;1 // 20;0.3;0.4;2 // 30;0.5;0.6;3|full light none",
        "GZ in cm // Heel;0°;10°;20°;30° // full;0;10;30;50 // light;0;20;40;60|cm",
        "GZ [cm];0;10;20;30 // full;0;10;30;50 // light;0;20;40;60|cm",
        ";0;10;20;30 // full;0;0.1;0.3;0.5 // light;0;0.2;0.4;0.6|",
        "Condition: full // θ;0;10;20;30 // GZ;0;0.1;0.3;0.5 // Condition: light // θ;0;10;20;30 // GZ;0;0.2;0.4;0.6|",
        "Heel;GZ // full // 0;0 // 10;0.1 // 20;0.3 // 30;0.5 // light // 0;0 // 10;0.2 // 20;0.4 // 30;0.6|",
        "Abfahrt // Krängung;Hebelarm // -10;-0,1 // 0;0 // 10;0,1 // 20;0,3 // 30;0,5 // Ankunft // Krängung;Hebelarm // 0;0 // 10;0,2 // 20;0,4 // 30;0,6|full light",
        "Case;Heel;GZ // full;-30;-0.5 // full;-20;-0.3 // full;-10;-0.1 // full;0;0 // full;30;0.9 // light;0;0 // light;10;0.2 // light;20;0.4 // light;30;0.6|negative"
      })
  void readsCurves(String lines, @Nullable String answers) {
    Map<String, Object> ship =
        Map.of("conditions", List.of(Map.of("id", "full"), Map.of("id", "light")));

    Reading reading =
        Yard.answering(
            Calculators.get("bv-supply-stability"),
            ship,
            List.of(Yard.text(lines)),
            ReadOptions.NONE,
            answers);

    assertThat(
            Yard.rows(reading, "gzCurve").stream()
                .map(
                    point ->
                        point.get("condition") + " " + point.get("heel") + " " + point.get("gz")))
        .containsExactly(
            "full 0 0",
            "full 10 0.1",
            "full 20 0.3",
            "full 30 0.5",
            "light 0 0",
            "light 10 0.2",
            "light 20 0.4",
            "light 30 0.6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Heel to Starboard\tGZ\rdeg\tm\r\n0,0\t0,000\r\n10,0\t0,116\r\n20,0\t0,254\r\n30,0\t0,345\r\n",
        "Heel to Starboard\t0,0\t10,0\t20,0\t30,0\rdeg\t\t\t\t\r\nGZ m\t0,000\t0,116\t0,254\t0,345\r\nArea under GZ curve from zero heel m.deg\t0,0\t0,5\t2,3\t5,4\r\nMax deck inclination deg\t0,16\t10,0\t20,0\t30,0",
        "Heel to starboard degrees;0;10;20;30\nGZ m;0;0,116;0,254;0,345"
      })
  void readsMaxsurfsLayouts(String text) {
    Reading reading =
        Yard.answering(
            Calculators.get("bv-supply-stability"),
            Map.of(),
            List.of(Yard.file("supply-one.json"), Yard.text(text)),
            ReadOptions.NONE,
            null);

    assertThat(Yard.rows(reading, "gzCurve"))
        .extracting("gz")
        .containsExactly(0, 0.116, 0.254, 0.345);
  }

  @Test
  void aTotalCountsQuantitiesAndBothSidesAreTwoItems() {
    Calculator tanker = Calculators.get("intlreg-oil-tank-plan");

    assertThat(
            rows(
                Calculators.get("intlreg-reefer-plant"),
                "units",
                "Id;Sets;Capacity (kW) // Chiller;3;350 // Installed;;1050",
                "total each"))
        .extracting("capacity")
        .containsExactly(350, 350, 350);
    assertThat(rows(tanker, "tanks", "Tank;Side;Volume // 1;P/S;900 // 2;C;500", "each"))
        .extracting("id")
        .containsExactly("1 (1)", "1 (2)", "2");
    assertThat(rows(tanker, "tanks", "Tank;Side;Volume // 1;P;900 // 1;S;900", "both"))
        .extracting("id")
        .containsExactly("1 P", "1 S");
  }

  @Test
  void wholeNumbersFromAndToMayBeFrames() {
    assertThat(
            rows(
                HULL,
                "plates",
                "Id;Region;Framing;s (mm);t;Grade;From;To;z low;z high // B1;bow;T;350;20;A;10;20;0;2",
                "frames frames 700"))
        .singleElement()
        .extracting("xAft", "xFwd")
        .containsExactly(7, 14);
  }

  @Test
  void aPlateWhoseFiguresAreStillToComeIsNoHeading() {
    assertThat(
            rows(
                HULL,
                "plates",
                "Id;Region;Framing;Spacing (m);Thickness;Grade // B1;bow;T;0.35;20;DH36 // B2",
                null))
        .extracting("id")
        .containsExactly("B1", "B2");
  }

  @Test
  void oneWrongWordIsOneQuestionInASheetAndOneProblemInJson() {
    String sheet =
        "Id;Region;Framing;Spacing (m);Thickness;Grade"
            + IntStream.range(0, 40)
                .mapToObj(row -> "\nB" + row + ";Fore;T;0.35;20;A")
                .collect(joining());
    String json = Calculators.example(HULL.id()).replace("\"outside\"", "\"elsewhere\"");

    assertThat(
            Datasheets.read(
                    HULL, List.of(Yard.file("hull-ship.json"), Yard.text(sheet)), ReadOptions.NONE)
                .problems())
        .singleElement()
        .asString()
        .contains("Fore");
    assertThatThrownBy(
            Datasheets.read(HULL, List.of(DatasheetFile.ofText("a.json", json)), ReadOptions.NONE)
                ::run)
        .isInstanceOfSatisfying(
            InvalidDatasheetException.class,
            refusal ->
                assertThat(refusal.problems())
                    .singleElement()
                    .asString()
                    .contains("elsewhere", "15 more rows"));
  }

  @Test
  void aRangeChoosesOneOfTwoTablesOnASheet() {
    List<DatasheetFile> file =
        List.of(
            Yard.text(
                "Id;Region;Framing;Spacing (m);Thickness;Grade // B1;bow;T;0.35;9;A // ;Id;Region;Framing;Spacing (m);Thickness;Grade // 7;B1;bow;T;0.35;20;DH36"));

    assertThat(
            Yard.rows(
                Datasheets.read(HULL, file, ReadOptions.NONE.withAnswer("range:list.csv", "b3:g4")),
                "plates"))
        .containsExactly(PLATE);
    assertThat(
            Datasheets.read(HULL, file, ReadOptions.NONE.withAnswer("range:list.csv", "all of it"))
                .faults())
        .first()
        .asString()
        .contains("is no range");
  }

  @Test
  void onlyHabitsAreRememberedAndTheyDoNotHideANewRival() {
    ReadOptions answered =
        ReadOptions.NONE.withAnswers(
            Map.of(
                "column:plates:vahvuus",
                "thickness",
                "column:plates:@C",
                "spacing",
                "row:a:3",
                "item",
                "quantity:tanks",
                "once"));
    Reading next =
        Datasheets.read(
            HULL,
            List.of(
                Yard.text(
                    "Id;Region;Framing;Spacing (m);Vahvuus;Thickness as built;Grade // B1;bow;T;0.35;22;20;DH36")),
            answered);

    assertThat(answered.habits()).containsOnlyKeys("column:plates:vahvuus");
    assertThat(next.questions())
        .singleElement()
        .extracting(Question::text)
        .asString()
        .contains("two columns");
  }

  @Test
  void readsCellsThatWereFoundElsewhere() {
    List<List<String>> cells =
        List.of(
            List.of("Pl. No", "Region", "Framing", "s [mm]", "t", "Grade"),
            List.of("B1", "Bow", "Trans.", "350", "20", "NV D36"));

    assertThat(Datasheets.readCells(HULL, Map.of(), "Sheet 2", cells, ReadOptions.NONE).read())
        .containsEntry("plates", List.of(PLATE));
  }

  private static List<Map<String, Object>> rows(
      Calculator calculator, String table, String lines, @Nullable String answers) {
    return Yard.rows(
        Yard.answering(calculator, Map.of(), List.of(Yard.text(lines)), ReadOptions.NONE, answers),
        table);
  }
}
