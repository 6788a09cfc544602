package org.keelmark.letter;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.audit.Audience;
import org.keelmark.audit.AuditTrail;
import org.keelmark.audit.Subject;
import org.keelmark.core.Counter;
import org.keelmark.core.Database;
import org.keelmark.core.RefusedException;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Provisioning;
import org.keelmark.identity.Role;
import org.keelmark.project.ProjectAccess;
import org.keelmark.storage.StoredFile;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The society's address, logo and standing words. A letter keeps those of its own day. */
@Service
@Transactional
public class Letterheads {
  private static final int ADDRESS_LINES = 6;
  private static final int ADDRESS_LENGTH = 500;

  private final Database db;
  private final Provisioning provisioning;
  private final ProjectAccess access;
  private final Logos logos;
  private final AuditTrail audit;

  Letterheads(
      Database db, Provisioning provisioning, ProjectAccess access, Logos logos, AuditTrail audit) {
    this.db = db;
    this.provisioning = provisioning;
    this.access = access;
    this.logos = logos;
    this.audit = audit;
  }

  @Transactional(readOnly = true)
  public LetterheadVersion get(Actor actor) {
    authorise(actor);
    return present(db);
  }

  public LetterheadVersion word(
      Actor actor, @Nullable String address, @Nullable String standingWords) {
    LetterheadVersion before = lock(actor);
    String postal = Texts.optionalParagraphs(address, "The address");
    if (postal.lines().count() > ADDRESS_LINES || postal.length() > ADDRESS_LENGTH) {
      throw RefusedException.invalid(
          "The address can have %d lines and %d characters."
              .formatted(ADDRESS_LINES, ADDRESS_LENGTH));
    }
    String words = Texts.optionalParagraphs(standingWords, "The standing words");
    LetterheadVersion after =
        keep(
            actor,
            postal,
            words,
            before.logo().orElse(null),
            "Set the letters' address to \"%s\" and their standing words to \"%s\"."
                .formatted(postal, words));
    if (!words.equals(before.standingWords())) {
      tellReviews(actor);
    }
    return after;
  }

  /** The logo drawn afresh, so that a page never shows the upload itself. */
  @Transactional(readOnly = true)
  public byte[] logoAsPng(Actor actor) {
    return logos.png(get(actor).logo().orElseThrow(RefusedException::notFound));
  }

  /** Null takes the logo off. */
  public LetterheadVersion setLogo(Actor actor, @Nullable StoredFile logo) {
    authorise(actor);
    if (logo != null) {
      logos.require(logo);
    }
    LetterheadVersion before = lock(actor);
    return keep(
        actor,
        before.address(),
        before.standingWords(),
        logo,
        logo == null
            ? "Took the logo off the letters."
            : "Set the letters' logo to %s. SHA-256 %s.".formatted(logo.name(), logo.sha256()));
  }

  static LetterheadVersion present(Database db) {
    return db.first(LetterheadVersion.class, "from LetterheadVersion order by position desc")
        .orElseGet(LetterheadVersion::new);
  }

  /** A letter that waits for its verifier no longer reads as it was proposed. */
  private void tellReviews(Actor actor) {
    for (UUID projectId :
        db.list(
            UUID.class,
            "select distinct projectId from ReviewTask where status = OPEN and kind = VERIFICATION order by projectId")) {
      audit.record(
          actor.person(),
          access.lock(projectId).subject(),
          "letterhead.changed",
          Audience.SOCIETY,
          "Changed the standing words of the society's letters.");
    }
  }

  private LetterheadVersion keep(
      Actor actor, String address, String words, @Nullable StoredFile logo, String text) {
    LetterheadVersion version =
        db.add(new LetterheadVersion(Counter.next(db, "letterhead"), address, words, logo));
    audit.record(actor.person(), Subject.ACCOUNTS, "letterhead.set", Audience.SOCIETY, text);
    return version;
  }

  private LetterheadVersion lock(Actor actor) {
    authorise(actor);
    provisioning.lock();
    return present(db);
  }

  private static void authorise(Actor actor) {
    actor.require("set the letterhead", Role.ADMIN, Role.LEAD);
  }
}
