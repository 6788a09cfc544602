package org.keelmark.storage;

import org.keelmark.core.Settings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Chooses the file store. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
  @Bean
  FileStore fileStore(Settings settings) {
    return new DirectoryStore(settings.data().resolve("files"));
  }
}
