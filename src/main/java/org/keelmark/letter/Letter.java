package org.keelmark.letter;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.Json;
import org.keelmark.pdf.LetterContent;
import org.keelmark.project.OfProject;
import org.keelmark.storage.StoredFile;
import org.keelmark.submission.Revision;

/** A decision's letter. Its number and content are fixed at issue; its PDFs are made just after. */
@Entity
public class Letter extends OfProject {
  private UUID revisionId;
  private String number;

  /** The unguessable part of the address in the QR code. */
  private String token;

  private String content;
  @Embedded private @Nullable StoredFile file;
  @Embedded private @Nullable StoredFile stamped;

  protected Letter() {}

  Letter(Revision revision, String token, LetterContent content) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.number = content.number();
    this.token = token;
    this.content = Json.write(content);
  }

  void printed(StoredFile letterFile, StoredFile stampedCopy) {
    file = letterFile;
    stamped = stampedCopy;
  }

  public UUID revisionId() {
    return revisionId;
  }

  public String number() {
    return number;
  }

  public String token() {
    return token;
  }

  public LetterContent content() {
    return Json.read(content, LetterContent.class);
  }

  public Optional<StoredFile> file() {
    return Optional.ofNullable(file);
  }

  public Optional<StoredFile> stamped() {
    return Optional.ofNullable(stamped);
  }
}
