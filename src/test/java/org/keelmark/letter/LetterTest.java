package org.keelmark.letter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.Refusals.refused;
import static org.keelmark.support.TestServer.bean;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.datasheet.Json;
import org.keelmark.impact.Sleet;
import org.keelmark.pdf.SignedLetter;
import org.keelmark.project.Project;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Proposal;
import org.keelmark.review.ReviewTask;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Report;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Decision;
import org.keelmark.submission.Reversals;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.support.Client;
import org.keelmark.support.Fixtures;
import org.springframework.transaction.support.TransactionSynchronizationUtils;
import org.springframework.transaction.support.TransactionTemplate;

/** What the signed letter says. */
@Tag("database")
class LetterTest {
  private final Client lead = Client.of("lead");
  private final Project project = Fixtures.iceShip();

  @Test
  void saysWhatWasExaminedAndThatThereWasNoPrecheck() throws IOException {
    Revision revision = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    RegisterEntry entry = Fixtures.entry(project, "shell-expansion");

    assertThat(text(revision))
        .contains(
            "Hulls 1, 2",
            "1 sheet, with transmittal " + project.code() + "-T001",
            entry.title(),
            entry.clause(),
            "There was no pre-check",
            "Not settled by the surveyor");
  }

  @Test
  void aReturnGivesItsFailedFindingsAndAnApprovalItsEquivalence() throws IOException {
    Revision returned = Fixtures.issue(failing("A"), Decision.RETURNED);
    Report report =
        bean(Revisions.class).sheets(as("lead"), returned.id()).get(0).report().orElseThrow();
    String failed =
        report.findings().stream()
            .filter(each -> each.verdict() == Verdict.FAIL)
            .findFirst()
            .orElseThrow()
            .heading();

    assertThat(text(returned))
        .containsSubsequence(
            "Returned",
            "Failed findings",
            failed,
            "Not met",
            "Pre-checks",
            "Fail " + report.title());
    assertThat(text(Fixtures.issue(failing("B"), Decision.APPROVED)))
        .containsSubsequence(
            "Equivalences",
            "Shown to be equivalent.",
            failed,
            "Pre-checks",
            "Fail " + report.title());
  }

  @Test
  void aLetterKeepsTheLetterheadOfItsDay() throws IOException {
    Revision before = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Letterheads letterheads = bean(Letterheads.class);
    LetterheadVersion usual = letterheads.get(as("admin"));
    refused(422, "6 lines", () -> letterheads.word(as("admin"), "line\n".repeat(7), ""));
    assertThat(logo(Fixtures.pdf("Not a picture")).expect(422).toString()).contains("PNG or JPEG");
    assertThat(logo(png(2001)).expect(422).toString()).contains("Scale it down");
    try {
      letterheads.word(as("admin"), "1 Quay Street\nTesthaven", usual.standingWords());
      logo(png(120)).expect(200);
      Revision after = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
      letterheads.setLogo(as("admin"), null);

      assertThat(text(after))
          .contains("1 Quay Street Testhaven", "Terms This letter is part of a demonstration");
      assertThat(showsLogo(after)).isTrue();
      assertThat(showsLogo(before)).isFalse();
      assertThat(text(before)).doesNotContain("Quay Street");
    } finally {
      letterheads.word(as("admin"), usual.address(), usual.standingWords());
      letterheads.setLogo(as("admin"), usual.logo().orElse(null));
    }
  }

  @Test
  void thePreviewIsMarkedUnsignedAndUsesNoNumber() throws IOException {
    Revision revision = Fixtures.submit(project);
    byte[] draft =
        Client.of("surveyor")
            .post(
                "/revisions/" + revision.id() + "/letter-preview",
                "{\"outcome\": \"approved\", \"summary\": \"In order.\"}")
            .body();

    assertThat(Fixtures.pdfText(draft))
        .contains("DRAFT, not issued", "In order.")
        .doesNotContain("-L001", "/check/");
    assertThat(SignedLetter.read(draft)).isEmpty();
    assertThat(text(Fixtures.issue(revision, Decision.APPROVED)))
        .contains("-L001")
        .doesNotContain("DRAFT");
  }

  @Test
  void aSecondDecisionReplacesTheFirstLetterWhichStaysAsItWas() throws IOException {
    Revision revision = Fixtures.issue(Fixtures.submit(project), Decision.APPROVED);
    Letter first = bean(Letters.class).of(as("lead"), revision.id()).orElseThrow();
    byte[] issued = pdf(revision);

    bean(Reversals.class).reopen(as("lead"), revision.id(), "A plate was overlooked.");
    assertThat(bean(LetterCheck.class).of(first.token()).orElseThrow().standing())
        .isEqualTo(Validity.REOPENED);
    Fixtures.issue(revision, Decision.RETURNED);

    assertThat(text(revision)).contains("Returned This letter replaces letter " + first.number());
    assertThat(bean(LetterCheck.class).of(first.token()).orElseThrow().standing())
        .isEqualTo(Validity.REPLACED);
    assertThat(lead.get("/letters/" + first.id() + "/file").body()).isEqualTo(issued);
  }

  @Test
  void newStandingWordsSendAWaitingDecisionBack() {
    Revision revision = Fixtures.submit(project);
    Reviews reviews = bean(Reviews.class);
    reviews.decide(as("surveyor"), revision.id(), Proposal.of(Decision.APPROVED));

    // Rolled back, since it sends the other tests' decisions back too.
    bean(TransactionTemplate.class)
        .executeWithoutResult(
            status -> {
              status.setRollbackOnly();
              bean(Letterheads.class).word(as("admin"), "", "Subject to the new terms.");
              TransactionSynchronizationUtils.triggerBeforeCommit(false);

              assertThat(reviews.round(as("lead"), revision.id()).open())
                  .extracting(ReviewTask::kind)
                  .containsOnly(ReviewTask.Kind.REVIEW)
                  .isNotEmpty();
            });
  }

  private Revision failing(String label) {
    Map<String, Object> sheet = Sleet.example(Sleet.HULL);
    Json.rows(sheet.get("plates")).orElseThrow().get(8).put("thickness", 9);
    return Fixtures.submit(project, "S-1", label, Map.of(Sleet.HULL, sheet), "shell-expansion");
  }

  private byte[] pdf(Revision revision) {
    return lead.get("/revisions/" + revision.id() + "/letter").body();
  }

  private String text(Revision revision) throws IOException {
    return Fixtures.pdfText(pdf(revision)).replaceAll("\\s+", " ");
  }

  /** The test's logo is black, and nothing else in the corner is. */
  private boolean showsLogo(Revision revision) throws IOException {
    try (PDDocument letter = Loader.loadPDF(pdf(revision))) {
      return new PDFRenderer(letter).renderImage(0).getRGB(100, 80) == 0xFF000000;
    }
  }

  private static Client.Answer logo(byte[] content) {
    return Client.of("admin")
        .form("/letterhead/logo", Map.of("file", new Client.Upload("logo.png", content)));
  }

  private static byte[] png(int width) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, 60, BufferedImage.TYPE_INT_RGB), "png", png);
    return png.toByteArray();
  }
}
