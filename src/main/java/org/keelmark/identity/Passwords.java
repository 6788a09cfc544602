package org.keelmark.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.keelmark.core.Hashes;
import org.keelmark.core.RefusedException;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Checks and sets the passwords of local accounts. */
@Component
public class Passwords implements AuthenticationProvider {
  public static final int SHORTEST = 12;

  /** All that bcrypt reads. */
  private static final int MOST_BYTES = 72;

  private final Directory directory;
  private final SignInThrottle throttle;
  private final PasswordEncoder encoder;

  /** Checked when there is no account, so that the time taken does not tell which names exist. */
  private final String decoy;

  Passwords(Directory directory, SignInThrottle throttle, PasswordEncoder encoder) {
    this.directory = directory;
    this.throttle = throttle;
    this.encoder = encoder;
    this.decoy = encoder.encode(Hashes.secret());
  }

  /** Sets the password in the caller's transaction, which ends the account's sessions. */
  public void set(Account account, String password) {
    if (!account.isLocal()) {
      throw RefusedException.conflict("This account's password is kept in Keycloak.");
    }
    if (password.codePointCount(0, password.length()) < SHORTEST) {
      throw RefusedException.invalid("The password needs at least " + SHORTEST + " characters.");
    }
    if (password.getBytes(UTF_8).length > MOST_BYTES) {
      throw RefusedException.invalid("The password is longer than " + MOST_BYTES + " bytes.");
    }
    if (password.equalsIgnoreCase(account.username()) || password.chars().distinct().count() < 5) {
      throw RefusedException.invalid(
          "The password is too easy to guess. Use a few unrelated words.");
    }
    account.changePassword(encoder.encode(password));
    throttle.forget(account.username());
  }

  /**
   * Asks a signed-in user for their password again, under the same throttle. Call it outside a
   * transaction, which the refusal would roll back together with the count.
   */
  public void confirm(String username, String password) {
    try {
      check(username, password, "session of " + username);
    } catch (LockedException throttled) {
      throw new RefusedException(
          HttpStatus.TOO_MANY_REQUESTS,
          "Too many attempts have failed. Wait " + SignInThrottle.WINDOW.toMinutes() + " minutes.");
    } catch (BadCredentialsException wrong) {
      throw RefusedException.invalid("The current password is wrong.");
    }
  }

  @Override
  public Authentication authenticate(Authentication request) {
    String address =
        request.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
    Account account = check(request.getName(), String.valueOf(request.getCredentials()), address);
    return UsernamePasswordAuthenticationToken.authenticated(account.session(), "", List.of());
  }

  @Override
  public boolean supports(Class<?> type) {
    return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
  }

  private Account check(String username, String password, String address) {
    if (!throttle.isShut(username, address)) {
      // PostgreSQL refuses a NUL in a query; no user name holds one.
      Optional<Account> account =
          username.indexOf(0) < 0 ? directory.account(username) : Optional.empty();
      boolean right =
          encoder.matches(password, account.flatMap(Account::passwordHash).orElse(decoy));
      if (throttle.admit(username, address, right)) {
        return account
            .filter(found -> right)
            .orElseThrow(() -> new BadCredentialsException("Wrong user name or password"));
      }
    }
    throw new LockedException("Too many attempts");
  }
}
