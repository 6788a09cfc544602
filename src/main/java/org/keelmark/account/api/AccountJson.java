package org.keelmark.account.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.UUID;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;

/** An account. Its status is {@code active}, {@code invited} or {@code deactivated}. */
record AccountJson(
    UUID id,
    @JsonUnwrapped AccountDetails details,
    String organisation,
    String status,
    boolean local) {
  static AccountJson of(Account account) {
    String open = account.isInvited() ? "invited" : "active";
    return new AccountJson(
        account.id(),
        account.details(),
        account.organisation().name(),
        account.isActive() ? open : "deactivated",
        account.isLocal());
  }
}
