package org.keelmark.yard;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.keelmark.identity.Actor;
import org.keelmark.project.Hull;
import org.keelmark.project.Hulls;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Works out the {@link Outlook} of drafts. */
@Service
@Transactional(readOnly = true)
public class Outlooks {
  private final Proposer.Source proposers;
  private final Intake intake;
  private final Revisions revisions;
  private final Hulls hulls;

  Outlooks(Proposer.Source proposers, Intake intake, Revisions revisions, Hulls hulls) {
    this.proposers = proposers;
    this.intake = intake;
    this.revisions = revisions;
    this.hulls = hulls;
  }

  /** For those of the actor's drafts in the project that are wanted. */
  public List<Outlook> of(Actor actor, UUID projectId, Predicate<Revision> wanted) {
    Proposer proposer = proposers.of(actor, projectId);
    List<Hull> building = hulls.of(projectId);
    return proposer.begun().stream()
        .filter(wanted)
        .map(draft -> outlook(draft, proposer, building))
        .toList();
  }

  private Outlook outlook(Revision draft, Proposer proposer, List<Hull> building) {
    List<StoredFile> sheets = intake.sheets(draft);
    List<StoredFile> files =
        Stream.concat(sheets.stream(), revisions.attachments(draft).stream().map(Attachment::file))
            .toList();
    List<Revision> sent =
        proposer.sentAs(draft.number()).stream().filter(each -> shareHulls(draft, each)).toList();
    List<Revision> replaced =
        sent.stream().filter(each -> each.isLatest() || each.isCurrent()).toList();
    Optional<StoredFile> namesake = files.stream().findFirst();
    List<String> doubts = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    missingSheets(sheets).ifPresent(doubts::add);
    repeated(draft, sent, proposer.begun()).forEach(doubts::add);
    if (namesake.isPresent()) {
      NameReader.Reading reading = proposer.read(namesake.get());
      String title = reading.name().title();
      if (!sheets.isEmpty() && !replaced.isEmpty()) {
        if (TitleMatch.areUnrelated(title, replaced.get(0).title())) {
          doubts.add(
              "The file is named \"%s\", but would replace \"%s\". Check the number."
                  .formatted(title, replaced.get(0).title()));
        }
        if (reading.name().label().isEmpty() && !draft.label().isEmpty()) {
          remarks.add("The name gives no revision: see that the drawing is rev. " + draft.label());
        }
      }
      hullRemark(reading.hull(), draft, proposer.numbering(), building).ifPresent(remarks::add);
      if (sheets.isEmpty() && namesake.get().name().matches("(?i).*\\.(zip|7z|rar)")) {
        remarks.add("An archive is not opened. To send the drawings in it, drop its PDFs");
      }
    }
    return new Outlook(
        draft,
        files.stream().map(StoredFile::name).toList(),
        replaced.stream().map(Outlooks::replacing).toList(),
        doubts,
        remarks,
        namesake.map(file -> proposer.choices(draft, file)).orElse(List.of()),
        sheets.isEmpty() && !files.isEmpty() && revisions.sheets(draft).isEmpty());
  }

  private static String replacing(Revision earlier) {
    String standing;
    if (earlier.status() == Revision.Status.IN_REVIEW) {
      standing = "whose review then ends";
    } else {
      standing =
          earlier.outcome().map(outcome -> outcome.label().toLowerCase(Locale.ROOT)).orElse("sent")
              + (earlier.isInForce() ? " and in force until this one is accepted" : "");
    }
    return "Replaces %s \"%s\", %s".formatted(earlier.name(), earlier.title(), standing);
  }

  private static Optional<String> missingSheets(List<StoredFile> sheets) {
    List<Integer> missing = SheetMark.missing(sheets.stream().map(StoredFile::name).toList());
    String named = missing.stream().limit(12).map(String::valueOf).collect(joining(", "));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (missing.size() == 1 ? "Sheet %s is" : "Sheets %s are")
                    .formatted(named + (missing.size() > 12 ? " and more" : ""))
                + " missing. A revision stands for the whole drawing.");
  }

  private static List<String> repeated(Revision draft, List<Revision> sent, List<Revision> begun) {
    List<String> doubts = new ArrayList<>();
    sent.stream()
        .filter(each -> each.status() != Revision.Status.WITHDRAWN || each.outcome().isPresent())
        .filter(each -> plain(each.label()).equalsIgnoreCase(plain(draft.label())))
        .findFirst()
        .ifPresent(each -> doubts.add(each.name() + " has been sent already."));
    Optional<String> content = draft.drawing().map(StoredFile::sha256);
    sent.stream()
        .filter(each -> each.isLatest() && each.drawing().map(StoredFile::sha256).equals(content))
        .findFirst()
        .ifPresent(each -> doubts.add("The PDF is the very one sent as " + each.name() + "."));
    begun.stream()
        .filter(each -> !each.equals(draft) && shareHulls(draft, each))
        .filter(each -> !draft.number().isEmpty() && each.number().equalsIgnoreCase(draft.number()))
        .findFirst()
        .ifPresent(
            each ->
                doubts.add(
                    "Another draft, %s, has this number. One would replace the other."
                        .formatted(each.name())));
    return doubts;
  }

  /** The drawings of a series usually bear the number of its first hull. */
  private static Optional<String> hullRemark(
      String word, Revision draft, Numbering numbering, List<Hull> building) {
    if (word.isEmpty() || word.matches(".*\\d[-&+,].*") || building.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> hull = numbering.hull(word);
    if (hull.isEmpty()) {
      return Optional.of("The name gives " + word + ", which is no hull of this project");
    }
    return hull.filter(number -> draft.hullIds().isEmpty())
        .filter(number -> !number.equals(building.get(0).number()))
        .map(number -> "The name gives hull " + number + ", but the draft is for all hulls");
  }

  private static boolean shareHulls(Revision draft, Revision other) {
    return draft.hullIds().isEmpty()
        || other.hullIds().isEmpty()
        || !Collections.disjoint(draft.hullIds(), other.hullIds());
  }

  /** Revision 00 is revision 0. */
  private static String plain(String label) {
    return label.replaceFirst("^0+(?=\\d)", "");
  }
}
