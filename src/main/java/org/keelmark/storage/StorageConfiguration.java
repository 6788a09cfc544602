package org.keelmark.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.keelmark.core.Settings;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.embedded.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Chooses the file store. The demo keeps to a folder of its own in a shared one. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(StorageSettings.class)
public class StorageConfiguration {
  /** Tomcat's own 8 kB a read would spend more of an upload on system calls than on hashing. */
  @Bean
  TomcatConnectorCustomizer largeReads() {
    return connector -> connector.setProperty("socket.appReadBufSize", "65536");
  }

  @Bean
  FileStore fileStore(Settings settings, StorageSettings storage) throws IOException {
    String folder = settings.demo() ? "demo/" : "";
    if (!storage.isShared()) {
      return new DirectoryStore(settings.data().resolve("files"));
    }
    if (storage.directory().isEmpty()) {
      FileCache cache =
          new FileCache(
              settings.data().resolve("cache"),
              settings.temporary(),
              storage.cacheSize().toBytes(),
              Clock.systemUTC());
      return new S3Store(storage.s3(), folder, cache);
    }
    if (!storage.s3().bucket().isEmpty()) {
      throw new IOException(
          "Set keelmark.storage.directory or keelmark.storage.s3.bucket, not both.");
    }
    Path shared = Path.of(storage.directory());
    // Making it would hide a share that is not mounted, and scatter files over the nodes.
    if (!Files.isDirectory(shared)) {
      throw new IOException(
          "The file store " + shared + " is not a directory. Create or mount it.");
    }
    return new DirectoryStore(shared.resolve(folder));
  }
}
