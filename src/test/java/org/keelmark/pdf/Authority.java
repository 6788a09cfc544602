package org.keelmark.pdf;

import com.sun.net.httpserver.HttpServer;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AccessDescription;
import org.bouncycastle.asn1.x509.AuthorityInformationAccess;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cert.ocsp.BasicOCSPRespBuilder;
import org.bouncycastle.cert.ocsp.CertificateID;
import org.bouncycastle.cert.ocsp.CertificateStatus;
import org.bouncycastle.cert.ocsp.OCSPReq;
import org.bouncycastle.cert.ocsp.OCSPRespBuilder;
import org.bouncycastle.cert.ocsp.RespID;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;
import org.bouncycastle.util.CollectionStore;

/** A fictional certificate authority on loopback, with time stamps, OCSP and a revocation list. */
public final class Authority implements AutoCloseable {
  private static final X500Name NAME = new X500Name("CN=Test Root");
  private static final String ALGORITHM = "SHA256withECDSA";
  private static final BigInteger SOCIETY = BigInteger.TEN;

  /** Paths that answer with an error. */
  final Set<String> down = ConcurrentHashMap.newKeySet();

  volatile boolean societyIsRevoked;

  /** Whether each time stamp is a copy of the first. */
  volatile boolean repeatsItself;

  private final HttpServer server;
  private final KeyPair rootKeys = keys();
  private final KeyPair stampKeys = keys();
  private final X509CertificateHolder root;
  private final X509CertificateHolder stamper;
  private final AtomicInteger serial = new AtomicInteger();
  private byte[] lastStamp;

  public Authority() throws Exception {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    root = certificate(NAME, BigInteger.ONE, rootKeys, Duration.ofDays(900)).build(signer());
    stamper =
        certificate(new X500Name("CN=Test Time"), BigInteger.TWO, stampKeys, Duration.ofDays(900))
            .addExtension(
                Extension.extendedKeyUsage,
                true,
                new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping))
            .addExtension(Extension.cRLDistributionPoints, false, listAddress())
            .build(signer());
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath().substring(1);
          try (exchange) {
            byte[] answer = answer(path, exchange.getRequestBody().readAllBytes());
            exchange.sendResponseHeaders(down.contains(path) ? 503 : 200, answer.length);
            exchange.getResponseBody().write(answer);
          } catch (Exception e) {
            throw new IllegalStateException(e);
          }
        });
    server.start();
  }

  public URI timeStamps() {
    return address("time");
  }

  /** A PKCS#12 file without a password, whose certificate lasts this much longer. */
  public Path issue(Path file, Duration left) throws Exception {
    KeyPair keys = keys();
    X509CertificateHolder society =
        certificate(new X500Name("CN=Test Society"), SOCIETY, keys, left)
            .addExtension(
                Extension.authorityInfoAccess,
                false,
                new AuthorityInformationAccess(AccessDescription.id_ad_ocsp, name("ocsp")))
            .addExtension(Extension.cRLDistributionPoints, false, listAddress())
            .build(signer());
    var converter = new JcaX509CertificateConverter();
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry(
        "signing",
        keys.getPrivate(),
        new char[0],
        new Certificate[] {converter.getCertificate(society), converter.getCertificate(root)});
    try (OutputStream out = Files.newOutputStream(file)) {
      store.store(out, new char[0]);
    }
    return file;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private byte[] answer(String path, byte[] request) throws Exception {
    Date now = Date.from(Instant.now());
    if (path.equals("ocsp")) {
      CertificateID asked = new OCSPReq(request).getRequestList()[0].getCertID();
      var basic =
          new BasicOCSPRespBuilder(new RespID(NAME))
              .addResponse(
                  asked, societyIsRevoked ? new RevokedStatus(now) : CertificateStatus.GOOD)
              .build(signer(), null, now);
      return new OCSPRespBuilder().build(OCSPRespBuilder.SUCCESSFUL, basic).getEncoded();
    }
    if (path.equals("list")) {
      X509v2CRLBuilder list = new X509v2CRLBuilder(NAME, now);
      if (societyIsRevoked) {
        list.addCRLEntry(SOCIETY, now, CRLReason.keyCompromise);
      }
      return list.build(signer()).getEncoded();
    }
    if (lastStamp == null || !repeatsItself) {
      var tokens =
          new TimeStampTokenGenerator(
              new JcaSimpleSignerInfoGeneratorBuilder()
                  .build(ALGORITHM, stampKeys.getPrivate(), stamper),
              new JcaDigestCalculatorProviderBuilder().build().get(CertificateID.HASH_SHA1),
              new ASN1ObjectIdentifier("2.999.1"));
      tokens.addCertificates(new CollectionStore<>(List.of(stamper, root)));
      lastStamp =
          new TimeStampResponseGenerator(tokens, TSPAlgorithms.ALLOWED)
              .generate(
                  new TimeStampRequest(request), BigInteger.valueOf(serial.incrementAndGet()), now)
              .getEncoded();
    }
    return lastStamp;
  }

  private static X509v3CertificateBuilder certificate(
      X500Name name, BigInteger serial, KeyPair keys, Duration left) {
    Instant now = Instant.now();
    return new JcaX509v3CertificateBuilder(
        NAME,
        serial,
        Date.from(now.minus(Duration.ofDays(400))),
        Date.from(now.plus(left)),
        name,
        keys.getPublic());
  }

  private CRLDistPoint listAddress() {
    var point = new DistributionPointName(new GeneralNames(name("list")));
    return new CRLDistPoint(new DistributionPoint[] {new DistributionPoint(point, null, null)});
  }

  private GeneralName name(String path) {
    return new GeneralName(GeneralName.uniformResourceIdentifier, address(path).toString());
  }

  private URI address(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + path);
  }

  private ContentSigner signer() throws Exception {
    return new JcaContentSignerBuilder(ALGORITHM).build(rootKeys.getPrivate());
  }

  private static KeyPair keys() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(256);
    return generator.generateKeyPair();
  }
}
