package org.keelmark.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.keelmark.core.RefusedException;

/** Asserts that a service refuses an act. */
public final class Refusals {
  private Refusals() {}

  public static void refused(int status, String words, ThrowingCallable act) {
    assertThatThrownBy(act)
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            RefusedException.class,
            refusal -> assertThat(refusal.status().value()).isEqualTo(status));
  }

  public static void notFound(ThrowingCallable act) {
    refused(404, "nothing at this address", act);
  }
}
