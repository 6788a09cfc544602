package org.keelmark.submission;

import jakarta.persistence.Entity;
import java.util.Locale;
import java.util.UUID;
import org.keelmark.project.OfProject;

/** A drawing number within a project. Its revisions carry everything else. */
@Entity
public class Document extends OfProject {
  private String numberKey;

  protected Document() {}

  Document(UUID projectId, String number) {
    super(projectId);
    this.numberKey = key(number);
  }

  /** Drawing numbers that differ only in letter case are the same. */
  public static String key(String number) {
    return number.toUpperCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return numberKey;
  }
}
