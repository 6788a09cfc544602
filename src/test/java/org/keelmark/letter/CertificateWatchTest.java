package org.keelmark.letter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelmark.support.Fixtures.as;
import static org.keelmark.support.TestServer.bean;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.core.AdjustableClock;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.identity.Directory;
import org.keelmark.pdf.Authority;
import org.keelmark.storage.Uploads;

class CertificateWatchTest {
  @TempDir Path folder;
  private final AdjustableClock clock = new AdjustableClock();

  @Test
  void warnsTheAdminAMonthAheadAndThenSignsNothing() throws Exception {
    SocietyKey key = key("");
    CertificateWatch watch = new CertificateWatch(key, clock);
    assertThat(watch.warning(as("admin"))).isEmpty();

    clock.setOffset(Duration.ofDays(10));
    assertThat(watch.warning(as("admin"))).get().asString().contains("expires on");
    assertThat(watch.warning(as("yard"))).isEmpty();
    assertThat(key.get()).isNotNull();

    clock.setOffset(Duration.ofDays(41));
    assertThat(watch.warning(as("admin"))).get().asString().contains("expired on");
    assertThatThrownBy(() -> bean(Uploads.class).made("L001.pdf", out -> key.get()))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("L001.pdf cannot be signed", "certificate expired on");
  }

  @Test
  void aMistypedTimeStampServiceStopsTheStart() {
    assertThatThrownBy(() -> key("time.example"))
        .hasMessageContaining("KEELMARK_SIGNING_TIMESTAMP_URL");
  }

  private SocietyKey key(String timeStamps) throws Exception {
    try (Authority authority = new Authority()) {
      Path file = authority.issue(folder.resolve("key.p12"), Duration.ofDays(40));
      return new SocietyKey(
          bean(Settings.class), bean(Directory.class), clock, file.toString(), "", timeStamps);
    }
  }
}
