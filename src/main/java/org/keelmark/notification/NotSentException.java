package org.keelmark.notification;

/** A mail did not go. The message tells the admin why. */
final class NotSentException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 500;

  private final String reason;
  private final boolean permanent;

  private NotSentException(String reason, boolean permanent) {
    String line = reason.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    this.reason = line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line;
    this.permanent = permanent;
  }

  /** Another attempt would end the same way. */
  static NotSentException forGood(String reason) {
    return new NotSentException(reason, true);
  }

  static NotSentException forNow(String reason) {
    return new NotSentException(reason, false);
  }

  boolean isPermanent() {
    return permanent;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
