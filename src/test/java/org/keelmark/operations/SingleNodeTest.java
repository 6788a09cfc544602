package org.keelmark.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.Child;
import org.keelmark.support.ChildServer;
import org.keelmark.support.TestServer;

/** The short soak, and how one server starts and stops. */
@Tag("system")
class SingleNodeTest {
  @Test
  void nothingAcknowledgedIsLostOrDoubledByAKill() throws Exception {
    Survivor survivor = Survivor.get();
    try (Aftermath aftermath = new Aftermath(survivor.copy(), Map.of())) {
      assertThat(aftermath.assertSound(survivor.users())).contains("all intact");
    }
    assertThat(survivor.users().unanswered()).isPositive();
    assertThat(survivor.data().resolve("demo/tmp")).isEmptyDirectory();
  }

  @Test
  void aShutdownLetsAnUploadFinish() throws IOException {
    assertThat(Survivor.get().lastAnswer()).contains("201");
  }

  @Test
  void saysBrieflyWhyItCannotStart() throws IOException {
    Survivor survivor = Survivor.get();
    assertThat(survivor.secondServer().expect(2))
        .contains("in use by a running Keelmark")
        .hasLineCount(1);
    assertThat(survivor.backupWhileRunning().expect(2))
        .contains("in use by a running Keelmark")
        .hasLineCount(1);
    assertThat(survivor.samePort().expect(2))
        .contains("Cannot listen on port", "--port")
        .hasLineCount(1);
    String nowhere = "postgresql://127.0.0.1:" + Child.freePort() + "/keelmark";
    Map<String, Object> settings =
        Map.of("spring.datasource.url", "jdbc:" + nowhere + "?user=a&password=hush");
    assertThatThrownBy(() -> TestServer.start(TestServer.temporaryDirectory(), false, settings))
        .hasMessageContaining(nowhere + " cannot be opened")
        .hasMessageNotContaining("hush");
  }

  @Test
  void logsJsonWithoutSecrets() throws IOException {
    String log = Survivor.get().log();
    assertThat(log)
        .contains("is listening on http://127.0.0.1:")
        .doesNotContain("demo-yard", "demo-lead", ChildServer.METRICS_TOKEN);
    for (String line : log.lines().filter(each -> each.contains("listening")).toList()) {
      assertThat(new ObjectMapper().readTree(line).at("/log/level").asText()).isEqualTo("INFO");
    }
  }
}
