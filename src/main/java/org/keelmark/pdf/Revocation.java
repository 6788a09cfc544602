package org.keelmark.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.security.cert.CertificateException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bouncycastle.asn1.x509.AccessDescription;
import org.bouncycastle.asn1.x509.AuthorityInformationAccess;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.CertException;
import org.bouncycastle.cert.X509CRLHolder;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.ocsp.BasicOCSPResp;
import org.bouncycastle.cert.ocsp.CertificateID;
import org.bouncycastle.cert.ocsp.OCSPException;
import org.bouncycastle.cert.ocsp.OCSPReqBuilder;
import org.bouncycastle.cert.ocsp.OCSPResp;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.bouncycastle.cert.ocsp.SingleResp;
import org.bouncycastle.operator.ContentVerifierProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentVerifierProviderBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Proof that certificates were not revoked when a file was signed, for a reader who checks it after
 * they have expired. It comes from the addresses that the certificates name: OCSP, or else a list.
 */
final class Revocation {
  private final Set<X509CertificateHolder> certificates;
  private final List<byte[]> answers = new ArrayList<>();
  private final List<byte[]> lists = new ArrayList<>();

  Revocation(Collection<X509CertificateHolder> chains) throws CannotSignException {
    certificates = new LinkedHashSet<>(chains);
    for (X509CertificateHolder certificate : List.copyOf(certificates)) {
      Optional<X509CertificateHolder> issuer =
          chains.stream()
              .filter(each -> each.getSubject().equals(certificate.getIssuer()))
              .findFirst();
      if (issuer.isPresent() && !issuer.get().equals(certificate)) {
        prove(certificate, issuer.get());
      }
    }
  }

  /** Adds the document security store of PAdES. */
  void addTo(PDDocument document) throws IOException {
    List<byte[]> encoded = new ArrayList<>();
    for (X509CertificateHolder certificate : certificates) {
      encoded.add(certificate.getEncoded());
    }
    COSDictionary store = new COSDictionary();
    store.setItem("Certs", streams(document, encoded));
    store.setItem("OCSPs", streams(document, answers));
    store.setItem("CRLs", streams(document, lists));
    document.getDocumentCatalog().getCOSObject().setItem(COSName.getPDFName("DSS"), store);
  }

