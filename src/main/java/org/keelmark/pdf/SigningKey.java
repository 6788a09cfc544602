package org.keelmark.pdf;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataStreamGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;

/**
 * The society's private key and certificate chain, with which letters and stamped copies are
 * signed.
 */
public final class SigningKey {

  private final PrivateKey key;
  private final List<X509Certificate> chain;

  private SigningKey(PrivateKey key, List<X509Certificate> chain) {
    this.key = key;
    this.chain = chain;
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
              Stream.of(store.getCertificateChain(alias))
                  .map(X509Certificate.class::cast)
                  .toList());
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
      return new SigningKey(pair.getPrivate(), List.of(certificate));
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new IOException("Cannot make a signing key", e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Copies a PDF to {@code out} and appends a signature over all of it. */
  void sign(RandomAccessRead pdf, LetterContent letter, Path out) throws IOException {
    PDSignature signature = new PDSignature();
    signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
    signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
    signature.setName(letter.society());
    signature.setReason("Issued with letter " + letter.number());
    signature.setSignDate(GregorianCalendar.from(ZonedDateTime.now(ZoneOffset.UTC)));
    try (PDDocument document = Loader.loadPDF(pdf);
        SignatureOptions options = new SignatureOptions();
        OutputStream file = new BufferedOutputStream(Files.newOutputStream(out))) {
      options.setPreferredSignatureSize(4096 * (1 + chain.size()));
      document.addSignature(signature, this::detachedSignature, options);
      document.saveIncremental(file);
    }
  }

  private byte[] detachedSignature(InputStream content) throws IOException {
    try {
      CMSSignedDataStreamGenerator generator = new CMSSignedDataStreamGenerator();
      String algorithm = key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
      generator.addSignerInfoGenerator(
          new JcaSimpleSignerInfoGeneratorBuilder().build(algorithm, key, chain.get(0)));
      generator.addCertificates(new JcaCertStore(chain));
      ByteArrayOutputStream signed = new ByteArrayOutputStream();
      try (OutputStream digest = generator.open(signed, false)) {
        content.transferTo(digest);
      }
      return new CMSSignedData(signed.toByteArray()).getEncoded("DER");
    } catch (GeneralSecurityException | OperatorCreationException | CMSException e) {
      throw new IOException("Cannot sign with the society's key", e);
    }
  }
}
