package org.keelmark.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.bouncycastle.operator.OperatorCreationException;
import org.jspecify.annotations.Nullable;

/**
 * The society's private key and certificate chain, with which letters and stamped copies are
 * signed.
 */
public final class SigningKey {

  private final PrivateKey key;
  private final List<X509Certificate> chain;
  private final @Nullable TimeStamps timeStamps;

  private SigningKey(PrivateKey key, List<X509Certificate> chain, @Nullable TimeStamps timeStamps) {
    this.key = key;
    this.chain = chain;
    this.timeStamps = timeStamps;
  }

  /** Reads the first private key, RSA or EC, of a PKCS#12 file. */
  public static SigningKey load(Path pkcs12, char[] password) throws IOException {
    try (InputStream in = Files.newInputStream(pkcs12)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password);
      for (String alias : Collections.list(store.aliases())) {
        if (store.getKey(alias, password) instanceof PrivateKey key
            && Set.of("RSA", "EC").contains(key.getAlgorithm())
            && store.getCertificateChain(alias) != null) {
          return new SigningKey(
              key,
              Stream.of(store.getCertificateChain(alias)).map(X509Certificate.class::cast).toList(),
              null);
        }
      }
    } catch (IOException | GeneralSecurityException e) {
      throw new IOException(
          "Cannot read the signing key "
              + pkcs12
              + ". Check that it is a PKCS#12 file and that the password is right.",
          e);
    }
    throw new IOException(pkcs12 + " holds no RSA or EC private key with a certificate.");
  }

  /** Makes a self-signed key and saves it, for its owner's eyes only. Never replaces a file. */
  public static SigningKey generate(Path pkcs12, char[] password, String societyName)
      throws IOException {
    Path folder = Files.createDirectories(requireNonNull(pkcs12.toAbsolutePath().getParent()));
    Path draft = Files.createTempFile(folder, "key", ".tmp");
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      KeyPair pair = generator.generateKeyPair();
      X509Certificate certificate = SelfSignedCertificate.of(pair, societyName);
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry("signing", pair.getPrivate(), password, new Certificate[] {certificate});
      try (OutputStream out =
          Files.newOutputStream(draft, StandardOpenOption.WRITE, StandardOpenOption.SYNC)) {
        store.store(out, password);
      }
      Files.move(draft, pkcs12);
      return new SigningKey(pair.getPrivate(), List.of(certificate), null);
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new IOException("Cannot make a signing key", e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * The same key, whose signatures carry a time stamp from this RFC 3161 service, and revocation
   * data.
   */
  public SigningKey withTimeStamps(URI service) {
    return new SigningKey(key, chain, new TimeStamps(service));
  }

  /** When the society's certificate expires, or one above it if that is sooner. */
  public Instant expiry() {
    // The root is trusted as such, and files often hold an old copy of it.
    return chain.stream()
        .filter(each -> each.equals(chain.get(0)) || !isRoot(each))
        .map(certificate -> certificate.getNotAfter().toInstant())
        .min(Instant::compareTo)
        .orElseThrow();
  }

  /** Refuses a certificate that has expired at this time, or is not valid yet. */
  public void requireValid(Instant now) throws CannotSignException {
    Instant start = chain.get(0).getNotBefore().toInstant();
    if (now.isAfter(expiry())) {
      throw new CannotSignException("The society's certificate expired on " + day(expiry()), null);
    }
    if (now.isBefore(start)) {
      throw new CannotSignException(
          "The society's certificate is not valid before " + day(start), null);
    }
  }

  /** Copies a PDF to {@code out} and appends a signature over all of it. */
  void sign(RandomAccessRead pdf, LetterContent letter, Path out) throws IOException {
    requireValid(Instant.now());
    new Certification(key, chain, timeStamps).sign(pdf, letter, out);
  }

  private static boolean isRoot(X509Certificate certificate) {
    return certificate.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
  }

  private static String day(Instant time) {
    return time.atZone(ZoneOffset.UTC).toLocalDate() + ".";
  }
}
