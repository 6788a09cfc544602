package org.keelmark.notation.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.keelmark.core.Hashes;
import org.keelmark.pdf.Flow.Column;

/** The files of an as-approved dossier, written as one ZIP without being held in memory. */
public final class Dossier {
  /** Writes one file's content. */
  interface Content {
    void write(OutputStream out) throws IOException;
  }

  /** A file, and what the index says about it. */
  record Part(String path, String kind, String subject, String status, Content content) {}

  private final String name;
  private final List<Part> parts;

  Dossier(String name, List<Part> parts) {
    this.name = name;
    this.parts = parts;
  }

  public String name() {
    return name;
  }

  /** A failure leaves the archive unfinished, so that it cannot pass for a whole one. */
  public void write(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out), UTF_8);
    zip.setLevel(Deflater.BEST_SPEED);
    List<List<Object>> index = new ArrayList<>();
    StringBuilder sums = new StringBuilder();
    for (Part part : parts) {
      index.add(
          List.of(
              part.path(),
              part.kind(),
              part.subject(),
              part.status(),
              add(zip, part.path(), part.content(), sums)));
    }
    List<Column> columns =
        List.of(
            new Column("File", 45),
            new Column("Kind", 14),
            new Column("Subject", 35),
            new Column("Status", 25),
            new Column("SHA-256", 50));
    add(
        zip,
        "index.xlsx",
        file -> ListingWorkbook.write(List.of(new Listing("Index", columns, index)), file),
        sums);
    zip.putNextEntry(new ZipEntry("SHA256SUMS"));
    zip.write(sums.toString().getBytes(UTF_8));
    zip.close();
  }

  private static String add(ZipOutputStream zip, String path, Content content, StringBuilder sums)
      throws IOException {
    MessageDigest digest = Hashes.sha256();
    zip.putNextEntry(new ZipEntry(path));
    OutputStream buffered = new BufferedOutputStream(new DigestOutputStream(zip, digest));
    content.write(buffered);
    buffered.flush();
    String hash = HexFormat.of().formatHex(digest.digest());
    sums.append(hash).append("  ").append(path).append('\n');
    return hash;
  }
}
