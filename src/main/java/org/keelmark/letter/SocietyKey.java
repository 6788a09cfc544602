package org.keelmark.letter;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Settings;
import org.keelmark.identity.Directory;
import org.keelmark.pdf.SigningKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The key that signs letters: the society's own PKCS#12 file, or one generated at first use. */
@Component
class SocietyKey {
  private static final Logger LOG = LoggerFactory.getLogger(SocietyKey.class);

  private final Path file;
  private final boolean generated;
  private final String password;
  private final Directory directory;
  private final Clock clock;
  private final UnaryOperator<SigningKey> timeStamped;
  private @Nullable SigningKey key;

  SocietyKey(
      Settings settings,
      Directory directory,
      Clock clock,
      @Value("${keelmark.signing.keystore:}") String keystore,
      @Value("${keelmark.signing.password:}") String password,
      @Value("${keelmark.signing.timestamp-url:}") String timeStamps)
      throws IOException {
    this.generated = keystore.isEmpty();
    this.file = generated ? settings.data().resolve("signing.p12") : Path.of(keystore);
    this.password = password;
    this.directory = directory;
    this.clock = clock;
    this.timeStamped = timeStamped(timeStamps.strip());
    if (!generated) {
      // A wrong path or password stops the start, not the first letter.
      key = load();
    }
  }

  /** The key, unless its certificate has expired. */
  synchronized SigningKey get() throws IOException {
    if (key == null) {
      if (generated && !Files.exists(file)) {
        generateOnce(file, password, directory.societyName());
      }
      key = load();
    }
    key.requireValid(clock.instant());
    return key;
  }

  /** When its certificate expires. No key is made for this. */
  synchronized Optional<Instant> expiry() {
    if (key == null && Files.exists(file)) {
      try {
        key = load();
      } catch (IOException e) {
        LOG.warn("{}", e.getMessage());
      }
    }
    return Optional.ofNullable(key).map(SigningKey::expiry);
  }

  private SigningKey load() throws IOException {
    return timeStamped.apply(SigningKey.load(file, password.toCharArray()));
  }

  private static UnaryOperator<SigningKey> timeStamped(String address) {
    if (address.isEmpty()) {
      return UnaryOperator.identity();
    }
    if (!address.matches("https?://[^\\s/]+(/\\S*)?")) {
      throw new IllegalArgumentException(
          "KEELMARK_SIGNING_TIMESTAMP_URL must be an address that starts with http:// or https://.");
    }
    URI service = URI.create(address);
    return key -> key.withTimeStamps(service);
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
