package org.keelmark.demo;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.keelmark.core.AdjustableClock;
import org.keelmark.identity.Provisioning;
import org.keelmark.notification.Notifications;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills an empty demo, in one transaction and before the server takes its first request. */
@Component
@ConditionalOnBooleanProperty("keelmark.demo")
class DemoSeeder implements SmartInitializingSingleton {
  private final Provisioning provisioning;
  private final PasswordEncoder passwords;
  private final AdjustableClock clock;
  private final TransactionTemplate transaction;
  private final Notifications notifications;
  private final Stage stage;
  private final List<DemoStory> stories;

  DemoSeeder(
      Provisioning provisioning,
      PasswordEncoder passwords,
      AdjustableClock clock,
      TransactionTemplate transaction,
      Notifications notifications,
      Stage stage,
      List<DemoStory> stories) {
    this.notifications = notifications;
    this.provisioning = provisioning;
    this.passwords = passwords;
    this.clock = clock;
    this.transaction = transaction;
    this.stage = stage;
    this.stories = stories;
  }

  @Override
  public void afterSingletonsInstantiated() {
    if (provisioning.hasAccounts()) {
      return;
    }
    try {
      transaction.executeWithoutResult(
          status -> {
            DemoAccounts.createAll(
                provisioning,
                passwords.encode(DemoAccounts.PASSWORD),
                clock.instant().plus(Duration.ofDays(36_500)));
            stories.forEach(story -> story.tell(stage));
          });
    } finally {
      clock.setOffset(Duration.ZERO);
    }
    // What is past has been read, so the bell shows what the visitor does next.
    Stream.of(DemoAccounts.values()).map(stage::as).forEach(notifications::markSeen);
  }
}
