package org.keelmark.account;

import java.util.Set;
import java.util.UUID;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Role;
import org.keelmark.support.Fixtures;
import org.keelmark.support.TestServer;

/** Local accounts with a password, made as the admin makes them. */
final class People {
  static final String PASSWORD = "bilge keel at dawn";

  private People() {}

  static String newName() {
    return "p" + UUID.randomUUID().toString().substring(0, 8);
  }

  /** Invites someone to the demo's other yard. */
  static PasswordLink invite(String username) {
    return TestServer.bean(Administration.class)
        .invite(
            Fixtures.as("admin"),
            new AccountDetails(
                username,
                "Test " + username,
                "",
                Fixtures.as("yard2").organisationId(),
                Set.of(Role.YARD),
                Set.of()));
  }

  /** The user name of a new account that has {@link #PASSWORD}. */
  static String withPassword() {
    String username = newName();
    TestServer.bean(PasswordLinks.class).use(secret(invite(username).url()), PASSWORD);
    return username;
  }

  static String secret(String link) {
    return link.substring(link.lastIndexOf('/') + 1);
  }
}
