package org.keelmark.account;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.keelmark.audit.AuditEntry;
import org.keelmark.audit.Subject;
import org.keelmark.core.Database;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountChanged;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.rules.Discipline;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What the admin does: organisations, accounts, roles and password links. */
@Service
@Transactional
public class Administration {
  private final Database db;
  private final Provisioning provisioning;
  private final PasswordLinks links;
  private final AccountRecord record;
  private final ApplicationEventPublisher events;

  Administration(
      Database db,
      Provisioning provisioning,
      PasswordLinks links,
      AccountRecord record,
      ApplicationEventPublisher events) {
    this.events = events;
    this.db = db;
    this.provisioning = provisioning;
    this.links = links;
    this.record = record;
  }

  public List<Organisation> organisations(Actor admin) {
    authorise(admin);
    return db.list(Organisation.class, "from Organisation order by lower(name)");
  }

  public Organisation addOrganisation(Actor admin, String name, Organisation.Kind kind) {
    lock(admin);
    Organisation organisation = provisioning.addOrganisation(name, kind);
    record.add(
        admin.person(), "organisation.added", "Added the " + kind.id() + " " + organisation.name());
    return organisation;
  }

  public Organisation rename(Actor admin, UUID organisationId, String name) {
    lock(admin);
    Organisation organisation = db.get(Organisation.class, organisationId);
    String before = organisation.name();
    provisioning.rename(organisation, name);
    record.add(
        admin.person(), "organisation.renamed", "Renamed " + before + " to " + organisation.name());
    return organisation;
  }

  /** The accounts whose name, user name, mail address or organisation holds the text. */
  public Paged<Account> accounts(Actor admin, String search, Paging paging) {
    authorise(admin);
    return db.page(
        Account.class,
        paging,
        "from Account a where locate(lower(?1), lower(a.name || ' ' || a.username || ' ' || a.email || ' ' || a.organisation.name)) > 0",
        "lower(a.organisation.name), lower(a.name), a.username",
        Texts.optionalLine(search, "The search"));
  }

  /** Makes an account, which its holder opens by choosing a password at the link. */
  public PasswordLink invite(Actor admin, AccountDetails details) {
    lock(admin);
    Account account = provisioning.addAccount(details, null);
    requireDiscipline(details);
    record.add(admin.person(), "account.invited", "Invited " + account.summary());
    return links.issue(admin.person(), account);
  }

  public Account change(
      Actor admin,
      UUID accountId,
      String name,
      String email,
      Set<Role> roles,
      Set<Discipline> disciplines) {
    Account account = lock(admin, accountId);
    if (!account.isLocal()) {
      throw RefusedException.conflict("This account is kept in Keycloak. Change it there.");
    }
    if (!roles.contains(Role.ADMIN)) {
      requireAnotherAdmin(account);
    }
    String before = account.summary();
    AccountDetails details =
        new AccountDetails(
            account.username(), name, email, account.organisation().id(), roles, disciplines);
    provisioning.change(account, details);
    requireDiscipline(details);
    record.add(
        admin.person(), "account.changed", "Changed " + before + "\nto " + account.summary());
    events.publishEvent(new AccountChanged(account));
    return account;
  }

  /** A new invitation or a reset. Any earlier link stops working; the password does not, yet. */
  public PasswordLink newLink(Actor admin, UUID accountId) {
    return links.issue(admin.person(), lock(admin, accountId));
  }

  public Account deactivate(Actor admin, UUID accountId) {
    Account account = lock(admin, accountId);
    if (account.isActive()) {
      requireAnotherAdmin(account);
      provisioning.deactivate(account);
      links.cancel(account);
      record.add(admin.person(), "account.deactivated", "Deactivated " + account.username());
      events.publishEvent(new AccountChanged(account));
    }
    return account;
  }

  public Account reactivate(Actor admin, UUID accountId) {
    Account account = lock(admin, accountId);
    if (!account.isActive()) {
      provisioning.reactivate(account);
      record.add(admin.person(), "account.reactivated", "Reactivated " + account.username());
    }
    return account;
  }

  /** The record of account acts, the newest first. */
  public Paged<AuditEntry> history(Actor admin, Paging paging) {
    authorise(admin);
    return db.page(
        AuditEntry.class,
        paging,
        "from AuditEntry where projectId = ?1",
        "position desc",
        Subject.ACCOUNTS.projectId());
  }

  private static void authorise(Actor admin) {
    admin.require("manage accounts", Role.ADMIN);
  }

  private void lock(Actor admin) {
    authorise(admin);
    provisioning.lock();
  }

  private Account lock(Actor admin, UUID accountId) {
    lock(admin);
    return db.get(Account.class, accountId);
  }

  private static void requireDiscipline(AccountDetails details) {
    if (details.roles().contains(Role.SURVEYOR) == details.disciplines().isEmpty()) {
      throw RefusedException.invalid(
          "A surveyor needs at least one discipline, and other roles have none.");
    }
  }

  /** An admin who has yet to accept an invitation does not count: the link may be lost. */
  private void requireAnotherAdmin(Account leaving) {
    if (leaving.actor().is(Role.ADMIN)
        && db
            .list(
                Account.class,
                "from Account where organisation = ?1 and active and id <> ?2",
                leaving.organisation(),
                leaving.id())
            .stream()
            .noneMatch(other -> other.actor().is(Role.ADMIN) && !other.isInvited())) {
      throw RefusedException.conflict(
          leaving.name() + " is the last admin who can sign in. Make someone else an admin first.");
    }
  }
}
