package org.keelmark.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.ocsp.BasicOCSPResp;
import org.bouncycastle.cert.ocsp.OCSPResp;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.tsp.TimeStampToken;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigningKeyTest {
  @TempDir Path folder;
  Authority authority;

  @BeforeEach
  void startAuthority() throws Exception {
    authority = new Authority();
  }

  @AfterEach
  void stopAuthority() {
    authority.close();
  }

  @Test
  void certifiesAsPadesAndCallsNobodyUnlessAsked() throws Exception {
    authority.down.addAll(List.of("time", "ocsp", "list"));
    try (PDDocument copy = sign(key(90))) {
      PDSignature signature = copy.getLastSignatureDictionary();
      assertThat(signature.getSubFilter()).isEqualTo("ETSI.CAdES.detached");
      COSDictionary catalog = copy.getDocumentCatalog().getCOSObject();
      assertThat(catalog.getObjectFromPath("Perms/DocMDP")).isSameAs(signature.getCOSObject());
      COSDictionary reference =
          Cos.dictionaries(signature.getCOSObject().getDictionaryObject("Reference")).get(0);
      assertThat(reference.getNameAsString("TransformMethod")).isEqualTo("DocMDP");
      assertThat(Cos.child(reference, COSName.TRANSFORM_PARAMS).getInt(COSName.P)).isOne();
      SignerInformation signer = signer(signature);
      assertThat(signer.getSignedAttributes().get(PKCSObjectIdentifiers.id_aa_signingCertificateV2))
          .isNotNull();
      assertThat(signer.getSignedAttributes().get(CMSAttributes.signingTime)).isNull();
      assertThat(signer.getUnsignedAttributes()).isNull();
      assertThat(catalog.containsKey("DSS")).isFalse();
    }
  }

  @Test
  void addsATimeStampAndRevocationData() throws Exception {
    try (PDDocument copy = sign(timeStamped())) {
      SignerInformation signer = signer(copy.getLastSignatureDictionary());
      var attribute =
          signer.getUnsignedAttributes().get(PKCSObjectIdentifiers.id_aa_signatureTimeStampToken);
      TimeStampToken token =
          new TimeStampToken(ContentInfo.getInstance(attribute.getAttributeValues()[0]));
      assertThat(token.getTimeStampInfo().getMessageImprintDigest())
          .isEqualTo(MessageDigest.getInstance("SHA-256").digest(signer.getSignature()));
      assertThat(stored(copy, "Certs")).hasSize(3);
      assertThat(stored(copy, "CRLs")).as("for the service's certificate").hasSize(1);
      try (var in = ((COSStream) stored(copy, "OCSPs").get(0)).createInputStream()) {
        var answer = ((BasicOCSPResp) new OCSPResp(in).getResponseObject()).getResponses()[0];
        assertThat(answer.getCertID().getSerialNumber())
            .isEqualTo(signer.getSID().getSerialNumber());
      }
    }
  }

  @Test
  void turnsToTheListWhileTheResponderIsDown() throws Exception {
    authority.down.add("ocsp");
    try (PDDocument copy = sign(timeStamped())) {
      assertThat(stored(copy, "OCSPs")).isEmpty();
      assertThat(stored(copy, "CRLs")).hasSize(2);
    }
    authority.down.add("list");
    assertRefused(timeStamped(), "no valid revocation data");
  }

  @Test
  void signsNothingWithoutItsTimeStamp() throws Exception {
    authority.repeatsItself = true;
    assertRefused(timeStamped(), "no valid time stamp");
    authority.down.add("time");
    assertRefused(timeStamped(), "status 503");
  }

  @Test
  void signsNothingWithARevokedCertificate() throws Exception {
    authority.societyIsRevoked = true;
    assertRefused(timeStamped(), "has been revoked");
    authority.down.add("ocsp");
    assertRefused(timeStamped(), "has been revoked");
  }

  @Test
  void signsNothingWithAnExpiredCertificate() throws Exception {
    SigningKey expired = key(-1);
    assertRefused(expired, "certificate expired on");
    assertThatThrownBy(
            () -> LetterPdf.write(Pdfs.letter("Yard", List.of()), expired, folder.resolve("l.pdf")))
        .isInstanceOf(CannotSignException.class);
  }

  private SigningKey key(int daysLeft) throws Exception {
    return SigningKey.load(
        authority.issue(folder.resolve("key.p12"), Duration.ofDays(daysLeft)), new char[0]);
  }

  private SigningKey timeStamped() throws Exception {
    return key(90).withTimeStamps(authority.timeStamps());
  }

  private void assertRefused(SigningKey key, String reason) {
    assertThatThrownBy(() -> sign(key))
        .isInstanceOf(CannotSignException.class)
        .hasMessageContaining(reason);
  }

  private PDDocument sign(SigningKey key) throws Exception {
    Path copy = folder.resolve("copy.pdf");
    StampedCopy.write(Pdfs.sample("plain"), Pdfs.letter("Yard", List.of()), key, copy);
    Pdfs.assertSigned(copy);
    return Loader.loadPDF(Files.readAllBytes(copy));
  }

  private static SignerInformation signer(PDSignature signature) throws Exception {
    return new CMSSignedData(new ByteArrayInputStream(signature.getContents()))
        .getSignerInfos()
        .iterator()
        .next();
  }

  private static List<COSDictionary> stored(PDDocument copy, String kind) {
    return Cos.dictionaries(
        copy.getDocumentCatalog().getCOSObject().getObjectFromPath("DSS/" + kind));
  }
}
