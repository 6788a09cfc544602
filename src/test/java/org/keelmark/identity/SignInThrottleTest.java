package org.keelmark.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.keelmark.support.TestServer;

@Tag("database")
class SignInThrottleTest {
  @Test
  void anAddressThatTriesManyNamesIsShutAlone() {
    SignInThrottle throttle = TestServer.bean(SignInThrottle.class);
    for (int i = 0; i < SignInThrottle.PER_ADDRESS; i++) {
      assertThat(throttle.admit("name" + i, "first address", false)).isTrue();
    }

    assertThat(throttle.admit("yard", "first address", true)).isFalse();
    assertThat(throttle.admit("yard", "second address", true)).isTrue();
  }
}
