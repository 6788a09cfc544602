package org.keelmark.identity;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Stored;
import org.keelmark.core.Tags;
import org.keelmark.core.Texts;
import org.keelmark.rules.Discipline;

/** A person who signs in. Accounts are deactivated, never deleted, since the record names them. */
@Entity
public class Account extends Stored {
  private String username;
  private String name;
  private String email;
  private @Nullable String passwordHash;
  @ManyToOne private Organisation organisation;
  private String roles;
  private String disciplines;
  private boolean active = true;

  protected Account() {}

  Account(AccountDetails details, Organisation organisation) {
    for (Role role : details.roles()) {
      if (role.home() != organisation.kind()) {
        throw RefusedException.invalid(
            "The role " + role.label() + " does not exist at " + organisation.name() + ".");
      }
    }
    this.username = Texts.line(details.username(), "The user name").toLowerCase(Locale.ROOT);
    this.name = Texts.line(details.name(), "The name");
    this.email = Texts.optionalLine(details.email(), "The mail address");
    this.organisation = organisation;
    this.roles = Tags.join(details.roles());
    this.disciplines = Tags.join(details.disciplines());
  }

  void changePassword(String hash) {
    passwordHash = hash;
  }

  Optional<String> passwordHash() {
    return Optional.ofNullable(passwordHash);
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
