package org.keelmark.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;

/**
 * What a letter's PDF says under its signature.
 *
 * @param signer the certificate with which it was signed
 */
public record SignedLetter(List<String> lines, X509Certificate signer) {
  /** Nothing unless it is a PDF whose one signature is sound and covers all of it. */
  public static Optional<SignedLetter> read(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      List<PDSignature> signatures = document.getSignatureDictionaries();
      if (signatures.size() != 1 || !coversAll(signatures.get(0).getByteRange(), pdf.length)) {
        return Optional.empty();
      }
      PDSignature signature = signatures.get(0);
      CMSSignedData signed =
          new CMSSignedData(
              new CMSProcessableByteArray(signature.getSignedContent(pdf)),
              new ByteArrayInputStream(signature.getContents(pdf)));
      SignerInformation signer = signed.getSignerInfos().iterator().next();
      for (X509CertificateHolder holder : signed.getCertificates().getMatches(null)) {
        X509Certificate certificate = new JcaX509CertificateConverter().getCertificate(holder);
        // By the key alone: a letter stays what it was when its certificate has run out.
        if (signer.getSID().match(holder)
            && signer.verify(
                new JcaSimpleSignerInfoVerifierBuilder().build(certificate.getPublicKey()))) {
          return Optional.of(
              new SignedLetter(
                  new PDFTextStripper().getText(document).lines().map(String::strip).toList(),
                  certificate));
        }
      }
      return Optional.empty();
    } catch (IOException
        | CMSException
        | CertificateException
        | OperatorCreationException
        | RuntimeException unsound) {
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

  private static boolean coversAll(int[] range, int length) {
    return range.length == 4 && range[0] == 0 && range[2] + range[3] == length;
  }
}
