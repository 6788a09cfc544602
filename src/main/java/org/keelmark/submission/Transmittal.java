package org.keelmark.submission;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Locale;
import org.keelmark.core.Texts;
import org.keelmark.identity.Person;
import org.keelmark.project.OfProject;
import org.keelmark.project.Project;

/** The numbered package in which revisions were sent. */
@Entity
public class Transmittal extends OfProject {
  private String number;
  @Embedded private Person sender;
  private Instant sentAt;
  private String note;

  protected Transmittal() {}

  Transmittal(Project project, int serial, Person sender, Instant sentAt, String note) {
    super(project.id());
    this.number = String.format(Locale.ROOT, "%s-T%03d", project.code(), serial);
    this.sender = sender;
    this.sentAt = sentAt;
    this.note = Texts.optionalParagraphs(note, "The note");
  }

  public String number() {
    return number;
  }

  public Person sender() {
    return sender;
  }

  public Instant sentAt() {
    return sentAt;
  }

  public String note() {
    return note;
  }
}
