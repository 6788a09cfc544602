package org.keelmark.notation.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.core.Hashes;
import org.keelmark.project.AddedRequirement;
import org.keelmark.project.Hull;
import org.keelmark.project.Project;
import org.keelmark.project.Register;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.Purpose;
import org.keelmark.rules.Sheets;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Revision;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Ships;

/** The status report and the dossier, as an owner downloads them. */
@Tag("database")
class ExportsTest {
  private final Client owner = Client.of("owner");

  @Test
  void theDossierHoldsWhatIsInForceUnderSafeNamesWithTrueHashes() throws IOException {
    Project project = Fixtures.iceShip();
    Revision approved =
        Fixtures.issue(
            Fixtures.submit(
                project,
                "../N/1",
                "A",
                Map.of("intlreg-baltic-hull", Sheets.example("intlreg-baltic-hull").values()),
                "shell-expansion"),
            Decision.APPROVED);
    Fixtures.submit(project, "../N/1", "B", Map.of(), "shell-expansion");
    Fixtures.issue(
        Fixtures.submit(project, "SECRET", "A", Map.of(), "shell-expansion"), Decision.RETURNED);

    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(download(Ships.hull(project, 0), "dossier.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }

    assertThat(files.keySet())
        .hasSize(6)
        .contains("documents/_N_1 rev. A/Pre-check intlreg-baltic-hull.pdf")
        .noneMatch(name -> name.contains("..") || name.contains("SECRET"));
    assertThat(files.get("documents/_N_1 rev. A/_N_1 rev. A stamped.pdf"))
        .isEqualTo(owner.get("/revisions/" + approved.id() + "/stamped").body());
    assertThat(new String(files.remove("SHA256SUMS"), UTF_8).lines())
        .containsExactlyElementsOf(
            files.entrySet().stream()
                .map(
                    file ->
                        HexFormat.of().formatHex(Hashes.sha256().digest(file.getValue()))
                            + "  "
                            + file.getKey())
                .toList());
    try (Workbook index = new XSSFWorkbook(new ByteArrayInputStream(files.get("index.xlsx")))) {
      assertThat(index.getSheetAt(0).getRow(2).getCell(3).getStringCellValue())
          .endsWith("rev. B: in review");
    }
  }

  @Test
  void theReportSaysWhatIsOutstandingAndKeepsTextAsText() throws IOException {
    Project project = Fixtures.iceShip();
    Ships.ready(project);
    String title = "=1+1 _x0041_ Ледовый пояс";
    bean(Register.class)
        .add(
            as("lead"),
            project.id(),
            new AddedRequirement(
                title, "", Purpose.APPROVAL, Set.of(Discipline.HULL), Set.of("ice-1a")));
    Hull hull = Ships.hull(project, 0);

    assertThat(Fixtures.pdfText(download(hull, "status.pdf").readAllBytes()))
        .contains("In progress", title, "1 with the yard");
    try (Workbook workbook = new XSSFWorkbook(download(hull, "status.xlsx"))) {
      Cell what = workbook.getSheet("Outstanding").getRow(1).getCell(1);
      assertThat(what.getCellType()).isEqualTo(CellType.STRING);
      assertThat(what.getStringCellValue()).isEqualTo(title);
      assertThat(what.getRow().getCell(5).getCellType()).isEqualTo(CellType.NUMERIC);
    }
  }

  @Test
  void namesStayApartAndUnpackAnywhere() {
    EntryNames names = new EntryNames();
    assertThat(
            Stream.of("a:b.pdf", "A?B.pdf", "NUL.txt", "..", "C:\\x\n")
                .map(name -> names.in("d", name)))
        .containsExactly("d/a_b.pdf", "d/(2) A_B.pdf", "d/_NUL.txt", "d/_", "d/C__x_");
    assertThat(EntryNames.safe("図".repeat(200) + ".pdf")).endsWith(".pdf").hasSizeLessThan(40);
  }

  private InputStream download(Hull hull, String name) {
    Client.Answer answer = owner.get("/hulls/" + hull.id() + "/" + name);
    assertThat(answer.status()).isEqualTo(200);
    return new ByteArrayInputStream(answer.body());
  }
}
