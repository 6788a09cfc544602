package org.keelmark.letter;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Sealed;
import org.keelmark.audit.Subject;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.Settings;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Json;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Person;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.LetterContent.Examined;
import org.keelmark.pdf.LetterContent.FileHash;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.pdf.LetterPdf;
import org.keelmark.pdf.Markup;
import org.keelmark.pdf.PdfCheck;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.review.Comment;
import org.keelmark.review.CommentPlaces;
import org.keelmark.review.Condition;
import org.keelmark.review.DecisionIssued;
import org.keelmark.review.LetterPreview;
import org.keelmark.storage.FileStore;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Drawings;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.Transmittal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Numbers, words and seals a letter, in the transaction of the act that it issues. */
@Component
class LetterWriter implements LetterPreview {
  private static final Logger LOG = LoggerFactory.getLogger(LetterWriter.class);

  /** The parts of a letter that only its issue gives it. */
  private record Heading(
      String number, LocalDate date, String url, LetterContent.Letterhead letterhead) {}

  private final Database db;
  private final Directory directory;
  private final RuleBooks books;
  private final RuleWarnings ruleWarnings;
  private final Hulls hulls;
  private final Revisions revisions;
  private final Drawings drawings;
  private final CommentPlaces places;
  private final FileStore store;
  private final Logos logos;
  private final AuditTrail audit;
  private final Settings settings;
  private final Clock clock;

  LetterWriter(
      Database db,
      Directory directory,
      RuleBooks books,
      RuleWarnings ruleWarnings,
      Hulls hulls,
      Revisions revisions,
      Drawings drawings,
      CommentPlaces places,
      FileStore store,
      Logos logos,
      AuditTrail audit,
      Settings settings,
      Clock clock) {
    this.db = db;
    this.directory = directory;
    this.books = books;
    this.ruleWarnings = ruleWarnings;
    this.hulls = hulls;
    this.revisions = revisions;
    this.drawings = drawings;
    this.places = places;
    this.store = store;
    this.logos = logos;
    this.audit = audit;
    this.settings = settings;
    this.clock = clock;
  }

  @EventListener
  void on(DecisionIssued decision) {
    Revision revision = decision.revision();
    issue(
        requireNonNullElse(decision.verifier(), decision.reviewers().get(0)),
        revision.subject(),
        "letter.issued",
        heading -> content(heading, decision, true),
        content ->
            "Issued letter %s on %s%s."
                .formatted(
                    content.number(),
                    revision.name(),
                    content.replaces() == null ? "" : ", in place of " + content.replaces()));
  }

