package org.keelmark.storage;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.CurrentActor;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Enters each file in the ledger, and holds the uploader's organisation to its quota. */
@Component
class Quotas implements Admission {
  /** How long a node may go without hearing of what other nodes have taken in. */
  private static final Duration TRUSTED = Duration.ofMinutes(1);

  /** The ledger's sum at a moment, with what this node has taken in since. */
  private record Tally(long bytes, Instant summedAt) {}

  private final FileLedger ledger;
  private final CurrentActor current;
  private final Clock clock;
  private final long quota;
  private final Map<UUID, Tally> tallies = new HashMap<>();

  Quotas(
      FileLedger ledger,
      CurrentActor current,
      Clock clock,
      @Value("${keelmark.quota:500GB}") DataSize quota) {
    this.ledger = ledger;
    this.current = current;
    this.clock = clock;
    this.quota = quota.toBytes();
  }

  @Override
  public void uploaded(StoredFile file) {
    Optional<Actor> uploader = current.find();
    if (quota > 0) {
      uploader.ifPresent(actor -> charge(actor, file));
    }
    ledger.arriving(file, uploader.map(Actor::organisationId).orElse(null));
  }

  @Override
  public void made(StoredFile file) {
    ledger.arriving(file, null);
  }

  /** The tally spares a sum for each upload. Only a fresh sum refuses one. */
  private synchronized void charge(Actor actor, StoredFile file) {
    Instant now = clock.instant();
    Tally tally = tallies.get(actor.organisationId());
    if (tally == null
        || tally.summedAt().plus(TRUSTED).isBefore(now)
        || tally.bytes() + file.bytes() > quota) {
      tally = new Tally(ledger.bytesOf(actor.organisationId()), now);
    }
    if (tally.bytes() + file.bytes() > quota) {
      throw new RefusedException(
          HttpStatus.INSUFFICIENT_STORAGE,
          "%s (%s) was not stored: %s has used %s of its quota of %s. Ask the society's administrator to raise it."
              .formatted(
                  file.name(),
                  Texts.size(file.bytes()),
                  actor.organisationName(),
                  Texts.size(tally.bytes()),
                  Texts.size(quota)));
    }
    tallies.put(actor.organisationId(), new Tally(tally.bytes() + file.bytes(), tally.summedAt()));
  }
}
