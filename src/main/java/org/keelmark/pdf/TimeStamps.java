package org.keelmark.pdf;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.List;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.bouncycastle.tsp.TimeStampToken;

/** An RFC 3161 time-stamp service. It is sent hashes only. */
record TimeStamps(URI address) {
  private static final SecureRandom RANDOM = new SecureRandom();

  TimeStamps {
    if (!TrustService.isWeb(address)) {
      throw new IllegalArgumentException(
          "The time-stamp service needs an address that starts with http:// or https://.");
    }
  }

  /** A token that has been checked to answer this request, and to be signed as it says. */
  TimeStampToken of(byte[] content) throws CannotSignException {
    try {
      TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
      generator.setCertReq(true);
      TimeStampRequest request =
          generator.generate(
              TSPAlgorithms.SHA256,
              MessageDigest.getInstance("SHA-256").digest(content),
              new BigInteger(63, RANDOM));
      TimeStampResponse response =
          new TimeStampResponse(
              TrustService.post(address, "application/timestamp-query", request.getEncoded()));
      response.validate(request);
      TimeStampToken token = response.getTimeStampToken();
      if (token == null) {
        throw new IOException("it refused the request with status " + response.getStatus());
      }
      X509CertificateHolder signer =
          certificates(token).stream()
              .filter(token.getSID()::match)
              .findFirst()
              .orElseThrow(() -> new IOException("it did not send its certificate"));
      token.validate(new JcaSimpleSignerInfoVerifierBuilder().build(signer));
      return token;
    } catch (IOException
        | TSPException
        | GeneralSecurityException
        | OperatorCreationException
        | RuntimeException e) {
      throw new CannotSignException(
          "The time-stamp service %s gave no valid time stamp: %s."
              .formatted(address.getHost(), e.getMessage()),
          e);
    }
  }

  static List<X509CertificateHolder> certificates(TimeStampToken token) {
    return List.copyOf(token.getCertificates().getMatches(null));
  }
}