  @Override
  public byte[] pdf(DecisionIssued draft) {
    LetterContent content =
        content(
            new Heading("", LocalDate.now(clock), "", Letterheads.present(db).printed()),
            draft,
            true);
    try {
      return LetterPdf.draft(content, logos.of(content));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String wording(DecisionIssued draft) {
    var words = new LetterContent.Letterhead("", Letterheads.present(db).standingWords(), null);
    return Json.write(content(new Heading("", LocalDate.EPOCH, "", words), draft, false));
  }

  /** Writes the letter that extends these approvals to a hull. */
  Letter extension(
      Person lead, Hull hull, List<Revision> extended, List<Condition> conditions, String remark) {
    Project project = db.get(Project.class, hull.projectId());
    String summary =
        "The decisions listed here now hold for hull %s too, contracted on %s, with the equivalences, comments and limits of their letters. The drawings were not examined again.\n\n%s"
            .formatted(hull.label(), Texts.day(hull.contractDate(project)), remark)
            .strip();
    return issue(
        lead,
        project.subject(),
        "hull.extended",
        heading ->
            new LetterContent(
                heading.number(),
                heading.date(),
                directory.societyName(),
                project.name(),
                project.yard().name(),
                project.owner().name(),
                List.of(hull.label()),
                books.of(project).citation(),
                books.designations(project),
                "",
                "",
                "",
                List.of(),
                "Extended to a sister hull",
                summary,
                extended.stream().flatMap(this::equivalences).toList(),
                List.of(),
                LetterItems.conditions(conditions),
                List.of(lead.name()),
                null,
                "",
                heading.url(),
                List.of(hull.id()),
                heading.letterhead(),
                null,
                null,
                extended.stream().map(this::extended).toList(),
                ruleWarnings.of(project, List.of(hull))),
        content ->
            "Issued letter %s, which extends %s to hull %s."
                .formatted(
                    content.number(), Texts.count(extended.size(), "decision"), hull.number()));
  }

  private Letter issue(
      Person by,
      Subject subject,
      String action,
      Function<Heading, LetterContent> wording,
      Function<LetterContent, String> text) {
    Project project = db.get(Project.class, subject.projectId());
    String number =
        String.format(
            Locale.ROOT, "%s-L%03d", project.code(), Counter.next(db, "letter/" + project.id()));
    String token = Hashes.secret();
    LetterContent content =
        wording.apply(
            new Heading(
                number,
                LocalDate.now(clock),
                settings.url("check/" + token),
                Letterheads.present(db).printed()));
    Letter letter = db.add(new Letter(project.id(), subject.revisionId(), token, content));
    letter.sealed(
        audit
            .record(
                by,
                subject,
                action,
                Audience.EVERYONE,
                text.apply(content),
                List.of(Sealed.LETTER.of(letter.id())))
            .hash());
    return letter;
  }

  /**
   * Unless it is {@code whole}, it leaves out the verifier and what only the drawing's file can
   * tell.
   */
  private LetterContent content(Heading heading, DecisionIssued decision, boolean whole) {
    Revision revision = decision.revision();
    Project project = db.get(Project.class, revision.projectId());
    List<Hull> covered =
        hulls.of(project.id()).stream().filter(hull -> revision.isFor(hull.id())).toList();
    Examined examined =
        new Examined(
            db.get(Transmittal.class, revision.transmittalId().orElseThrow()).number(),
            whole ? sheets(revision) : null,
            LetterItems.requirements(decision),
            revisions.sheets(revision).stream()
                .flatMap(sheet -> sheet.report().stream())
                .map(LetterItems::precheck)
                .toList(),
            LetterItems.matters(decision),
            LetterItems.reasons(decision));
    return new LetterContent(
        heading.number(),
        heading.date(),
        directory.societyName(),
        project.name(),
        project.yard().name(),
        project.owner().name(),
        covered.stream().map(Hull::label).toList(),
        books.of(project).citation(),
        books.designations(project),
        revision.number(),
        revision.title(),
        revision.label(),
        files(revision),
        decision.outcome().label(),
        decision.summary(),
        LetterItems.equivalences(decision),
        decision.comments().stream()
            .map(comment -> item(comment, revision, covered, whole))
            .toList(),
        LetterItems.conditions(decision.conditions()),
        decision.reviewers().stream().map(Person::name).toList(),
        Optional.ofNullable(decision.verifier())
            .filter(any -> whole)
            .map(Person::name)
            .orElse(null),
        "",
        heading.url(),
        covered.stream().map(Hull::id).toList(),
        heading.letterhead(),
        examined,
        Letters.newest(db, revision.id()).map(Letter::number).orElse(null),
        List.of(),
        Stream.concat(
                ruleWarnings.of(project, covered).stream(),
                Stream.of("The surveyor gave no reason for the return.")
                    .filter(any -> decision.lacksReason()))
            .toList());
  }

  private LetterContent.Extended extended(Revision revision) {
    Letter letter = Letters.newest(db, revision.id()).orElseThrow();
    return new LetterContent.Extended(
        revision.id(),
        letter.number(),
        revision.name() + ", " + revision.title(),
        letter.content().outcome());
  }

  /** Those of an approval that is extended, which now hold for one more ship. */
  private Stream<Item> equivalences(Revision revision) {
    Letter letter = Letters.newest(db, revision.id()).orElseThrow();
    return letter.content().equivalences().stream()
        .map(
            each ->
                new Item(
                    each.label(),
                    "%s, letter %s: %s".formatted(revision.name(), letter.number(), each.text()),
                    each.detail(),
                    null));
  }

  /** A file that cannot be read just now must not hold up the decision. */
  private @Nullable Integer sheets(Revision revision) {
    try {
      return PdfCheck.inspect(store.read(revision.drawing().orElseThrow().sha256()));
    } catch (IOException | RuntimeException failure) {
      LOG.warn(
          "The sheets of revision {} could not be counted for its letter", revision.id(), failure);
      return null;
    }
  }

  private List<FileHash> files(Revision revision) {
    return Stream.of(
            revision.drawing().stream(),
            drawings.parts(revision).stream(),
            revisions.attachments(revision).stream().map(Attachment::file))
        .flatMap(each -> each)
        .map(file -> new FileHash(file.name(), file.sha256()))
        .toList();
  }

  private Item item(Comment comment, Revision revision, List<Hull> covered, boolean marked) {
    boolean carried = !comment.revisionId().equals(revision.id());
    List<String> its =
        covered.stream().filter(hull -> comment.isFor(hull.id())).map(Hull::number).toList();
    String detail =
        LetterItems.details(
            comment.kind().label(),
            comment.clause(),
            its.size() == covered.size() ? "" : "for hull " + String.join(", ", its) + " only",
            carried
                ? "written on rev. " + db.get(Revision.class, comment.revisionId()).label()
                : "",
            comment
                .picture()
                .map(file -> "with the picture " + file.name() + ", SHA-256 " + file.sha256())
                .orElse(""));
    List<Markup> marks = marked ? places.marks(comment, revision) : List.of();
    return new Item(
        comment.label(),
        comment.text(),
        detail,
        marks.isEmpty() ? null : marks.get(0).bounds(),
        marks);
  }
}
