package org.keelmark.rules.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelmark.cli.Main;
import org.keelmark.datasheet.Json;

class OperatorFilesTest {
  private static final String EXTRA =
      """
      title: Our additions
      notations:
        quiet: {name: QUIET, about: Low underwater noise, clause: Circular 12, requires: any-tug}
      lists:
        - clause: Circular 12
          for: quiet
          documents:
            noise-prediction: A | machinery | Noise prediction
            towing-arrangement: I | same
      """;

  @TempDir Path folder;

  @Test
  void addsToABuiltInBookWithoutChangingTheOriginal() throws IOException {
    write("bv/ours.yaml", EXTRA);
    RuleBook bv = Registers.load(folder).book("bv").orElseThrow();

    assertThat(bv.requirements(Selections.of("tug", "quiet")))
        .filteredOn(each -> each.notations().contains("quiet"))
        .extracting(Requirement::id)
        .containsExactly("towing-arrangement", "noise-prediction");
    assertThat(Selections.book("bv").notation("quiet")).isEmpty();
  }

  @Test
  void addsAWholeBookThatTheCommandLists() throws IOException {
    write(
        "ours/book.yaml", "{society: OURS, title: Our rules, edition: 2026, in-force: 2026-01-01}");
    write(
        "ours/1.yaml",
        EXTRA.replace(", requires: any-tug", "").replace("towing-arrangement", "shafting"));
    StringWriter out = new StringWriter();

    int code =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(out),
            "notations",
            "--json",
            "--registers",
            folder.toString());

    assertThat(code).isZero();
    JsonNode all = Json.read(out.toString(), JsonNode.class);
    assertThat(all.findValuesAsText("rulebook").stream().distinct())
        .containsExactly("intlreg", "abs", "bv", "lr", "fsicr", "iacs", "igc", "is-code", "ours");
    JsonNode last = all.get(all.size() - 1);
    assertThat(last.get("notation").asText()).isEqualTo("QUIET");
    assertThat(last.get("edition").asText()).isEqualTo("OURS 2026");
    assertThat(last.get("requirements").findValuesAsText("purpose"))
        .containsExactly("approval", "information");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      A | machinery ~ X | machinery ~ noise-prediction: the first cell is A
      | machinery | ~ | engines | ~ noise-prediction: "engines" is not one of the disciplines
      | Noise prediction ~ '' ~ noise-prediction: a cell is missing
      Noise prediction ~ Noise | if loud ~ noise-prediction: the book does not define "loud"
      Noise prediction ~ Noise | when tug ~ must start with one of at, for, if, check
      Noise prediction ~ Noise | if tug.area = far ~ names a qualifier or a value that the notation lacks
      Noise prediction ~ Noise | if tug.area < 3 ~ must compare a numeric qualifier
      Noise prediction ~ Noise | check bv-tug-towin ~ noise-prediction: There is no calculator
      noise-prediction ~ stern-roller ~ stern-roller: the book already has this id
      noise-prediction ~ Noise/1 ~ an id has at most 64
      towing-arrangement ~ towing ~ no other line defines this id
      towing-arrangement ~ noise-prediction ~ line 9: this is not valid YAML
      documents: ~ document: ~ the key "document" is not one of
      for: quiet ~ '' ~ for: name at least one notation
      quiet: { ~ tug: { ~ notations > tug: the book already has a notation
      name: QUIET, ~ '' ~ quiet > name: this is missing
      """)
  void refusesAFaultByFileAndEntry(String good, String bad, String message) throws IOException {
    write("bv/ours.yaml", EXTRA.replace(good, bad));

    assertRefused("ours.yaml", message);
  }

  @Test
  void refusesAnEmptyFile() throws IOException {
    write("bv/ours.yaml", "");
    assertRefused("ours.yaml", "title: this is missing");
  }

  @Test
  void refusesAFileOutsideABookAndABookWithoutAnEdition() throws IOException {
    write("ours.yaml", EXTRA);
    assertRefused("ours.yaml", "into the folder of its book");
    write("new/1.yaml", EXTRA);
    assertRefused("book.yaml", "a new book needs this file");
  }

  @Test
  void refusesAMissingFolder() {
    assertThatThrownBy(() -> Registers.load(folder.resolve("absent")))
        .hasMessageContaining("absent: this is not a folder");
  }

  private void assertRefused(String file, String message) {
    assertThatThrownBy(() -> Registers.load(folder))
        .isInstanceOf(InvalidRegisterException.class)
        .hasMessageContainingAll(file, message);
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
