package org.keelmark.support;

import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.keelmark.core.Database;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.project.HullDetails;
import org.keelmark.project.NewProject;
import org.keelmark.project.Project;
import org.keelmark.project.Projects;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.review.Condition;
import org.keelmark.review.Conditions;
import org.keelmark.review.Deadline;
import org.keelmark.review.NewCondition;
import org.keelmark.review.Proposal;
import org.keelmark.review.Reviews;
import org.keelmark.rules.Discipline;
import org.keelmark.rules.register.Selection;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Submissions;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * People, projects and revisions for tests, made through the services of the {@link TestServer}.
 */
public final class Fixtures {
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private Fixtures() {}

  /** One of the demo's accounts, or one made by {@link #account}. */
  public static Actor as(String username) {
    return bean(Directory.class).account(username).orElseThrow().actor();
  }

  /** A new surveyor. */
  public static Actor surveyor(Discipline... disciplines) {
    return account(as("lead").organisationId(), Role.SURVEYOR, disciplines).actor();
  }

  /** A new account with the token {@code demo-<its user name>}. */
  public static Account account(UUID organisationId, Role role, Discipline... disciplines) {
    String name = "user" + SERIAL.incrementAndGet();
    Provisioning provisioning = bean(Provisioning.class);
    Account account =
        provisioning.addAccount(
            new AccountDetails(
                name,
                "Test " + name,
                name + "@test.invalid",
                organisationId,
                Set.of(role),
                Set.of(disciplines)),
            null);
    provisioning.addToken(account.id(), "Test", "demo-" + name, Instant.now().plusSeconds(86_400));
    return account;
  }

  /** A new ICE-1A project of the demo's yard and owner, with the hulls 1 and 2. */
  public static Project iceShip() {
    return project("intlreg", Map.of("ice-1a", Map.of()), Map.of());
  }

  /** An INTLREG ship is contracted before the Finnish-Swedish regulations of 2021 bind her. */
  public static Project project(
      String book, Map<String, Map<String, String>> notations, Map<String, Double> particulars) {
    return project(
        book, notations, particulars, LocalDate.of(book.equals("intlreg") ? 2021 : 2022, 3, 1));
  }

  public static Project project(
      String book,
      Map<String, Map<String, String>> notations,
      Map<String, Double> particulars,
      LocalDate contract) {
    return bean(Projects.class)
        .open(
            as("lead"),
            new NewProject(
                "Test ship " + SERIAL.incrementAndGet(),
                as("yard").organisationId(),
                as("owner").organisationId(),
                contract,
                book,
                new Selection(notations, Map.of(), false),
                particulars,
                List.of(HullDetails.numbered("1"), HullDetails.numbered("2"))));
  }

  /** The project's requirement with this id of the rule book. */
  public static RegisterEntry entry(Project project, String ruleId) {
    return bean(Register.class).of(as("lead"), project.id()).stream()
        .filter(entry -> entry.ruleId().equals(Optional.of(ruleId)))
        .findFirst()
        .orElseThrow();
  }

  /** Revision A of a new shell expansion, without a datasheet. */
  public static Revision submit(Project project) {
    return submit(project, "D-" + SERIAL.incrementAndGet(), "A", Map.of(), "shell-expansion");
  }

  /** Submits with a justification, so that a failing datasheet is taken too. */
  public static Revision submit(
      Project project,
      String number,
      String label,
      Map<String, Map<String, Object>> datasheets,
      String... ruleIds) {
    List<UUID> covers = Stream.of(ruleIds).map(id -> entry(project, id).id()).toList();
    StoredFile drawing =
        bean(Uploads.class)
            .drawing(number + ".pdf", new ByteArrayInputStream(pdf(number + " " + label)));
    return bean(Submissions.class)
        .submit(
            as("yard"),
            project.id(),
            new DraftDetails(number, "Test drawing", label, covers, "As on her sisters."),
            drawing,
            List.of(),
            datasheets);
  }

  /**
   * The surveyor decides, the lead verifies where that is needed, and the revision is read again.
   */
  public static Revision issue(Revision revision, Decision outcome) {
    bean(Reviews.class)
        .decide(
            as("surveyor"), revision.id(), new Proposal(outcome, "", "Shown to be equivalent."));
    if (reload(revision).status() == Revision.Status.IN_REVIEW) {
      bean(Reviews.class).verify(as("lead"), revision.id(), null, true, "");
    }
    return reload(revision);
  }

  /** The surveyor drafts a condition. Gives the id of the first hull's. */
  public static UUID condition(
      Revision revision, Condition.Party party, String text, Deadline deadline) {
    return bean(Conditions.class)
        .add(as("surveyor"), revision.id(), new NewCondition(text, party, deadline))
        .get(0)
        .id();
  }

  /** Changes stored data behind the services' backs. */
  public static void update(String query, Object... arguments) {
    bean(TransactionTemplate.class)
        .executeWithoutResult(status -> bean(Database.class).update(query, arguments));
  }

  public static Revision reload(Revision revision) {
    return bean(Revisions.class).get(as("lead"), revision.id());
  }

  /** A one-page PDF with this title. */
  public static byte[] pdf(String text) {
    try (PDDocument document = new PDDocument();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      PDPage page = new PDPage(new PDRectangle(1190, 842));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.addRect(20, 20, 1150, 802);
        content.stroke();
      }
      document.getDocumentInformation().setTitle(text);
      document.save(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text on a PDF's pages. */
  public static String pdfText(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }
}
