package org.keelmark.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.core.Hashes;

class WriteBehindTest {
  @Test
  void everyByteArrivesAcrossSeveralFlushes(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("large");
    MessageDigest sent = Hashes.sha256();
    Random random = new Random(1);
    byte[] block = new byte[1 << 20];
    random.nextBytes(block);
    try (OutputStream out = new DigestOutputStream(new WriteBehind(file), sent)) {
      for (int i = 0; i < 150; i++) {
        int offset = random.nextInt(block.length);
        out.write(block, offset, block.length - offset);
        out.write(i);
      }
    }
    assertThat(file).hasDigest("SHA-256", sent.digest());
    assertThat(Files.size(file)).isGreaterThan(64L << 20);
  }
}
