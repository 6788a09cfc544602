package org.keelmark.letter;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Settings;
import org.keelmark.identity.Directory;
import org.keelmark.pdf.SigningKey;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The key that signs letters: the society's own PKCS#12 file, or one generated at first use. */
@Component
class SocietyKey {
  private final Path file;
  private final boolean generated;
  private final String password;
  private final Directory directory;
  private @Nullable SigningKey key;

  SocietyKey(
      Settings settings,
      Directory directory,
      @Value("${keelmark.signing.keystore:}") String keystore,
      @Value("${keelmark.signing.password:}") String password)
      throws IOException {
    this.generated = keystore.isEmpty();
    this.file = generated ? settings.data().resolve("signing.p12") : Path.of(keystore);
    this.password = password;
    this.directory = directory;
    if (!generated) {
      // A wrong path or password stops the start, not the first letter.
      key = SigningKey.load(file, password.toCharArray());
    }
  }

  synchronized SigningKey get() throws IOException {
    if (key == null) {
      if (generated && !Files.exists(file)) {
        generateOnce(file, password, directory.societyName());
      }
      key = SigningKey.load(file, password.toCharArray());
    }
    return key;
  }

  /** Nodes that share the directory take turns, so all of them sign with the first one's key. */
  static synchronized void generateOnce(Path file, String password, String society)
      throws IOException {
    Path turn = file.resolveSibling(file.getFileName() + ".lock");
    try (FileChannel channel =
        FileChannel.open(turn, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // Closing the channel gives the lock up.
      channel.lock();
      if (!Files.exists(file)) {
        SigningKey.generate(file, password.toCharArray(), society);
      }
    }
  }
}
