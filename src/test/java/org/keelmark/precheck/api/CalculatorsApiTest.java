package org.keelmark.precheck.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.Report;
import org.keelmark.rules.Sheets;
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
}
