package org.keelmark.storage;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Where files are kept, under {@code keelmark.storage.}: by default in the data directory.
 *
 * @param directory one that all nodes have mounted
 * @param cacheSize how much of a bucket each node keeps on its own disk
 */
@ConfigurationProperties("keelmark.storage")
public record StorageSettings(
    @DefaultValue("") String directory,
    @DefaultValue S3 s3,
    @DefaultValue("5GB") DataSize cacheSize) {
  /**
   * A bucket.
   *
   * @param endpoint that of a compatible server; null for Amazon's
   */
  public record S3(
      @DefaultValue("") String bucket,
      @Nullable URI endpoint,
      @DefaultValue("us-east-1") String region,
      @DefaultValue("") String accessKey,
      @DefaultValue("") String secretKey) {
    @Override
    public String toString() {
      return "bucket " + bucket;
    }
  }

  public boolean isShared() {
    return !directory.isEmpty() || !s3.bucket().isEmpty();
  }
}
