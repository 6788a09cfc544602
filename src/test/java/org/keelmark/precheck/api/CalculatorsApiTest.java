package org.keelmark.precheck.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Template;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
import org.keelmark.rules.Verdict;
import org.keelmark.support.Client;

class CalculatorsApiTest {
  private static final String ID = "bv-tug-towing";
  private static final String PATH = "/calculators/" + ID;

  private final Client yard = Client.of("yard");

  @Test
  void listsCalculatorsAndTheirSchemasToThoseSignedIn() {
    assertThat(yard.get("/calculators").expect(200).get("items").findValuesAsText("id"))
        .contains(ID);
    assertThat(yard.get(PATH + "/schema").expect(200).at("/properties/bollardPull/x-unit").asText())
        .isEqualTo("kN");
    assertThat(yard.get("/calculators/bv-tug-towin/schema").expect(404).get("detail").asText())
        .contains(ID);
    assertThat(Client.of(null).get("/calculators").status()).isEqualTo(401);
  }

  @Test
  void checksJsonAndItsOwnWorkbookAlike() {
    byte[] workbook = yard.get(PATH + "/template?example=true").body();
    Client.Answer fromJson = yard.post(PATH + "/check", Calculators.example(ID));

    assertThat(Json.read(fromJson.text(), Report.class)).isEqualTo(Sheets.example(ID).run());
    assertThat(
            yard.form(PATH + "/check", Map.of("datasheet", new Client.Upload("tug.xlsx", workbook)))
                .expect(200))
        .isEqualTo(fromJson.json());
  }

  @Test
  void refusesAnAmbiguousNumberUntilItIsSettled() {
    byte[] json = Json.write(Sheets.example(ID).with("bollardPull", null).values()).getBytes(UTF_8);
    Map<String, Object> form =
        Map.of(
            "datasheet",
            List.of(
                new Client.Upload("tug.json", json),
                new Client.Upload("pull.csv", "bollardPull;1,500".getBytes(UTF_8))));

    assertThat(yard.form(PATH + "/check", form).expect(422).at("/problems/0/place").asText())
        .isEqualTo("pull.csv, line 1, column B");
    assertThat(yard.form(PATH + "/check?decimal=point", form).expect(200).get("verdict").asText())
        .isEqualTo("fail");
  }

  @Test
  void runsTheLaterRuleTooOnRequestFromJsonAndFromAWorkbook() {
    String id = "intlreg-polar-hull";
    String check = "/calculators/" + id + "/check";
    Map<String, Object> sheet =
        Sheets.example("iacs-polar-hull").with("aboveUiwlForward", 1.6).values();
    byte[] workbook = Template.xlsx(Calculators.get(id).declaration(), sheet);

    Report book = Json.read(yard.post(check, Json.write(sheet)).text(), Report.class);
    Client.Answer both = yard.post(check + "?inForce=true", Json.write(sheet));

    assertThat(book.verdict()).isEqualTo(Verdict.PASS);
    assertThat(book.later().statement()).contains("It fails 1 finding", "offered 1.6 m");
    assertThat(both.expect(200).get("verdict").asText()).isEqualTo("fail");
    assertThat(
            yard.form(
                    check + "?inForce=true",
                    Map.of("datasheet", new Client.Upload("hull.xlsx", workbook)))
                .expect(200))
        .isEqualTo(both.json());
  }
}
