package org.keelmark.bench;

import static org.keelmark.support.TestServer.bean;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.keelmark.letter.Letters;
import org.keelmark.project.Project;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.submission.Decision;
import org.keelmark.submission.DraftDetails;
import org.keelmark.submission.Revision;
import org.keelmark.submission.Submissions;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Processes;

/** Stamps a large scanned set in the running application. Start it with {@code -Xmx512m}. */
public final class StampBenchmark {
  private StampBenchmark() {}

  public static void main(String[] args) {
    Project project = Fixtures.iceShip();
    StoredFile set =
        bean(Uploads.class)
            .made(
                "scans.pdf",
                file -> {
                  try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    Scans.write(42, 5_000_000, out);
                  }
                });
    DraftDetails details =
        new DraftDetails("S-1", "Scans", "A", List.of(Fixtures.entry(project, "rudder").id()), "");
    Revision revision =
        Fixtures.issue(
            bean(Submissions.class)
                .submit(Fixtures.as("yard"), project.id(), details, set, List.of(), Map.of()),
            Decision.APPROVED);
    double millis = Results.millis(() -> Processes.run(revision.id(), "print"));
    long stamped = bean(Letters.class).stampedCopy(Fixtures.as("yard"), revision.id()).bytes();
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    Results.row(
        "Stamping a 200 MB scanned set",
        "512 MB heap",
        heap <= 512 && stamped >= 200e6,
        "%.0f MB in %.0f s, heap %d MB",
        stamped / 1e6,
        millis / 1e3,
        heap);
  }
}
