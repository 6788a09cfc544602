package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.datasheet.Json;
import org.keelmark.storage.FileStore;

/**
 * Writes a ZIP of tables, stored files and own files. Stored files never change, so a snapshot of
 * the tables fixes them too.
 */
final class Backup {
  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Snapshot snapshot;
  private final FileStore store;
  private final OwnFiles own;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  Backup(Snapshot snapshot, FileStore store, OwnFiles own) {
    this.snapshot = snapshot;
    this.store = store;
    this.own = own;
  }

  Report write(Path archive, String version, boolean demo) throws IOException {
    Path folder = requireNonNull(archive.toAbsolutePath().getParent());
    if (Files.exists(archive)) {
      throw RefusedException.conflict(archive + " exists. Name a new file.");
    }
    if (!Files.isDirectory(folder)) {
      throw RefusedException.invalid("There is no directory " + folder + ".");
    }
    String madeAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    // A temporary file is for its owner's eyes only, as the signing key within must be.
    Path draft = Files.createTempFile(folder, "backup", ".part");
    try {
      try (FileOutputStream file = new FileOutputStream(draft.toFile());
          ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file, 1 << 16))) {
        addAll(zip);
        byte[] manifest =
            Json.write(new Manifest(Manifest.FORMAT, version, demo, madeAt, entries))
                .getBytes(UTF_8);
        add(zip, Manifest.NAME, out -> out.write(manifest));
        zip.finish();
        zip.flush();
        file.getFD().sync();
      }
      Files.move(draft, archive);
    } finally {
      Files.deleteIfExists(draft);
    }
    return new Report("Wrote %s (%s).".formatted(archive, Texts.size(Files.size(archive))), faults);
  }

  private void addAll(ZipOutputStream zip) throws IOException {
    zip.setLevel(Deflater.BEST_SPEED);
    for (String table : snapshot.schema().tables().keySet()) {
      add(zip, Manifest.TABLES + table, out -> Rows.write(snapshot, table, out));
    }
    for (String name : own.names()) {
      add(zip, Manifest.OWN + name, out -> Files.copy(own.path(name), out));
    }
    // PDFs are compressed already.
    zip.setLevel(Deflater.NO_COMPRESSION);
    for (Map.Entry<String, String> file : snapshot.files().entrySet()) {
      // One bad file must not leave the society without a backup of the rest.
      FileCheck.fault(
              store,
              file.getKey(),
              file.getValue(),
              in -> add(zip, Manifest.FILES + file.getKey(), in::transferTo))
          .ifPresent(faults::add);
    }
  }

  private String add(ZipOutputStream zip, String name, Content content) throws IOException {
    MessageDigest digest = Hashes.sha256();
    zip.putNextEntry(new ZipEntry(name));
    content.writeTo(new DigestOutputStream(CloseShieldOutputStream.wrap(zip), digest));
    zip.closeEntry();
    String hash = HexFormat.of().formatHex(digest.digest());
    entries.put(name, hash);
    return hash;
  }
}
