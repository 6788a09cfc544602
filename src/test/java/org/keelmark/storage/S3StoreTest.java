package org.keelmark.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.keelmark.core.AdjustableClock;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Settings;
import org.keelmark.support.Child;
import org.keelmark.support.Fixtures;
import org.keelmark.support.Relay;
import org.springframework.util.unit.DataSize;

/**
 * The bucket store against S3Proxy, a real S3-compatible server that checks signatures. The build
 * fetches it.
 */
@Tag("system")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class S3StoreTest {
  private static final Admission ANY_FILE =
      new Admission() {
        @Override
        public void uploaded(StoredFile file) {}

        @Override
        public void made(StoredFile file) {}
      };

  @TempDir private static Path folder;
  private static Child server;
  private static URI endpoint;

  @TempDir private Path data;
  private final AdjustableClock clock = new AdjustableClock();

  @BeforeAll
  static void start() throws IOException {
    endpoint = URI.create("http://127.0.0.1:" + Child.freePort());
    Files.createDirectories(folder.resolve("buckets/drawings"));
    Path settings =
        Files.write(
            folder.resolve("s3proxy.conf"),
            List.of(
                "s3proxy.endpoint=" + endpoint,
                "s3proxy.authorization=aws-v4",
                "s3proxy.identity=keelmark",
                "s3proxy.credential=hush",
                "jclouds.provider=filesystem",
                "jclouds.filesystem.basedir=" + folder.resolve("buckets")));
    server =
        new Child(
            List.of(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/s3proxy.jar",
                "--properties",
                settings.toString()),
            Path.of("target/s3proxy.log"));
    server.awaitAnswer(endpoint + "/", 403);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void whatOneNodeKeepsAnotherReads() throws IOException {
    Settings settings = new Settings(data, true, "", DataSize.ofMegabytes(1));
    StorageSettings storage =
        new StorageSettings("", bucket("drawings", "hush"), DataSize.ofMegabytes(1));
    try (S3Store one = (S3Store) new StorageConfiguration().fileStore(settings, storage);
        S3Store other = store(1000)) {
      byte[] pdf = Fixtures.pdf("Shared");
      StoredFile file =
          new Uploads(one, ANY_FILE, settings).drawing("a.pdf", new ByteArrayInputStream(pdf));
      assertThat(other.read(file.sha256())).hasBinaryContent(pdf);
      assertThat(settings.temporary()).isEmptyDirectory();
      assertThatThrownBy(() -> other.read("0".repeat(64))).isInstanceOf(NoSuchFileException.class);
    }
  }

  /** S3Proxy has no Object Lock, but it refuses an upload whose checksum is wrong. */
  @Test
  void anUploadCarriesTheChecksumThatObjectLockDemands() throws IOException {
    try (Relay wire = new Relay(endpoint.getPort());
        S3Store store =
            new S3Store(
                new StorageSettings.S3(
                    "drawings",
                    URI.create("http://127.0.0.1:" + wire.port()),
                    "us-east-1",
                    "keelmark",
                    "hush"),
                "",
                new FileCache(data.resolve("cache"), data, 1000, clock))) {
      assertThat(store.read(keep(store, "abc"))).hasContent("abc");
      assertThat(wire.sent()).contains("Content-MD5: kAFQmDzST7DWlj99KOF/cg==");
    }
  }

  @Test
  void theCacheDropsWhatWasUsedLongestAgo() throws IOException {
    try (S3Store store = store(250)) {
      List<String> hashes =
          List.of(
              keep(store, "a".repeat(100)),
              keep(store, "b".repeat(100)),
              keep(store, "c".repeat(100)));
      List<Path> copies = new ArrayList<>();
      for (int index : new int[] {0, 1, 0, 2}) {
        clock.setOffset(Duration.ofMinutes(2L * copies.size()));
        copies.add(store.read(hashes.get(index)));
      }
      assertThat(copies).map(Files::exists).containsExactly(true, false, true, true);
      assertThat(store.read(hashes.get(1))).hasContent("b".repeat(100));
    }
  }

  @Test
  void removesAFileAndMindsNoSecondRemoval() throws IOException {
    try (S3Store store = store(1000)) {
      String hash = keep(store, "unused");
      store.remove(hash);
      store.remove(hash);
      assertThatThrownBy(() -> store.open(hash)).isInstanceOf(NoSuchFileException.class);
    }
  }

  @Test
  void anAlteredObjectIsNotServed() throws IOException {
    try (S3Store store = store(1000)) {
      String hash = Hashes.sha256("original");
      store.keep(Files.writeString(data.resolve("staged"), "altered"), hash);
      assertThatThrownBy(() -> store.read(hash)).hasMessageContaining("does not match its hash");
    }
  }

  @Test
  void wrongSettingsStopTheStart() {
    for (StorageSettings.S3 wrong :
        List.of(bucket("drawings", "wrong"), bucket("absent", "hush"), bucket("drawings", ""))) {
      assertThatThrownBy(() -> new S3Store(wrong, "", new FileCache(data, data, 0, clock)))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("bucket");
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aLostServerIsARefusalAndCachedFilesAreStillRead() throws IOException {
    try (S3Store store = store(1000)) {
      String hash = keep(store, "cached");
      store.read(hash);
      server.close();
      assertThat(store.read(hash)).hasContent("cached");
      assertThatThrownBy(() -> keep(store, "late"))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining("cannot be reached");
    }
  }

  private String keep(S3Store store, String content) throws IOException {
    store.keep(Files.writeString(data.resolve("staged"), content), Hashes.sha256(content));
    return Hashes.sha256(content);
  }

  private S3Store store(long cacheBytes) throws IOException {
    return new S3Store(
        bucket("drawings", "hush"),
        "demo/",
        new FileCache(data.resolve("other-cache"), data, cacheBytes, clock));
  }

  private static StorageSettings.S3 bucket(String name, String secret) {
    return new StorageSettings.S3(name, endpoint, "us-east-1", "keelmark", secret);
  }
}
