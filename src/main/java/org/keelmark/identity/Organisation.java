package org.keelmark.identity;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.keelmark.core.Stored;
import org.keelmark.core.Texts;
import org.keelmark.rules.Choice;

/** The society, a yard or designer, or an owner. */
@Entity
public class Organisation extends Stored {
  /** An installation has one society. */
  public enum Kind implements Choice {
    SOCIETY,
    YARD,
    OWNER
  }

  private String name;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  protected Organisation() {}

  Organisation(String name, Kind kind) {
    this.name = Texts.line(name, "The organisation's name");
    this.kind = kind;
  }

  void rename(String newName) {
    name = newName;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }
}
