package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.TestServer.bean;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;
import org.keelmark.support.Fixtures;

@Tag("database")
class RowsTest {
  @Test
  void aBackupMarksNoFileForTheSweep() throws IOException, SQLException {
    StoredFile named = Fixtures.submit(Fixtures.iceShip()).drawing().orElseThrow();
    byte[] pdf = Fixtures.pdf(UUID.randomUUID().toString());
    StoredFile waiting = bean(Uploads.class).drawing("a.pdf", new ByteArrayInputStream(pdf));

    ByteArrayOutputStream ledger = new ByteArrayOutputStream();
    try (Snapshot snapshot = new Snapshot(bean(DataSource.class))) {
      assertThat(snapshot.jdbc().queryForList("select id from file_ledger", String.class))
          .contains(waiting.sha256());
      Rows.write(snapshot, "file_ledger", ledger);
    }
    assertThat(ledger.toString(UTF_8)).contains(named.sha256()).doesNotContain(waiting.sha256());
  }
}
