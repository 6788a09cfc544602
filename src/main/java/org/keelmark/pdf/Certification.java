package org.keelmark.pdf;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.cms.CMSAttributeTableGenerator;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataStreamGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.SignerInformationStore;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TimeStampToken;
import org.jspecify.annotations.Nullable;

/** Signs a PDF as PAdES (ETSI EN 319 142-1), and certifies it against any change. */
final class Certification {
  private static final int NO_CHANGES = 1;

  private final PrivateKey key;
  private final List<X509Certificate> chain;
  private final @Nullable TimeStamps timeStamps;

  Certification(PrivateKey key, List<X509Certificate> chain, @Nullable TimeStamps timeStamps) {
    this.key = key;
    this.chain = chain;
    this.timeStamps = timeStamps;
  }

  void sign(RandomAccessRead pdf, LetterContent letter, Path out) throws IOException {
    PDSignature signature = new PDSignature();
    signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
    signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
    signature.setName(letter.society());
    signature.setReason("Issued with letter " + letter.number());
    signature.setSignDate(GregorianCalendar.from(ZonedDateTime.now(ZoneOffset.UTC)));
    try (PDDocument document = Loader.loadPDF(pdf);
        SignatureOptions options = new SignatureOptions();
        OutputStream file = new BufferedOutputStream(Files.newOutputStream(out))) {
      forbidChanges(document, signature);
      options.setPreferredSignatureSize(4096 * (1 + chain.size()) + addRevocationData(document));
      document.addSignature(signature, this::detachedSignature, options);
      document.saveIncremental(file);
    }
  }

  private static void forbidChanges(PDDocument document, PDSignature signature) {
    COSDictionary terms = direct();
    terms.setName(COSName.TYPE, "TransformParams");
    terms.setInt(COSName.P, NO_CHANGES);
    terms.setName(COSName.V, "1.2");
    COSDictionary reference = direct();
    reference.setName(COSName.TYPE, "SigRef");
    reference.setItem("TransformMethod", COSName.DOCMDP);
    reference.setItem("TransformParams", terms);
    signature.getCOSObject().setItem("Reference", new COSArray(List.of(reference)));
    COSDictionary permissions = direct();
    permissions.setItem(COSName.DOCMDP, signature);
    COSDictionary pades = direct();
    pades.setName("BaseVersion", "1.7");
    pades.setInt("ExtensionLevel", 2);
    COSDictionary extensions = direct();
    extensions.setItem("ESIC", pades);
    COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
    catalog.setItem(COSName.PERMS, permissions);
    catalog.setItem("Extensions", extensions);
  }

  /**
   * Nothing may be added to a certified file, so the data goes in before the signature. A first
   * time stamp tells which certificates the service uses. Gives the room that a time stamp needs.
   */
  private int addRevocationData(PDDocument document) throws IOException {
    if (timeStamps == null) {
      return 0;
    }
    try {
      TimeStampToken trial = timeStamps.of(chain.get(0).getEncoded());
      List<X509CertificateHolder> certificates = new ArrayList<>();
      for (X509Certificate certificate : chain) {
        certificates.add(new JcaX509CertificateHolder(certificate));
      }
      certificates.addAll(TimeStamps.certificates(trial));
      new Revocation(certificates).addTo(document);
      return 2 * trial.getEncoded().length;
    } catch (GeneralSecurityException e) {
      throw new IOException("Cannot read the society's certificate", e);
    }
  }

  private byte[] detachedSignature(InputStream content) throws IOException {
    try {
      CMSSignedDataStreamGenerator generator = new CMSSignedDataStreamGenerator();
      String algorithm = key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
      generator.addSignerInfoGenerator(
          new JcaSimpleSignerInfoGeneratorBuilder()
              .setSignedAttributeGenerator(signedAttributes())
              .build(algorithm, key, chain.get(0)));
      generator.addCertificates(new JcaCertStore(chain));
      ByteArrayOutputStream signed = new ByteArrayOutputStream();
      try (OutputStream digest = generator.open(signed, false)) {
        content.transferTo(digest);
      }
      return timeStamped(new CMSSignedData(signed.toByteArray())).getEncoded("DER");
    } catch (GeneralSecurityException | OperatorCreationException | CMSException e) {
      throw new IOException("Cannot sign with the society's key", e);
    }
  }

  /** PAdES names the certificate in the signature, and gives the time only outside it. */
  private CMSAttributeTableGenerator signedAttributes() throws GeneralSecurityException {
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(chain.get(0).getEncoded());
    var usual =
        new DefaultSignedAttributeTableGenerator(
            new AttributeTable(
                new Attribute(
                    PKCSObjectIdentifiers.id_aa_signingCertificateV2,
                    new DERSet(new SigningCertificateV2(new ESSCertIDv2(hash))))));
    return parameters -> usual.getAttributes(parameters).remove(CMSAttributes.signingTime);
  }

  private CMSSignedData timeStamped(CMSSignedData signed) throws IOException {
    if (timeStamps == null) {
      return signed;
    }
    SignerInformation signer = signed.getSignerInfos().iterator().next();
    Attribute token =
        new Attribute(
            PKCSObjectIdentifiers.id_aa_signatureTimeStampToken,
            new DERSet(timeStamps.of(signer.getSignature()).toCMSSignedData().toASN1Structure()));
    return CMSSignedData.replaceSigners(
        signed,
        new SignerInformationStore(
            SignerInformation.replaceUnsignedAttributes(signer, new AttributeTable(token))));
  }

  private static COSDictionary direct() {
    COSDictionary dictionary = new COSDictionary();
    dictionary.setDirect(true);
    return dictionary;
  }
}
