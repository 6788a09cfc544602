package org.keelmark.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.net.IDN;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.Test;
import org.keelmark.support.Relay;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** What goes over the wire to a real SMTP server. */
class MailServerTest {
  private static final String TO = "ada@test.invalid";

  @Test
  void aPasswordGoesOnlyAfterStartTls() throws Exception {
    SSLContext tls = certifiedAs("localhost");
    try (PostOffice office = new PostOffice(it -> it.enableTLS().startTlsSocketFactory(tls));
        Relay wire = new Relay(office.port())) {
      send(withPassword(wire.port(), tls), TO);
      assertThat(office.passwords).containsExactly(PostOffice.PASSWORD);
      assertThat(office.received).hasSize(1);
      assertThat(wire.sent()).contains("STARTTLS").doesNotContain("AUTH ", TO);

      JavaMailSenderImpl wrong = withPassword(office.port(), tls);
      wrong.setPassword("wrong");
      assertThat(failure(wrong, TO, false)).contains("did not take the user name and password");
    }
  }

  @Test
  void noPasswordGoesToAServerWithoutTlsWhateverTheSettingsSay() throws Exception {
    try (PostOffice office = new PostOffice(it -> it)) {
      JavaMailSenderImpl settings = withPassword(office.port(), certifiedAs("localhost"));
      settings.getJavaMailProperties().put("mail.smtp.starttls.required", "false");
      assertThat(failure(settings, TO, false)).contains("STARTTLS");
      assertThat(office.passwords).isEmpty();
      assertThat(office.attempts).isEmpty();
    }
  }

  @Test
  void noPasswordGoesToAServerOfAnotherNameOrAnUnknownCertificate() throws Exception {
    SSLContext other = certifiedAs("other.invalid");
    try (PostOffice starting = new PostOffice(it -> it.enableTLS().startTlsSocketFactory(other));
        PostOffice implicit = new PostOffice(it -> it.serverSocketFactory(other))) {
      assertThat(failure(withPassword(starting.port(), other), TO, false)).contains("localhost");
      JavaMailSenderImpl settings = withPassword(implicit.port(), other);
      settings.getJavaMailProperties().put("mail.smtp.ssl.enable", "true");
      assertThat(failure(settings, TO, false)).contains("matching localhost");
      assertThat(starting.passwords).isEmpty();
      assertThat(implicit.passwords).isEmpty();
    }
    SSLContext unknown = certifiedAs("localhost");
    try (PostOffice office = new PostOffice(it -> it.enableTLS().startTlsSocketFactory(unknown))) {
      JavaMailSenderImpl settings = plain(office.port());
      settings.setUsername("keelmark");
      settings.setPassword(PostOffice.PASSWORD);
      assertThat(failure(settings, TO, false)).contains("certification path");
      assertThat(office.passwords).isEmpty();
    }
  }

  @Test
  void speaksImplicitTlsByEitherSetting() throws Exception {
    SSLContext tls = certifiedAs("localhost");
    try (PostOffice office = new PostOffice(it -> it.serverSocketFactory(tls))) {
      JavaMailSenderImpl enabled = withPassword(office.port(), tls);
      enabled.getJavaMailProperties().put("mail.smtp.ssl.enable", "true");
      send(enabled, TO);
      JavaMailSenderImpl smtps = withPassword(office.port(), tls);
      smtps.setProtocol("smtps");
      send(smtps, TO);
      assertThat(office.received).hasSize(2);
      assertThat(office.passwords).hasSize(2);
    }
  }

  @Test
  void withoutAPasswordItEncryptsWhereItCan() throws Exception {
    SSLContext selfSigned = certifiedAs("relay.invalid");
    try (PostOffice office =
            new PostOffice(it -> it.enableTLS().startTlsSocketFactory(selfSigned));
        Relay wire = new Relay(office.port())) {
      send(plain(wire.port()), TO);
      assertThat(office.received).hasSize(1);
      assertThat(wire.sent()).doesNotContain(TO);

      JavaMailSenderImpl strict = plain(office.port());
      strict.getJavaMailProperties().put("mail.smtp.starttls.required", "true");
      assertThat(failure(strict, TO, false)).contains("certification path");
    }
  }

