package org.keelmark.operations;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.keelmark.core.Texts;
import org.keelmark.storage.FileStore;

/** Checks every stored file, every chain, and the letters and tables against their chain. */
final class Verifier {
  private final Snapshot snapshot;
  private final FileStore store;
  private final List<String> faults = new ArrayList<>();
  private final Set<String> badFiles = new HashSet<>();
  private final LetterFaults letters;
  private final Predicate<X509Certificate> isOwnKey;

  Verifier(Snapshot snapshot, FileStore store, Predicate<X509Certificate> isOwnKey) {
    this.isOwnKey = isOwnKey;
    this.letters = new LetterFaults(snapshot, store, badFiles, faults);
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
      new TableFaults(snapshot, chain, letters.check(each.getKey(), chain), faults)
          .check(each.getKey());
    }
    unseen.forEach(head -> faults.add("Altered record: no chain holds the head " + head + "."));
    return new Report(
        "Checked %d entries in %d chains, %d letters and %d files: %s.%s"
            .formatted(
                entries,
                chains.size(),
                letters.count(),
                files.size(),
                faults.isEmpty() ? "all intact" : faults.size() + " altered or missing",
                otherSigners()),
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

  /** A key that was renewed is no fault, but only the society can tell that from a stranger's. */
  private String otherSigners() {
    return letters.signers().entrySet().stream()
        .filter(each -> !isOwnKey.test(each.getKey()))
        .map(
            each ->
                "%nNot signed with the present key: %s, from %s to %s. Make sure that the certificate %s, serial number %x, was the society's."
                    .formatted(
                        Texts.count(each.getValue().size(), "letter"),
                        each.getValue().get(0),
                        each.getValue().get(each.getValue().size() - 1),
                        each.getKey().getSubjectX500Principal(),
                        each.getKey().getSerialNumber()))
        .collect(joining());
  }
}
