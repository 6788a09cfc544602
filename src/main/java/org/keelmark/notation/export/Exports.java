package org.keelmark.notation.export;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.keelmark.core.Hashes;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.letter.Letter;
import org.keelmark.letter.Letters;
import org.keelmark.notation.HullStanding;
import org.keelmark.notation.HullSurvey;
import org.keelmark.notation.Standings;
import org.keelmark.notation.Surveys;
import org.keelmark.notation.export.Dossier.Part;
import org.keelmark.pdf.ReportPdf;
import org.keelmark.project.Register;
import org.keelmark.project.RegisterEntry;
import org.keelmark.project.RuleBooks;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Attachment;
import org.keelmark.submission.Coverage;
import org.keelmark.submission.Revision;
import org.keelmark.submission.RevisionSheet;
import org.keelmark.submission.Revisions;
import org.springframework.stereotype.Service;

/** Gathers a hull's report and dossier. No transaction stays open while they are written. */
@Service
public class Exports {
  private final Standings standings;
  private final Surveys surveys;
  private final Revisions revisions;
  private final Register register;
  private final Letters letters;
  private final RuleBooks books;
  private final FileStore store;
  private final Clock clock;

  Exports(
      Standings standings,
      Surveys surveys,
      Revisions revisions,
      Register register,
      Letters letters,
      RuleBooks books,
      FileStore store,
      Clock clock) {
    this.standings = standings;
    this.surveys = surveys;
    this.revisions = revisions;
    this.register = register;
    this.letters = letters;
    this.books = books;
    this.store = store;
    this.clock = clock;
  }

  public StatusReport report(Actor actor, UUID hullId) {
    HullStanding standing = standings.ofHull(actor, hullId);
    return new StatusReport(
        standing,
        surveys.of(actor, hullId),
        books.of(standing.project()).citation(),
        ZonedDateTime.now(clock));
  }

  /**
   * Each document's revision in force for the hull, her extension letters and survey files, and her
   * status report.
   */
  public Dossier dossier(Actor actor, UUID hullId) {
    StatusReport report = report(actor, hullId);
    UUID projectId = report.projectId();
    Map<UUID, Revision> latest =
        revisions.latest(actor, projectId).stream()
            .filter(each -> each.isLatestFor(hullId))
            .collect(toMap(Revision::documentId, each -> each));
    Set<UUID> asked =
        register.of(actor, projectId).stream().map(RegisterEntry::id).collect(toSet());
    EntryNames names = new EntryNames();
    List<Part> parts = new ArrayList<>();
    parts.add(new Part("status-report.pdf", "Status report", report.ship(), "", report::writePdf));
    List<Revision> approved =
        revisions.inForce(actor, projectId).stream()
            .filter(each -> each.isInForceFor(hullId))
            .toList();
    for (Revision revision : approved) {
      parts.addAll(
          filesOf(
              actor,
              revision,
              status(revision, latest.getOrDefault(revision.documentId(), revision), asked),
              names));
    }
    for (Letter extension : letters.extensions(actor, hullId)) {
      if (extension.content().extended().stream()
          .anyMatch(
              each -> approved.stream().map(Revision::id).anyMatch(each.revisionId()::equals))) {
        StoredFile file = letters.file(actor, extension.id());
        parts.add(
            new Part(
                names.in("extensions", "Letter " + file.name()),
                "Extension letter",
                Texts.count(extension.content().extended().size(), "decision"),
                "",
                stored(file)));
      }
    }
    for (HullSurvey item : report.surveys()) {
      item.file()
          .ifPresent(
              file ->
                  parts.add(
                      new Part(
                          names.in("surveys", file.name()),
                          "Survey record",
                          item.title(),
                          item.status().label(),
                          stored(file))));
    }
    return new Dossier(report.ship() + " dossier.zip", parts);
  }

  private List<Part> filesOf(Actor actor, Revision revision, String status, EntryNames names) {
    UUID id = revision.id();
    String folder = names.in("documents", revision.name());
    String subject = revision.name() + ", " + revision.title();
    StoredFile stamped = letters.stampedCopy(actor, id);
    StoredFile letter = letters.letter(actor, id);
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            names.in(folder, stamped.name()), "Stamped drawing", subject, status, stored(stamped)));
    parts.add(
        new Part(
            names.in(folder, "Letter " + letter.name()),
            "Letter",
            subject,
            status,
            stored(letter)));
    for (RevisionSheet sheet : revisions.sheets(actor, id)) {
      parts.add(
          new Part(
              names.in(folder, "Pre-check " + sheet.calculator() + ".pdf"),
              "Pre-check report",
              subject,
              status,
              out -> ReportPdf.write(sheet.report().orElseThrow(), subject, sheet.input(), out)));
    }
    for (Attachment attachment : revisions.attachments(actor, id)) {
      parts.add(
          new Part(
              names.in(folder, attachment.file().name()),
              "Attachment",
              subject,
              status,
              stored(attachment.file())));
    }
    return parts;
  }

  /** The decision, and whatever qualifies it today. */
  private static String status(Revision revision, Revision latest, Set<UUID> asked) {
    List<String> notes = new ArrayList<>(List.of(revision.outcome().orElseThrow().label()));
    if (revision.reappraisal().isPresent()) {
      notes.add("to be re-appraised");
    }
    if (!latest.equals(revision)) {
      notes.add(
          "rev. "
              + latest.label()
              + ": "
              + Coverage.State.of(latest).label().toLowerCase(Locale.ROOT));
    }
    if (Collections.disjoint(revision.requirementIds(), asked)) {
      notes.add("no longer asked for");
    }
    return String.join("; ", notes);
  }

  private Dossier.Content stored(StoredFile file) {
    return out -> {
      try (InputStream in = Files.newInputStream(store.read(file.sha256()))) {
        if (!Hashes.copy(in, out).equals(file.sha256())) {
          throw new IOException("The stored file " + file.sha256() + " no longer has its hash");
        }
      }
    };
  }
}
