package org.keelmark.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Subject;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Tags;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.pdf.Markup;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Choice;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;

/**
 * A surveyor's remark on a document. It belongs to the document, so it carries over from revision
 * to revision until it is closed.
 */
@Entity
public class Comment extends OfProject {
  /** Whom a comment is for. */
  public enum Kind implements Choice {
    /** Closed by the plan-approval surveyor; while open, it holds up the notation. */
    DESIGNER("To the designer"),
    /** Has one line for each hull, closed on site. */
    SITE("To the site surveyor"),
    /** Seen by the society alone, and never issued. */
    NOTE("Internal note");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }
  }

  /** An answer never closes a comment. */
  public enum Status implements Choice {
    DRAFT,
    OPEN,
    ANSWERED,
    CLOSED
  }

  private UUID documentId;

  /** The revision that it was written on, whose drawing its marks belong to. */
  private UUID revisionId;

  private int number;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  @Enumerated(EnumType.STRING)
  private Status status;

  private String text = "";
  private String clause = "";
  @Embedded private @Nullable Spot spot;
  private String marks = "";
  private String hullIds = "";
  @Embedded private @Nullable StoredFile picture;
  @Embedded private Person author;
  private Instant changedAt;

  protected Comment() {}

  Comment(Revision revision, int number, NewComment entered, Person author, Instant now) {
    super(revision.projectId());
    this.documentId = revision.documentId();
    this.revisionId = revision.id();
    this.number = number;
    this.kind = Texts.given(entered.kind(), "The comment's kind");
    this.status = kind == Kind.NOTE ? Status.OPEN : Status.DRAFT;
    this.spot = checked(entered.spot());
    this.author = author;
    this.changedAt = now;
    word(entered.text(), entered.clause());
  }

  final void word(String words, @Nullable String rule) {
    text = Texts.paragraphs(words, "The comment");
    clause = Texts.optionalLine(rule, "The clause");
  }

  void mark(List<Markup> drawn) {
    marks = Marks.write(drawn);
    spot = drawn.isEmpty() ? null : Marks.spot(drawn.get(0));
  }

  /** None stands for all of the project's hulls. */
  void confine(Collection<UUID> hulls) {
    hullIds = Tags.join(hulls);
  }

  void illustrate(@Nullable StoredFile file) {
    picture = file;
  }

  /** Whether its author may still change its marks and its picture. A note is never issued. */
  public boolean isUnissued() {
    return status == Status.DRAFT || (kind == Kind.NOTE && isStanding());
  }

  void requireDraft() {
    if (status != Status.DRAFT) {
      throw RefusedException.conflict(label() + " has been issued, and cannot change.");
    }
  }

  void requireStanding() {
    if (!isStanding()) {
      throw RefusedException.conflict(
          label() + (status == Status.DRAFT ? " is still a draft." : " is closed already."));
    }
  }

  void move(Status next, Instant now) {
    status = next;
    changedAt = now;
  }

  /** Whether it is open or answered. */
  public boolean isStanding() {
    return status == Status.OPEN || status == Status.ANSWERED;
  }

  /** Drafts and notes are the society's alone. */
  public boolean isSeenBy(Actor actor) {
    return actor.isSociety() || (kind != Kind.NOTE && status != Status.DRAFT);
  }

  /** As "C12", unique in the project. */
  public String label() {
    return (kind == Kind.NOTE ? "N" : "C") + number;
  }

  public Subject subject() {
    return new Subject(projectId(), documentId, revisionId);
  }

  public UUID documentId() {
    return documentId;
  }

  public UUID revisionId() {
    return revisionId;
  }

  public Kind kind() {
    return kind;
  }

  public Status status() {
    return status;
  }

  public String text() {
    return text;
  }

  public String clause() {
    return clause;
  }

  /** The point or the box that holds its first mark. */
  public Optional<Spot> spot() {
    return Optional.ofNullable(spot);
  }

  /** Its marks on the revision that it was written on. {@link CommentPlaces} knows the others. */
  public List<Markup> marks() {
    return marks.isEmpty() ? spot().map(Marks::of).stream().toList() : Marks.read(marks);
  }

  /** The hulls that it is for; empty if it is for all. */
  public List<UUID> hullIds() {
    return Tags.split(hullIds).stream().map(UUID::fromString).toList();
  }

  public boolean isFor(UUID hullId) {
    return hullIds.isEmpty() || hullIds().contains(hullId);
  }

  public Optional<StoredFile> picture() {
    return Optional.ofNullable(picture);
  }

  public Person author() {
    return author;
  }

  /** When it came into its present status. */
  public Instant changedAt() {
    return changedAt;
  }

  private static @Nullable Spot checked(@Nullable Spot spot) {
    if (spot != null
        && (requireNonNullElse(spot.page(), 0) < 1
            || Stream.of(spot.x(), spot.y(), spot.width(), spot.height())
                .anyMatch(figure -> figure == null || !(Math.abs(figure) < 1e7)))) {
      throw RefusedException.invalid("A pin needs a page from 1, and x, y, width and height.");
    }
    return spot;
  }
}
