package org.keelmark.yard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keelmark.drawing.TitleBlock;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.project.RegisterEntry;
import org.keelmark.storage.DrawingTexts;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Document;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Drafts;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Component;

/**
 * The one place where a file's details are proposed, from its name and from what the project has
 * sent, planned and drafted. It lasts for one transaction.
 *
 * @param sent by drawing number, the newest first
 * @param begun the drafts of the actor's organisation
 */
record Proposer(
    Numbering numbering,
    List<Revision> sent,
    List<Revision> begun,
    Map<String, PlannedDocument> planned,
    Supplier<List<Coverage>> coverage,
    DrawingTexts texts) {

  /** Gathers what a project can tell. */
  @Component
  static class Source {
    private final Revisions revisions;
    private final Drafts drafts;
    private final Hulls hulls;
    private final DocumentPlan plan;
    private final DrawingTexts texts;

    Source(Revisions revisions, Drafts drafts, Hulls hulls, DocumentPlan plan, DrawingTexts texts) {
      this.revisions = revisions;
      this.drafts = drafts;
      this.hulls = hulls;
      this.plan = plan;
      this.texts = texts;
    }

    Proposer of(Actor actor, UUID projectId) {
      drafts.requireYard(actor, projectId);
      List<Revision> sent = revisions.history(actor, projectId);
      List<Revision> begun = drafts.of(actor, projectId);
      Map<String, PlannedDocument> planned = plan.byNumber(projectId);
      // A draft without a revision may have been misread, and so teaches nothing.
      List<Revision> taught =
          Stream.concat(sent.stream(), begun.stream())
              .filter(each -> !each.label().isEmpty())
              .toList();
      Numbering numbering =
          new Numbering(
              Stream.concat(
                      taught.stream().map(Revision::number),
                      planned.values().stream().map(PlannedDocument::number))
                  .toList(),
              hulls.all(actor, projectId).stream().map(Hull::number).toList(),
              taught.stream().anyMatch(Source::endsInRevision));
      return new Proposer(
          numbering, sent, begun, planned, () -> revisions.coverage(actor, projectId), texts);
    }

    private static boolean endsInRevision(Revision revision) {
      return revision.label().matches("\\d+")
          && revision
              .drawing()
              .filter(file -> file.name().contains(revision.number() + "-" + revision.label()))
              .isPresent();
    }
  }

  /** The number, revision and title that the file gives, or the choices between them. */
  NameReader.Reading read(StoredFile file) {
    NameReader.Reading named = NameReader.read(file.name(), numbering);
    if (!named.name().number().isEmpty() || !Intake.isDrawing(file.name())) {
      return named;
    }
    // A name such as scan0001.pdf leaves it to the title block.
    return texts
        .ifRead(file)
        .map(TitleBlock::of)
        .filter(block -> !block.number().isEmpty())
        .map(
            block ->
                new FileName(
                    block.number(),
                    block.revision().isEmpty() ? named.name().label() : block.revision(),
                    block.title().isEmpty() ? named.name().title() : block.title()))
        .map(name -> new NameReader.Reading(name, List.of(), named.hull()))
        .orElse(named);
  }

  /** The readings that would settle a draft whose file left its number or revision open. */
  List<FileName> choices(Revision draft, StoredFile file) {
    NameReader.Reading reading = read(file);
    List<FileName> choices =
        reading.choices().isEmpty() ? List.of(reading.name()) : reading.choices();
    if (draft.number().isEmpty()) {
      return choices.stream().filter(choice -> !choice.number().isEmpty()).toList();
    }
    return choices.stream().filter(choice -> isRunTogether(draft, choice)).toList();
  }

  /** Whether the draft has no revision, and its number is the name's number and revision in one. */
  static boolean isRunTogether(Revision draft, FileName name) {
    String separators = "[^\\p{L}\\d]";
    return draft.label().isEmpty()
        && !name.label().isEmpty()
        && (name.number() + name.label())
            .replaceAll(separators, "")
            .equalsIgnoreCase(draft.number().replaceAll(separators, ""));
  }

  /** The revisions that were sent under a number, the newest first. */
  List<Revision> sentAs(String number) {
    return sent.stream()
        .filter(each -> Document.key(each.number()).equals(Document.key(number)))
        .sorted((one, other) -> Integer.compare(other.position(), one.position()))
        .toList();
  }

  Optional<Revision> latest(String number) {
    return sentAs(number).stream().filter(Revision::isLatest).findFirst();
  }

  /** The last revision speaks first, then the plan, and then the name's own title. */
  DraftDetails details(FileName name) {
    Optional<Revision> earlier = latest(name.number());
    Optional<PlannedDocument> plan = Optional.ofNullable(planned.get(Document.key(name.number())));
    String title =
        earlier
            .map(Revision::title)
            .or(() -> plan.map(PlannedDocument::title).filter(text -> !text.isEmpty()))
            .orElse(name.title());
    List<Coverage> register = coverage.get();
    List<UUID> meant =
        earlier
            .map(Revision::keptBy)
            .or(() -> plan.map(PlannedDocument::requirementIds))
            .orElse(List.of());
    List<UUID> covers =
        register.stream().map(line -> line.entry().id()).filter(meant::contains).toList();
    if (covers.isEmpty() && earlier.isEmpty()) {
      List<RegisterEntry> open =
          register.stream()
              .filter(line -> line.state() == Coverage.State.NOT_SENT)
              .map(Coverage::entry)
              .toList();
      covers = TitleMatch.best(title, open).map(RegisterEntry::id).stream().toList();
    }
    return new DraftDetails(name.number(), title, name.label(), covers, "");
  }
}