  private void prove(X509CertificateHolder certificate, X509CertificateHolder issuer)
      throws CannotSignException {
    List<URI> responders = responders(certificate);
    CannotSignException failure = null;
    for (URI address : Stream.concat(responders.stream(), listsOf(certificate)).toList()) {
      boolean revoked;
      try {
        revoked =
            responders.contains(address)
                ? ask(address, certificate, issuer)
                : look(address, certificate, issuer);
      } catch (IOException
          | OCSPException
          | CertException
          | CertificateException
          | OperatorCreationException
          | RuntimeException e) {
        failure =
            new CannotSignException(
                "%s gave no valid revocation data for the certificate %s: %s."
                    .formatted(address.getHost(), certificate.getSubject(), e.getMessage()),
                e);
        continue;
      }
      if (revoked) {
        throw new CannotSignException(
            "The certificate " + certificate.getSubject() + " has been revoked.", null);
      }
      return;
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Whether the responder says that it is revoked. */
  private boolean ask(URI address, X509CertificateHolder certificate, X509CertificateHolder issuer)
      throws IOException,
          OCSPException,
          CertException,
          CertificateException,
          OperatorCreationException {
    CertificateID id =
        new CertificateID(
            new JcaDigestCalculatorProviderBuilder().build().get(CertificateID.HASH_SHA1),
            issuer,
            certificate.getSerialNumber());
    byte[] answer =
        TrustService.post(
            address,
            "application/ocsp-request",
            new OCSPReqBuilder().addRequest(id).build().getEncoded());
    if (!(new OCSPResp(answer).getResponseObject() instanceof BasicOCSPResp basic)
        || !isVouchedFor(basic, issuer)) {
      throw new IOException("its answer is not signed by the authority");
    }
    SingleResp status =
        Stream.of(basic.getResponses())
            .filter(each -> each.getCertID().equals(id))
            .findFirst()
            .orElseThrow(() -> new IOException("it answered for another certificate"));
    if (status.getCertStatus() instanceof RevokedStatus) {
      return true;
    }
    if (status.getCertStatus() != null) {
      throw new IOException("it does not know the certificate");
    }
    requireCurrent(status.getNextUpdate());
    answers.add(answer);
    certificates.addAll(List.of(basic.getCerts()));
    return false;
  }

  private static boolean isVouchedFor(BasicOCSPResp answer, X509CertificateHolder issuer)
      throws OCSPException, CertException, CertificateException, OperatorCreationException {
    for (X509CertificateHolder deputy : answer.getCerts()) {
      ExtendedKeyUsage usage = ExtendedKeyUsage.fromExtensions(deputy.getExtensions());
      if (usage != null
          && usage.hasKeyPurposeId(KeyPurposeId.id_kp_OCSPSigning)
          && deputy.isSignatureValid(verifier(issuer))) {
        return answer.isSignatureValid(verifier(deputy));
      }
    }
    return answer.isSignatureValid(verifier(issuer));
  }

  /** Whether the list has it as revoked. */
  private boolean look(URI address, X509CertificateHolder certificate, X509CertificateHolder issuer)
      throws IOException, CertException, CertificateException, OperatorCreationException {
    X509CRLHolder list = new X509CRLHolder(TrustService.get(address));
    if (!list.isSignatureValid(verifier(issuer))) {
      throw new IOException("its list is not signed by the authority");
    }
    requireCurrent(list.getNextUpdate());
    lists.add(list.getEncoded());
    return list.getRevokedCertificate(certificate.getSerialNumber()) != null;
  }

  private static void requireCurrent(@Nullable Date nextUpdate) throws IOException {
    if (nextUpdate != null && nextUpdate.toInstant().isBefore(Instant.now())) {
      throw new IOException("its data is out of date");
    }
  }

  private static ContentVerifierProvider verifier(X509CertificateHolder signer)
      throws CertificateException, OperatorCreationException {
    return new JcaContentVerifierProviderBuilder().build(signer);
  }

  private static List<URI> responders(X509CertificateHolder certificate) {
    return web(Stream.ofNullable(
                AuthorityInformationAccess.fromExtensions(certificate.getExtensions()))
            .flatMap(access -> Stream.of(access.getAccessDescriptions()))
            .filter(each -> each.getAccessMethod().equals(AccessDescription.id_ad_ocsp))
            .map(AccessDescription::getAccessLocation))
        .toList();
  }

  private static Stream<URI> listsOf(X509CertificateHolder certificate) {
    return web(
        Stream.ofNullable(CRLDistPoint.fromExtensions(certificate.getExtensions()))
            .flatMap(points -> Stream.of(points.getDistributionPoints()))
            .map(DistributionPoint::getDistributionPoint)
            .filter(name -> name != null && name.getName() instanceof GeneralNames)
            .flatMap(name -> Stream.of(((GeneralNames) name.getName()).getNames())));
  }

  private static Stream<URI> web(Stream<GeneralName> names) {
    return names
        .filter(name -> name.getTagNo() == GeneralName.uniformResourceIdentifier)
        .map(name -> name.getName().toString())
        .filter(address -> address.startsWith("http"))
        .map(address -> URI.create(address.replace(" ", "%20")))
        .filter(TrustService::isWeb);
  }

  private static @Nullable COSArray streams(PDDocument document, List<byte[]> contents)
      throws IOException {
    COSArray streams = new COSArray();
    for (byte[] content : contents) {
      COSStream stream = document.getDocument().createCOSStream();
      try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
        out.write(content);
      }
      streams.add(stream);
    }
    return contents.isEmpty() ? null : streams;
  }
}
