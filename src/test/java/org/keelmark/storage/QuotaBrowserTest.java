package org.keelmark.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.core.Links;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Visitor;

@Tag("browser")
class QuotaBrowserTest {
  @Test
  void aPagesUploadPassesTheLimitOnBodiesAndCountsForItsOrganisation(@TempDir Path folder)
      throws IOException {
    byte[] content = new byte[33 << 20];
    new Random(1).nextBytes(content);
    Path model = Files.write(folder.resolve("model.bin"), content);
    DraftDetails details = new DraftDetails("Q-1", "Shell", "A", List.of(), "");
    UUID draft = bean(Drafts.class).start(as("yard"), Fixtures.iceShip().id(), details).id();
    UUID organisation = as("yard").organisationId();
    long before = bean(FileLedger.class).bytesOf(organisation);
    try (Visitor yard = Visitor.as("Yard")) {
      yard.go(Links.draft(draft))
          .page()
          .locator("vaadin-upload:has-text('Attach other files') input[type=file]")
          .setInputFiles(model);
      yard.sees("33 MB");
    }
    assertThat(bean(FileLedger.class).bytesOf(organisation)).isEqualTo(before + content.length);
  }
}
