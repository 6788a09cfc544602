package org.keelmark.demo;

import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.rules.Discipline;

/** The demo's fictional organisations and people. Each has the token {@code demo-<account>}. */
enum DemoAccounts {
  YARD("Yara Sample", "Example Shipyard", Role.YARD, "Submit drawings and see the pre-check"),
  SURVEYOR("Sam Placeholder", DemoAccounts.SOCIETY, Role.SURVEYOR, "Review, comment and decide"),
  LEAD(
      "Lee Specimen",
      DemoAccounts.SOCIETY,
      Role.LEAD,
      "Open projects, verify and assign notations"),
  OWNER("Olive Model", "Imaginary Shipping", Role.OWNER, "Follow each notation of the fleet"),
  SITE("Sid Mock", DemoAccounts.SOCIETY, Role.SITE_SURVEYOR, "Close survey items on each hull"),
  YARD2("Yusuf Dummy", "Another Example Yard", Role.YARD, "Another yard, which sees none of this"),
  ADMIN("Ada Template", DemoAccounts.SOCIETY, Role.ADMIN, "Manage accounts");

  static final String PASSWORD = "demo";
  private static final String SOCIETY = "Fictional Register of Shipping";

  private final String person;
  private final String organisation;
  private final Role role;
  private final String purpose;

  DemoAccounts(String person, String organisation, Role role, String purpose) {
    this.person = person;
    this.organisation = organisation;
    this.role = role;
    this.purpose = purpose;
  }

  String username() {
    return name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return this == YARD2 ? "Other yard" : role.label();
  }

  String purpose() {
    return purpose;
  }

  static void createAll(Provisioning provisioning, String passwordHash, Instant tokensExpire) {
    Map<String, Organisation> organisations = new HashMap<>();
    for (DemoAccounts each : values()) {
      Organisation home =
          organisations.computeIfAbsent(
              each.organisation, name -> provisioning.addOrganisation(name, each.role.home()));
      Set<Discipline> disciplines = each == SURVEYOR ? EnumSet.allOf(Discipline.class) : Set.of();
      Account account =
          provisioning.addAccount(
              new AccountDetails(
                  each.username(),
                  each.person,
                  each.username() + "@demo.invalid",
                  home.id(),
                  Set.of(each.role),
                  disciplines),
              passwordHash);
      provisioning.addToken(account.id(), "Demo", "demo-" + each.username(), tokensExpire);
    }
  }
}
