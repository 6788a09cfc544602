package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.identity.Actor;
import org.keelmark.project.Project;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.support.Fixtures;
import org.keelmark.yard.Intake;

/** A draft whose sheets come as separate PDFs. */
@Tag("database")
class DrawingsTest {
  private final Actor yard = as("yard");
  private final Project project = Fixtures.iceShip();
  private final Drawings drawings = bean(Drawings.class);

  @Test
  void droppedSheetsOfOneDrawingMakeOneDraft() {
    List<StoredFile> sheets =
        List.of(
            pdf("901-150_B Rudder sheet 1 of 3.pdf"),
            pdf("901-150_B Rudder sheet 2 of 3.pdf"),
            pdf("901-150_B Rudder sheet 3 of 3.pdf"));
    Revision draft = drop(sheets.get(2));
    for (int i : new int[] {0, 1, 0}) {
      assertThat(drop(sheets.get(i))).isEqualTo(draft);
    }
    assertThat(List.of(draft.number(), draft.label(), draft.title()))
        .containsExactly("901-150", "B", "Rudder");
    assertThat(drawings.parts(yard, draft.id())).isEqualTo(sheets);
    assertThat(drop(pdf("901-150_C Rudder sheet 1 of 3.pdf"))).isNotEqualTo(draft);
    assertThat(drop(pdf("901-150_B Rudder.pdf"))).isNotEqualTo(draft);
  }

  @Test
  void sheetsAreMovedReplacedAndRemoved() {
    StoredFile first = pdf("a.pdf");
    StoredFile second = pdf("b.pdf");
    UUID draft = drop(first).id();
    drawings.addPart(yard, draft, second);
    drawings.movePartUp(yard, draft, second);
    StoredFile corrected = pdf("a.pdf");
    drawings.addPart(yard, draft, corrected);
    assertThat(drawings.parts(yard, draft)).containsExactly(second, corrected);

    assertThatThrownBy(() -> drawings.removePart(yard, draft, first))
        .hasMessageContaining("changed elsewhere");
    assertThatThrownBy(() -> drawings.parts(as("lead"), draft)).hasMessageContaining("not yours");
    drawings.removePart(yard, draft, second);
    assertThat(drawings.parts(yard, draft)).isEmpty();
    assertThat(bean(Revisions.class).drawing(yard, draft)).isEqualTo(corrected);
  }

  @Test
  void aSubmittedDrawingTakesNoFurtherSheet() {
    Revision sent = Fixtures.submit(project);
    assertThatThrownBy(() -> drawings.addPart(yard, sent.id(), pdf("late.pdf")))
        .hasMessageContaining("cannot change");
    assertThat(Fixtures.reload(sent).drawing()).isEqualTo(sent.drawing());
  }

  private Revision drop(StoredFile file) {
    return bean(Intake.class).take(yard, project.id(), file);
  }

  private static StoredFile pdf(String name) {
    byte[] content = Fixtures.pdf(UUID.randomUUID().toString());
    return bean(Uploads.class).drawing(name, new ByteArrayInputStream(content));
  }
}