  @Test
  void anAddressArrivesAsItWasGiven() throws Exception {
    try (PostOffice office = new PostOffice(it -> it);
        Relay wire = new Relay(office.port())) {
      List<String> given =
          List.of("łukasz@test.invalid", "민준@조선.invalid", "o'neil+ship@Łódź.invalid");
      for (String address : given) {
        send(plain(wire.port()), address);
      }
      assertThat(office.received)
          .extracting(PostOffice.Mail::recipient)
          .containsExactly(
              "łukasz@test.invalid",
              "민준@" + IDN.toASCII("조선") + ".invalid",
              "o'neil+ship@xn--d-uga0v4h.invalid");
      assertThat(office.received).allMatch(mail -> mail.text().contains("To: " + mail.recipient()));
      assertThat(wire.sent().lines().filter(line -> line.startsWith("MAIL FROM")))
          .map(line -> line.endsWith(" SMTPUTF8"))
          .containsExactly(true, true, false);
    }
  }

  @Test
  void anAddressThatWouldBecomeAnotherIsRefused() {
    try (PostOffice office = new PostOffice(it -> it)) {
      for (String address :
          List.of(
              "a@straße.invalid", "a(b)c@test.invalid", "x:a@test.invalid", "a@test.invalid(x)")) {
        assertThat(failure(plain(office.port()), address, true)).isNotEmpty();
      }
      // After a plain HELO, a server has no extensions.
      JavaMailSenderImpl old = plain(office.port());
      old.getJavaMailProperties().put("mail.smtp.ehlo", "false");
      assertThat(failure(old, "łukasz@test.invalid", true))
          .contains("SMTPUTF8", "łukasz@test.invalid");
      assertThat(office.attempts).isEmpty();
    }
  }

  @Test
  void onlyA5xxReplyIsFinal() {
    try (PostOffice office = new PostOffice(it -> it)) {
      office.refusals.put(TO, 550);
      assertThat(failure(plain(office.port()), TO, true)).contains("550 No such");
      office.refusals.put(TO, 451);
      assertThat(failure(plain(office.port()), TO, false)).contains("451 No such");
      office.refusals.clear();
      NotSentException spam =
          catchThrowableOfType(
              NotSentException.class,
              () -> new MailServer(plain(office.port()), TO).send(TO, "Spam", "Text"));
      assertThat(spam).hasMessageContaining("554").matches(NotSentException::isPermanent);
    }
  }

  private static void send(JavaMailSenderImpl settings, String to) throws NotSentException {
    new MailServer(settings, "Rejestr Statków <keelmark@test.invalid>").send(to, "Łódź", "Text");
  }

  private static String failure(JavaMailSenderImpl settings, String to, boolean permanent) {
    NotSentException failure =
        catchThrowableOfType(NotSentException.class, () -> send(settings, to));
    assertThat(failure).as(to).matches(each -> each.isPermanent() == permanent);
    return failure.getMessage();
  }

  private static JavaMailSenderImpl plain(int port) {
    JavaMailSenderImpl settings = new JavaMailSenderImpl();
    settings.setHost("localhost");
    settings.setPort(port);
    settings.getJavaMailProperties().put("mail.smtp.timeout", "30000");
    settings.getJavaMailProperties().put("mail.smtp.writetimeout", "30000");
    return settings;
  }

  /** As {@code spring.mail.ssl.bundle} sets it up. */
  private static JavaMailSenderImpl withPassword(int port, SSLContext trusted) {
    JavaMailSenderImpl settings = plain(port);
    settings.setUsername("keelmark");
    settings.setPassword(PostOffice.PASSWORD);
    settings.getJavaMailProperties().put("mail.smtp.ssl.socketFactory", trusted.getSocketFactory());
    return settings;
  }

  /** Presents a new certificate for the name, and trusts that one alone. */
  private static SSLContext certifiedAs(String host) throws Exception {
    KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
    X500Name name = new X500Name("CN=" + host);
    Instant now = Instant.now();
    Certificate certificate =
        new JcaX509CertificateConverter()
            .getCertificate(
                new JcaX509v3CertificateBuilder(
                        name,
                        BigInteger.ONE,
                        Date.from(now.minusSeconds(60)),
                        Date.from(now.plusSeconds(3600)),
                        name,
                        keys.getPublic())
                    .addExtension(
                        Extension.subjectAlternativeName,
                        false,
                        new GeneralNames(new GeneralName(GeneralName.dNSName, host)))
                    .build(
                        new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate())));
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    store.setKeyEntry(
        "mail", keys.getPrivate(), "key".toCharArray(), new Certificate[] {certificate});
    return SslBundle.of(SslStoreBundle.of(store, "key", store), SslBundleKey.of("key"))
        .createSslContext();
  }
}
