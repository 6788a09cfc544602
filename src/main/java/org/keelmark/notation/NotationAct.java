package org.keelmark.notation;

import org.keelmark.rules.Choice;

/** What a lead can do with a notation on a hull. */
public enum NotationAct implements Choice {
  ASSIGN("assigned", NotationStatus.ASSIGNED),
  SUSPEND("suspended", NotationStatus.SUSPENDED),
  REINSTATE("reinstated", NotationStatus.ASSIGNED),
  WITHDRAW("withdrawn", NotationStatus.WITHDRAWN);

  private final String participle;
  private final NotationStatus result;

  NotationAct(String participle, NotationStatus result) {
    this.participle = participle;
    this.result = result;
  }

  public boolean isOpenTo(NotationStatus status) {
    return switch (this) {
      case ASSIGN -> !status.isHeld();
      case SUSPEND -> status == NotationStatus.ASSIGNED;
      case REINSTATE -> status == NotationStatus.SUSPENDED;
      case WITHDRAW -> status.isHeld();
    };
  }

  /** Whether it puts the notation in force, which needs everything outstanding to be settled. */
  public boolean grants() {
    return result == NotationStatus.ASSIGNED;
  }

  String participle() {
    return participle;
  }

  NotationStatus result() {
    return result;
  }
}
