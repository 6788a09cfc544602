package org.keelmark.notification;

import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.mail.internet.InternetAddress;
import java.net.IDN;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An address as it goes to the mail server: the very one that was given, or none. */
record Mailbox(String localPart, String domain) {
  /** RFC 6531's atoms. Quotes, comments and groups are left out: parsers read past them. */
  private static final Pattern ADDRESS =
      Pattern.compile("([\\w.!#$%&'*+/=?^`{|}~[^\\p{ASCII}\\p{Z}\\p{Cc}]-]+)@([^@]+)");

  static Mailbox of(String address) throws NotSentException {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw NotSentException.forGood(address + " is not a plain address like name@example.org.");
    }
    return new Mailbox(parts.group(1), ascii(parts.group(2)));
  }

  /** Only a server with SMTPUTF8 can carry it. */
  boolean needsUtf8() {
    return !US_ASCII.newEncoder().canEncode(localPart);
  }

  InternetAddress toInternetAddress() {
    InternetAddress address = new InternetAddress();
    address.setAddress(toString());
    return address;
  }

  @Override
  public String toString() {
    return localPart + "@" + domain;
  }

  /** The JDK follows IDNA 2003, which turns straße.example into another domain, strasse.example. */
  private static String ascii(String domain) throws NotSentException {
    if (domain.matches("[\\w.-]+")) {
      return domain;
    }
    String given = Normalizer.normalize(domain.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    String ascii;
    try {
      ascii = IDN.toASCII(given, IDN.USE_STD3_ASCII_RULES);
    } catch (IllegalArgumentException e) {
      throw NotSentException.forGood(domain + " is not a domain name.");
    }
    if (!IDN.toUnicode(ascii).equals(given)) {
      throw NotSentException.forGood(
          "The domain " + domain + " can be read in two ways. Give it in its xn-- form.");
    }
    return ascii;
  }
}
