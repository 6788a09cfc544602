package org.keelmark.yard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.notFound;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.support.Fixtures;

@Tag("database")
class IntakeTest {
  private final Actor yard = as("yard");
  private final Project project = Fixtures.iceShip();
  private final Intake intake = bean(Intake.class);

  @Test
  void drawingsOfOneHullStayApartAndEachSaysWhatItReplaces() {
    Fixtures.issue(Fixtures.submit(project, "263-001", "A", Map.of(), "rudder"), Decision.APPROVED);
    Outlook shafting = outlook(drop("NB901 263-001 Rev.B Shafting arrangement.pdf"));
    Outlook bilge = outlook(drop("NB901 801-001 Rev.B Bilge and ballast diagram.pdf"));

    assertThat(shafting.replaces())
        .containsExactly(
            "Replaces 263-001 rev. A \"Test drawing\", approved and in force until this one is accepted");
    assertThat(shafting.doubts()).singleElement().asString().contains("Check the number");
    assertThat(bilge.draft().name()).isEqualTo("801-001 rev. B");
    assertThat(bilge.replaces()).isEmpty();
    assertThat(bilge.doubts()).isEmpty();
    assertThat(bilge.remarks()).singleElement().asString().contains("NB901, which is no hull");
    assertThat(outlook(drop("801-001_C.pdf")).doubts().get(0)).contains("Another draft");
  }

  @Test
  void oneAnswerSettlesTheNamesOfItsKind() {
    Revision first = drop("901-140-01 Watertight bulkheads.pdf");
    Revision second = drop("901-150-02 Rudder.pdf");
    intake.settle(yard, project.id(), first.id(), outlook(first).choices().get(0));
    assertThat(outlook(first).draft().name()).isEqualTo("901-140 rev. 01");
    assertThat(outlook(second).draft().name()).isEqualTo("901-150 rev. 02");

    Revision coded = drop("P4471 26.3 Rev A Shafting sheet 1.pdf");
    assertThat(drop("P4471 26.3 Rev A Shafting sheet 2.pdf")).isEqualTo(coded);
    Revision other = drop("P4471 80.1 Rev B Bilge.pdf");
    assertThat(other.number()).isEmpty();
    intake.settle(yard, project.id(), coded.id(), outlook(coded).choices().get(1));
    assertThat(outlook(other).draft().name()).isEqualTo("80.1 rev. B");
    assertThat(outlook(other).choices()).isEmpty();
  }

  @Test
  void sheetsGoByTheirMarksAndAMissingOneIsSaid() {
    Revision draft = drop("901-150_B Rudder blade sheet 3 of 3.pdf");
    drop("901-150_B Rudder stock sheet 1 of 3.pdf");
    assertThat(outlook(draft).doubts().get(0)).startsWith("Sheet 2 is missing");
    drop("901-150_B Rudder horn Sh2.pdf");
    assertThat(outlook(draft).doubts()).isEmpty();
    assertThat(String.join(" ", outlook(draft).files()))
        .containsSubsequence("stock", "horn", "blade");
    assertThat(drop("901-150_B Rudder sheet 2 of 3.pdf")).isNotEqualTo(draft);
  }

  @Test
  void aPlannedNumberBringsItsTitleAndRequirement() {
    List<UUID> rudder = List.of(Fixtures.entry(project, "rudder").id());
    bean(DocumentPlan.class)
        .set(yard, project.id(), new DocumentPlan.Entry("H7/120", "Ruder", rudder, null));
    assertThat(drop("H7_120_A.pdf").details())
        .isEqualTo(new DraftDetails("H7/120", "Ruder", "A", rudder, ""));
  }

  @Test
  void looseFilesAreAttachedOrDeleted() {
    refused(422, "left out", () -> drop("Thumbs.db"));
    Revision drawing = drop("901-100_0 General arrangement.pdf");
    Revision archive = drop("Transmittal-014.zip");
    assertThat(outlook(archive).loose()).isTrue();
    refused(
        409, "of its own", () -> intake.attachTo(yard, project.id(), drawing.id(), archive.id()));
    intake.attachTo(yard, project.id(), archive.id(), drawing.id());
    assertThat(outlook(drawing).files()).hasSize(2).contains("Transmittal-014.zip");

    notFound(() -> intake.discard(yard, List.of(drawing.id(), archive.id())));
    assertThat(bean(Drafts.class).of(yard, project.id())).containsExactly(drawing);
    intake.discard(yard, List.of(drawing.id()));
    assertThat(bean(Drafts.class).of(yard, project.id())).isEmpty();
  }

  private Revision drop(String name) {
    return intake.take(
        yard,
        project.id(),
        bean(Uploads.class).attachment(name, new ByteArrayInputStream(Fixtures.pdf(name))));
  }

  private Outlook outlook(Revision draft) {
    return bean(Outlooks.class).of(yard, project.id(), draft::equals).get(0);
  }
}
