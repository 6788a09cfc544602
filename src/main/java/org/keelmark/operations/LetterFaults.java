package org.keelmark.operations;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.letter.Lineage;
import org.keelmark.pdf.LetterContent;
import org.keelmark.pdf.SignedLetter;
import org.keelmark.storage.FileStore;

/** Holds each letter's row to its chain and to its signed PDF. */
final class LetterFaults {
  private static final Pattern SHA_256 = Pattern.compile("\\p{XDigit}{64}");

  private final Snapshot snapshot;
  private final FileStore store;
  private final Set<String> badFiles;
  private final List<String> faults;
  private final Map<X509Certificate, List<String>> signers = new LinkedHashMap<>();
  private long count;

  /** A file among {@code badFiles} has been reported already. */
  LetterFaults(Snapshot snapshot, FileStore store, Set<String> badFiles, List<String> faults) {
    this.snapshot = snapshot;
    this.store = store;
    this.badFiles = badFiles;
    this.faults = faults;
  }

  /** Checks one project's letters, and gives those that can be read. */
  List<LetterContent> check(UUID projectId, Chain chain) {
    List<LetterContent> letters = new ArrayList<>();
    snapshot.each(
        "select l.*, r.drawing_sha256 from letter l left join revision r on r.id = l.revision_id where l.project_id = ? order by l.number",
        row -> {
          count++;
          String number = row.getString("number");
          LetterContent letter = read(row.getString("content"));
          Optional<String> fault = Optional.of("cannot be read");
          if (letter != null) {
            letters.add(letter);
            fault = fault(row, letter, chain);
          }
          fault.ifPresent(
              words -> faults.add("Altered record: letter %s %s.".formatted(number, words)));
        },
        projectId);
    snapshot.each(
        "select position from audit_entry e where project_id = ? and action = 'decision.issued' and not exists (select 1 from letter l where l.revision_id = e.revision_id)",
        row ->
            faults.add(
                "Missing letter: that of entry %d of %s.".formatted(row.getLong(1), chain.name())),
        projectId);
    return letters;
  }

  long count() {
    return count;
  }

  /** The numbers of the letters that each certificate has signed. */
  Map<X509Certificate, List<String>> signers() {
    return signers;
  }

  private static @Nullable LetterContent read(String json) {
    try {
      LetterContent letter = Json.read(json, LetterContent.class);
      return Stream.of(letter.number(), letter.outcome(), letter.auditHead(), letter.files())
              .allMatch(Objects::nonNull)
          ? letter
          : null;
    } catch (RuntimeException unreadable) {
      return null;
    }
  }

  private Optional<String> fault(ResultSet row, LetterContent letter, Chain chain)
      throws SQLException {
    if (!chain.contains(letter.auditHead())) {
      return Optional.of(
          "prints the head " + letter.auditHead() + ", which is not in its project's chain");
    }
    String drawing = row.getString("drawing_sha256");
    if (row.getString("revision_id") != null
        && letter.files().stream().noneMatch(file -> file.sha256().equals(drawing))) {
      return Optional.of("was issued for another drawing than its revision now has");
    }
    List<String> attached =
        snapshot
            .jdbc()
            .queryForList(
                "select file_sha256 from attachment where revision_id = ?",
                String.class,
                row.getObject("revision_id", UUID.class));
    if (!letter.files().stream()
        .map(LetterContent.FileHash::sha256)
        .toList()
        .containsAll(attached)) {
      return Optional.of("was issued for other attachments than its revision now has");
    }
    String pdf = row.getString("file_sha256");
    Optional<String> unsigned =
        pdf == null || badFiles.contains(pdf) ? Optional.empty() : signatureFault(pdf, letter);
    if (unsigned.isPresent()) {
      return unsigned;
    }
    String stamped = row.getString("stamped_sha256");
    if (stamped != null && !badFiles.contains(stamped) && !isSigned(stamped, letter)) {
      return Optional.of("has a stamped copy without a sound signature");
    }
    String issue = chain.letterTexts().getOrDefault(letter.auditHead(), "");
    if (issue.startsWith("Issued the decision") && !Lineage.announces(issue, letter)) {
      return Optional.of("says another decision than the record");
    }
    Set<String> held = Stream.of(pdf, stamped).filter(Objects::nonNull).collect(toSet());
    return held.equals(signedFiles(row.getString("number"), chain))
        ? Optional.empty()
        : Optional.of("has other files than the record says were signed");
  }

  private static Set<String> signedFiles(String number, Chain chain) {
    return chain.letterTexts().values().stream()
        .filter(text -> text.startsWith("Signed ") && text.contains(" " + number + " "))
        .flatMap(text -> SHA_256.matcher(text).results().map(MatchResult::group))
        .collect(toSet());
  }

  /** A stamped copy can be as large as its drawing, so it is read from a file. */
  private boolean isSigned(String stamped, LetterContent letter) {
    try (InputStream content = store.open(stamped)) {
      Path copy = Files.createTempFile("keelmark-", ".pdf");
      try (OutputStream out = Files.newOutputStream(copy)) {
        content.transferTo(out);
        Optional<X509Certificate> signer = SignedLetter.signerOf(copy);
        signer.ifPresent(certificate -> note(certificate, letter));
        return signer.isPresent();
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void note(X509Certificate signer, LetterContent letter) {
    List<String> numbers = signers.computeIfAbsent(signer, any -> new ArrayList<>());
    if (!numbers.contains(letter.number())) {
      numbers.add(letter.number());
    }
  }

  /** Whoever rewrites a chain can rewrite the letter's row too, but not the signed PDF. */
  private Optional<String> signatureFault(String sha256, LetterContent letter) {
    SignedLetter pdf;
    try (InputStream content = store.open(sha256)) {
      pdf = SignedLetter.read(content.readAllBytes()).orElse(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (pdf == null) {
      return Optional.of("has no sound signature");
    }
    note(pdf.signer(), letter);
    if (!pdf.prints(letter.auditHead())) {
      return Optional.of("was signed with another head than the database now gives it");
    }
    return pdf.says(letter)
        ? Optional.empty()
        : Optional.of("was signed with another number or decision than the database now gives it");
  }
}
