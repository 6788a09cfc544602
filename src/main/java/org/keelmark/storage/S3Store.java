package org.keelmark.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.keelmark.core.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.utils.Md5Utils;

/**
 * A file store in an S3 bucket. It uses only what the settings give, and looks nowhere else for
 * keys.
 */
final class S3Store implements FileStore, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(S3Store.class);

  private final S3Client client;
  private final String bucket;
  private final String prefix;
  private final FileCache cache;

  S3Store(StorageSettings.S3 settings, String prefix, FileCache cache) throws IOException {
    if (settings.accessKey().isEmpty() || settings.secretKey().isEmpty()) {
      throw new IOException("Set keelmark.storage.s3.access-key and secret-key for the bucket.");
    }
    this.client = client(settings);
    this.bucket = settings.bucket();
    this.prefix = prefix;
    this.cache = cache;
    try {
      client.headBucket(request -> request.bucket(bucket));
    } catch (SdkException e) {
      client.close();
      throw new IOException(
          "The bucket %s cannot be opened. Check its name, endpoint, region and keys. %s"
              .formatted(bucket, e.getMessage()),
          e);
    }
  }

  @Override
  public void keep(Path staged, String sha256) throws IOException {
    String key = prefix + DirectoryStore.name(sha256);
    // Object Lock demands a checksum, and this is the one that every compatible server knows.
    String md5 = Md5Utils.md5AsBase64(staged.toFile());
    try {
      client.putObject(request -> request.bucket(bucket).key(key).contentMD5(md5), staged);
    } catch (SdkException e) {
      throw unreachable(e);
    }
    Files.delete(staged);
  }

  @Override
  public Path read(String sha256) throws IOException {
    return cache.get(sha256, this::open);
  }

  @Override
  public InputStream open(String sha256) throws IOException {
    String key = prefix + DirectoryStore.name(sha256);
    try {
      return client.getObject(request -> request.bucket(bucket).key(key));
    } catch (NoSuchKeyException e) {
      throw new NoSuchFileException(key, null, e.getMessage());
    } catch (SdkException e) {
      throw unreachable(e);
    }
  }

  @Override
  public void remove(String sha256) throws IOException {
    String key = prefix + DirectoryStore.name(sha256);
    try {
      client.deleteObject(request -> request.bucket(bucket).key(key));
    } catch (SdkException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    client.close();
  }

  private static RefusedException unreachable(SdkException failure) {
    LOG.warn("The file store failed: {}", failure.getMessage());
    return new RefusedException(
        HttpStatus.SERVICE_UNAVAILABLE,
        "The file store cannot be reached, and nothing was changed. Try again in a moment.");
  }

  private static S3Client client(StorageSettings.S3 settings) {
    S3ClientBuilder builder =
        S3Client.builder()
            .httpClientBuilder(
                UrlConnectionHttpClient.builder()
                    .proxyConfiguration(proxy -> proxy.useEnvironmentVariablesValues(false)))
            .defaultsMode(DefaultsMode.STANDARD)
            .overrideConfiguration(all -> all.defaultProfileFile(ProfileFile.aggregator().build()))
            .region(Region.of(settings.region()))
            .credentialsProvider(
                StaticCredentialsProvider.create(
                    AwsBasicCredentials.create(settings.accessKey(), settings.secretKey())))
            // Many compatible servers know neither trailing checksums nor signed chunks.
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false));
    if (settings.endpoint() != null) {
      builder.endpointOverride(settings.endpoint()).forcePathStyle(true);
    }
    return builder.build();
  }
}
