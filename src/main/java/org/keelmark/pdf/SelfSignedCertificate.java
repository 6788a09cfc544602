package org.keelmark.pdf;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** The certificate of a society that has brought no key of its own. */
final class SelfSignedCertificate {
  private static final int VALID_YEARS = 30;
  private static final int NAME_CHARACTERS = 64;

  private SelfSignedCertificate() {}

  static X509Certificate of(KeyPair pair, String society)
      throws IOException, GeneralSecurityException, OperatorCreationException {
    int[] characters = society.codePoints().limit(NAME_CHARACTERS).toArray();
    DERUTF8String commonName = new DERUTF8String(new String(characters, 0, characters.length));
    X500Name name = new X500NameBuilder().addRDN(BCStyle.CN, commonName).build();
    ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
    var builder =
        new JcaX509v3CertificateBuilder(
            name,
            new BigInteger(127, new SecureRandom()),
            Date.from(now.minusDays(1).toInstant()),
            Date.from(now.plusYears(VALID_YEARS).toInstant()),
            name,
            pair.getPublic());
    builder.addExtension(
        Extension.keyUsage,
        true,
        new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation));
    return new JcaX509CertificateConverter()
        .getCertificate(
            builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate())));
  }
}
