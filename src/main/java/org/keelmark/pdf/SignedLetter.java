package org.keelmark.pdf;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.COSFilterInputStream;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedDataParser;
import org.bouncycastle.cms.CMSTypedStream;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.util.Store;

/**
 * What a letter's PDF says under its signature.
 *
 * @param signer the certificate with which it was signed
 */
public record SignedLetter(List<String> lines, X509Certificate signer) {
  /** Nothing unless it is a PDF whose one signature is sound and covers all of it. */
  public static Optional<SignedLetter> read(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      if (document.getSignatureDictionaries().size() != 1) {
        return Optional.empty();
      }
      List<String> lines =
          new PDFTextStripper().getText(document).lines().map(String::strip).toList();
      return signer(document, pdf.length, new ByteArrayInputStream(pdf))
          .map(signer -> new SignedLetter(lines, signer));
    } catch (IOException | RuntimeException unsound) {
      return Optional.empty();
    }
  }

  /** Whose sound signature covers all of a PDF that may be too large to hold in memory. */
  public static Optional<X509Certificate> signerOf(Path pdf) {
    try (PDDocument document = Loader.loadPDF(pdf.toFile());
        InputStream bytes = new BufferedInputStream(Files.newInputStream(pdf))) {
      return signer(document, Files.size(pdf), bytes);
    } catch (IOException | RuntimeException unsound) {
      return Optional.empty();
    }
  }

  private static Optional<X509Certificate> signer(
      PDDocument document, long length, InputStream bytes) throws IOException {
    PDSignature signature =
        document.getSignatureDictionaries().stream()
            .filter(each -> coversAll(each.getByteRange(), length))
            .findFirst()
            .orElse(null);
    if (signature == null) {
      return Optional.empty();
    }
    try {
      CMSSignedDataParser signed =
          new CMSSignedDataParser(
              new JcaDigestCalculatorProviderBuilder().build(),
              new CMSTypedStream(new COSFilterInputStream(bytes, signature.getByteRange())),
              signature.getContents());
      signed.getSignedContent().drain();
      SignerInformation signer = signed.getSignerInfos().iterator().next();
      Store<?> certificates = signed.getCertificates();
      for (Object each : certificates.getMatches(null)) {
        X509CertificateHolder holder = (X509CertificateHolder) each;
        X509Certificate certificate = new JcaX509CertificateConverter().getCertificate(holder);
        // By the key alone: a letter stays what it was when its certificate has run out.
        if (signer.getSID().match(holder)
            && signer.verify(
                new JcaSimpleSignerInfoVerifierBuilder().build(certificate.getPublicKey()))) {
          return Optional.of(certificate);
        }
      }
      return Optional.empty();
    } catch (CMSException | CertificateException | OperatorCreationException unsound) {
      return Optional.empty();
    }
  }

  /** Whether it prints this, wherever its lines break. */
  public boolean prints(String word) {
    return String.join("", lines).replaceAll("\\s", "").contains(word);
  }

  /** Whether it is the letter with this number, head and outcome. */
  public boolean says(LetterContent content) {
    return prints(content.number())
        && prints(content.auditHead())
        && lines.contains(content.outcome());
  }

  private static boolean coversAll(int[] range, long length) {
    return range.length == 4 && range[0] == 0 && (long) range[2] + range[3] == length;
  }
}
