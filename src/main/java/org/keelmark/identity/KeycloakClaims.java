package org.keelmark.identity;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.keelmark.core.Texts;
import org.keelmark.rules.Choice;
import org.keelmark.rules.Discipline;
import org.springframework.security.oauth2.core.ClaimAccessor;

/** What a verified token says of a person. Roles and disciplines unknown here are dropped. */
record KeycloakClaims(
    String subject,
    Instant issuedAt,
    String username,
    String name,
    String email,
    List<String> organisations,
    Set<Role> roles,
    Set<Discipline> disciplines) {
  /** Leaves room for the number that tells two equal user names apart. */
  private static final int LONGEST = Texts.LINE - 10;

  static KeycloakClaims of(ClaimAccessor token) {
    String subject = token.getClaimAsString("sub");
    String username = line(token, "preferred_username", subject);
    String email = line(token, "email", "");
    return new KeycloakClaims(
        subject,
        token.getClaimAsInstant("iat"),
        username.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._@+-]", "-"),
        line(token, "name", username),
        Account.isMailAddress(email) ? email : "",
        list(token, "keelmark_organisation"),
        choices(token, "keelmark_roles", Role.class),
        choices(token, "keelmark_disciplines", Discipline.class));
  }

  /** The account that these claims ask for; a role counts only at its own kind of organisation. */
  AccountDetails details(String localName, Organisation home) {
    Set<Role> fitting = roles.stream().filter(role -> role.home() == home.kind()).collect(toSet());
    return new AccountDetails(localName, name, email, home.id(), fitting, disciplines);
  }

  KeycloakClaims withoutRoles() {
    return new KeycloakClaims(
        subject, issuedAt, username, name, email, organisations, Set.of(), Set.of());
  }

  private static String line(ClaimAccessor token, String claim, String otherwise) {
    String text =
        requireNonNullElse(token.getClaimAsString(claim), "")
            .replaceAll("[\\p{Cntrl}\\s]+", " ")
            .strip();
    return text.isEmpty() || text.length() > LONGEST ? otherwise : text;
  }

  private static List<String> list(ClaimAccessor token, String claim) {
    return requireNonNullElse(token.getClaimAsStringList(claim), List.<String>of()).stream()
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .distinct()
        .toList();
  }

  private static <E extends Enum<E> & Choice> Set<E> choices(
      ClaimAccessor token, String claim, Class<E> type) {
    return list(token, claim).stream()
        .flatMap(id -> Choice.find(type, id).stream())
        .collect(toSet());
  }
}
