package org.keelmark.operations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.LetterContent;
import org.keelmark.storage.FileStore;

/** Checks every stored file, every chain, and every letter against its chain. */
final class Verifier {
  private final Snapshot snapshot;
  private final FileStore store;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> badFiles = new HashSet<>();
  private long letters;

  Verifier(Snapshot snapshot, FileStore store) {
    this.snapshot = snapshot;
    this.store = store;
  }

  Report verify(List<String> heads) throws IOException {
    Map<String, String> files = snapshot.files();
    for (Map.Entry<String, String> file : files.entrySet()) {
      FileCheck.fault(store, file.getKey(), file.getValue(), FileCheck::hash)
          .ifPresent(
              fault -> {
                faults.add(fault);
                badFiles.add(file.getKey());
              });
    }
    Set<String> unseen = new LinkedHashSet<>(heads);
    Map<UUID, String> chains = chains();
    long entries = 0;
    for (Map.Entry<UUID, String> each : chains.entrySet()) {
      Chain chain = new Chain(snapshot, each.getKey(), each.getValue(), faults);
      entries += chain.length();
      unseen.removeIf(head -> chain.contains(head.toLowerCase(Locale.ROOT)));
      checkLetters(each.getKey(), chain);
    }
    unseen.forEach(head -> faults.add("Altered record: no chain holds the head " + head + "."));
    return new Report(
        "Checked %d entries in %d chains, %d letters and %d files: %s."
            .formatted(
                entries,
                chains.size(),
                letters,
                files.size(),
                faults.isEmpty() ? "all intact" : faults.size() + " altered or missing"),
        faults);
  }

  /** Any one of three tables is enough to show that a chain should exist. */
  private Map<UUID, String> chains() {
    Map<UUID, String> chains = new LinkedHashMap<>();
    snapshot.each(
        "select id, number, name from project order by number",
        row ->
            chains.put(
                row.getObject(1, UUID.class),
                "project %d (%s)".formatted(row.getInt(2), row.getString(3))));
    snapshot.each(
        "select project_id from audit_head union select distinct project_id from audit_entry",
        row -> {
          UUID id = row.getObject(1, UUID.class);
          boolean accounts = id.equals(new UUID(0, 0));
          if (chains.putIfAbsent(id, accounts ? "the accounts" : "project " + id) == null
              && !accounts) {
            faults.add("Missing project: " + id + " has a record but is gone.");
          }
        });
    return chains;
  }

  private void checkLetters(UUID projectId, Chain chain) {
    snapshot.each(
        "select l.number, l.content, l.file_sha256, r.drawing_sha256 from letter l left join revision r on r.id = l.revision_id where l.project_id = ? order by l.number",
        row -> {
          letters++;
          String number = row.getString("number");
          letterFault(row, chain)
              .ifPresent(
                  fault -> faults.add("Altered record: letter %s %s.".formatted(number, fault)));
        },
        projectId);
    snapshot.each(
        "select position from audit_entry e where project_id = ? and action = 'decision.issued' and not exists (select 1 from letter l where l.revision_id = e.revision_id)",
        row ->
            faults.add(
                "Missing letter: that of entry %d of %s.".formatted(row.getLong(1), chain.name())),
        projectId);
  }

  private Optional<String> letterFault(ResultSet row, Chain chain) throws SQLException {
    LetterContent letter;
    try {
      letter = Json.read(row.getString("content"), LetterContent.class);
    } catch (RuntimeException e) {
      return Optional.of("cannot be read");
    }
    if (!chain.contains(letter.auditHead())) {
      return Optional.of(
          "prints the head " + letter.auditHead() + ", which is not in its project's chain");
    }
    String drawing = row.getString("drawing_sha256");
    if (letter.files().stream().noneMatch(file -> file.sha256().equals(drawing))) {
      return Optional.of("was issued for another drawing than its revision now has");
    }
    String pdf = row.getString("file_sha256");
    return pdf == null || badFiles.contains(pdf) || prints(pdf, letter.auditHead())
        ? Optional.empty()
        : Optional.of("was signed with another head than the database now gives it");
  }

  /** Whoever rewrites a chain can rewrite the letter's row too, but not the signed PDF. */
  private boolean prints(String pdf, String head) {
    byte[] bytes;
    try (InputStream content = store.open(pdf)) {
      bytes = content.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try (PDDocument document = Loader.loadPDF(bytes)) {
      return new PDFTextStripper().getText(document).replaceAll("\\s", "").contains(head);
    } catch (IOException notAPdf) {
      return false;
    }
  }
}
