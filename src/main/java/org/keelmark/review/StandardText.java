package org.keelmark.review;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Stored;
import org.keelmark.core.Texts;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Person;
import org.keelmark.identity.Role;

/** Wording that the society's surveyors reuse in comments and conditions. */
@Entity
public class StandardText extends Stored {
  private String text;
  private String clause;
  @Embedded private Person author;

  protected StandardText() {}

  StandardText(@Nullable String text, @Nullable String clause, Person author) {
    this.text = Texts.paragraphs(text, "The text");
    this.clause = Texts.optionalLine(clause, "The clause");
    this.author = author;
  }

  public boolean isRemovableBy(Actor actor) {
    return author.is(actor) || actor.is(Role.LEAD);
  }

  public String text() {
    return text;
  }

  public String clause() {
    return clause;
  }

  public Person author() {
    return author;
  }
}
