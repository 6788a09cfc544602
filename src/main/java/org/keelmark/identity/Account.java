package org.keelmark.identity;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Stored;
import org.keelmark.core.Tags;
import org.keelmark.core.Texts;
import org.keelmark.rules.Discipline;

/** A person who signs in. Accounts are deactivated, never deleted, since the record names them. */
@Entity
public class Account extends Stored {
  private static final Pattern USERNAME = Pattern.compile("[a-z0-9._@+-]+");
  private static final Pattern MAIL = Pattern.compile("[^\\s@<>,;]+@[^\\s@<>,;]+");

  private String username;
  private String name;
  private String email;
  private @Nullable String passwordHash;
  @ManyToOne private Organisation organisation;
  private String roles;
  private String disciplines;
  private boolean active = true;

  /** A session lasts only while this is what it was at sign-in. */
  private int generation;

  /** Keycloak's id of the person; a local account has none. */
  private @Nullable String subject;

  private @Nullable Instant claimsIssuedAt;

  protected Account() {}

  Account(AccountDetails details, Organisation organisation) {
    username = Texts.line(details.username(), "The user name").toLowerCase(Locale.ROOT);
    if (!USERNAME.matcher(username).matches()) {
      throw RefusedException.invalid("The user name may hold only a to z, digits and . _ @ + -");
    }
    describe(details, organisation);
  }

  final void describe(AccountDetails details, Organisation home) {
    for (Role role : details.roles()) {
      if (role.home() != home.kind()) {
        throw RefusedException.invalid(
            "The role " + role.label() + " does not exist at " + home.name() + ".");
      }
    }
    name = Texts.line(details.name(), "The name");
    email = Texts.optionalLine(details.email(), "The mail address");
    if (!email.isEmpty() && !isMailAddress(email)) {
      throw RefusedException.invalid("The mail address must look like name@example.org.");
    }
    organisation = home;
    roles = Tags.join(new TreeSet<>(details.roles()));
    disciplines = Tags.join(new TreeSet<>(details.disciplines()));
  }

  static boolean isMailAddress(String text) {
    return MAIL.matcher(text).matches();
  }

  /** Notes whose claims the account now mirrors, and of when. */
  void follow(KeycloakClaims claims) {
    subject = claims.subject();
    claimsIssuedAt = claims.issuedAt();
  }

  boolean isNewerThan(KeycloakClaims claims) {
    return claimsIssuedAt != null && claimsIssuedAt.isAfter(claims.issuedAt());
  }

  void changePassword(String hash) {
    passwordHash = hash;
    generation++;
  }

  void deactivate() {
    active = false;
    generation++;
  }

  void reactivate() {
    active = true;
  }

  Optional<String> passwordHash() {
    return Optional.ofNullable(passwordHash);
  }

  Optional<String> subject() {
    return Optional.ofNullable(subject);
  }

  SignedIn session() {
    return new SignedIn(id(), generation);
  }

  public String username() {
    return username;
  }

  public String name() {
    return name;
  }

  public String email() {
    return email;
  }

  public Organisation organisation() {
    return organisation;
  }

  public boolean isActive() {
    return active;
  }

  /** Whether the account is kept here, and not in Keycloak. */
  public boolean isLocal() {
    return subject == null;
  }

  /** Whether its holder has yet to choose a first password. */
  public boolean isInvited() {
    return isLocal() && passwordHash == null;
  }

  public AccountDetails details() {
    Actor actor = actor();
    return new AccountDetails(
        username, name, email, organisation.id(), actor.roles(), actor.disciplines());
  }

  /** The roles in words, as "Surveyor (hull, safety), Admin". */
  public String duties() {
    Actor actor = actor();
    String fields = actor.disciplines().stream().map(Discipline::id).collect(joining(", "));
    return actor.roles().isEmpty()
        ? "No role"
        : actor.roles().stream()
            .map(
                role ->
                    role == Role.SURVEYOR && !fields.isEmpty()
                        ? role.label() + " (" + fields + ")"
                        : role.label())
            .collect(joining(", "));
  }

  /** All that can be changed, in one line for the record. */
  public String summary() {
    return "%s (%s%s) of %s: %s"
        .formatted(
            name, username, email.isEmpty() ? "" : ", " + email, organisation.name(), duties());
  }

  /** This account as services see it. */
  public Actor actor() {
    return new Actor(
        id(),
        name,
        organisation.id(),
        organisation.name(),
        Tags.split(roles, Role.class),
        Tags.split(disciplines, Discipline.class));
  }
}
