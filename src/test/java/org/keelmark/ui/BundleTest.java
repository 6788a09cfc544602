package org.keelmark.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelmark.support.Client;
import org.keelmark.support.TestServer;

class BundleTest {
  private final Client stranger = new Client(TestServer.url(""), null);

  @ParameterizedTest
  @ValueSource(strings = {"keelmark.css", "drawing-viewer.js", "pdfjs/worker.js"})
  void aFileIsPackedAndKeptForGood(String file) {
    Client.Answer plain = stranger.get(Bundle.path(file));
    Client.Answer packed = stranger.get(Bundle.path(file), "Accept-Encoding", "br");

    assertThat(plain.status()).isEqualTo(200);
    assertThat(plain.headers().allValues("Cache-Control"))
        .containsExactly("max-age=31536000, public, immutable");
    assertThat(plain.headers().firstValue("Set-Cookie")).isEmpty();
    assertThat(packed.headers().firstValue("Content-Encoding")).contains("br");
    assertThat(packed.headers().firstValue("Content-Type"))
        .isEqualTo(plain.headers().firstValue("Content-Type"));
    assertThat(packed.body().length).isLessThan(plain.body().length / 2);
  }

  @Test
  void anotherVersionsAddressIsNotAnsweredWithThisVersionsFile() {
    assertThat(stranger.get("bundle/000000000000/grid.js").status()).isEqualTo(404);
  }
}
