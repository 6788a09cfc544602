package org.keelmark.letter;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.Hashes;
import org.keelmark.core.Settings;
import org.keelmark.identity.Directory;
import org.keelmark.identity.Person;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.LetterContent.FileHash;
import org.keelmark.pdf.LetterContent.Item;
import org.keelmark.pdf.LetterContent.Place;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.Project;
import org.keelmark.project.RuleBooks;
import org.keelmark.review.Comment;
import org.keelmark.review.Condition;
import org.keelmark.review.DecisionIssued;
import org.keelmark.rules.Finding;
import org.keelmark.rules.Verdict;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Numbers and words the letter, in the transaction that issues its decision. */
@Component
class LetterWriter {
  private final Database db;
  private final Directory directory;
  private final RuleBooks books;
  private final Hulls hulls;
  private final Revisions revisions;
  private final Settings settings;
  private final Clock clock;

  LetterWriter(
      Database db,
      Directory directory,
      RuleBooks books,
      Hulls hulls,
      Revisions revisions,
      Settings settings,
      Clock clock) {
    this.db = db;
    this.directory = directory;
    this.books = books;
    this.hulls = hulls;
    this.revisions = revisions;
    this.settings = settings;
    this.clock = clock;
  }

  @EventListener
  void on(DecisionIssued decision) {
    Revision revision = decision.revision();
    Project project = db.get(Project.class, revision.projectId());
    String token = Hashes.secret();
    LetterContent content =
        new LetterContent(
            String.format(
                Locale.ROOT,
                "%s-L%03d",
                project.code(),
                Counter.next(db, "letter/" + project.id())),
            LocalDate.now(clock),
            directory.societyName(),
            project.name(),
            project.yard().name(),
            project.owner().name(),
            hulls.of(project.id()).stream().map(Hull::label).toList(),
            books.of(project).citation(),
            books.designations(project),
            revision.number(),
            revision.title(),
            revision.label(),
            files(revision),
            decision.outcome().label(),
            decision.summary(),
            equivalences(decision),
            decision.comments().stream().map(comment -> item(comment, revision)).toList(),
            conditions(decision),
            decision.reviewers().stream().map(Person::name).toList(),
            Optional.ofNullable(decision.verifier()).map(Person::name).orElse(null),
            decision.auditHead(),
            settings.url("check/" + token));
    db.add(new Letter(revision, token, content));
  }

  private List<FileHash> files(Revision revision) {
    return Stream.concat(
            revision.drawing().stream(),
            revisions.attachments(revision).stream().map(Attachment::file))
        .map(file -> new FileHash(file.name(), file.sha256()))
        .toList();
  }

  private List<Item> equivalences(DecisionIssued decision) {
    if (decision.equivalence().isEmpty()) {
      return List.of();
    }
    String failed =
        revisions.sheets(decision.revision()).stream()
            .flatMap(sheet -> sheet.report().stream())
            .flatMap(report -> report.findings().stream())
            .filter(finding -> finding.verdict() == Verdict.FAIL)
            .map(Finding::statement)
            .collect(joining("\n", "Accepted over these failed findings:\n", ""));
    return List.of(new Item("E1", decision.equivalence(), failed, null));
  }

  private Item item(Comment comment, Revision revision) {
    boolean carried = !comment.revisionId().equals(revision.id());
    String origin =
        carried ? "written on rev. " + db.get(Revision.class, comment.revisionId()).label() : "";
    String detail =
        Stream.of(comment.kind().label(), comment.clause(), origin)
            .filter(part -> !part.isEmpty())
            .collect(joining("; "));
    Place place =
        comment
            .spot()
            .map(spot -> new Place(spot.page(), spot.x(), spot.y(), spot.width(), spot.height()))
            .orElse(null);
    return new Item(comment.label(), comment.text(), detail, place);
  }

  private static List<Item> conditions(DecisionIssued decision) {
    return decision.conditions().stream()
        .collect(groupingBy(Condition::label, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            sisters -> {
              Condition first = sisters.get(0);
              String when =
                  sisters.stream()
                      .map(each -> "hull " + each.hull().number() + " " + each.deadline())
                      .collect(joining(", "));
              return new Item(
                  first.label(),
                  first.text(),
                  "To be met by the " + first.party().id() + ": " + when,
                  null);
            })
        .toList();
  }
}
