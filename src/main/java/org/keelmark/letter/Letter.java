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

/**
 * The letter of a decision or an extension. Its number and content are fixed at issue; its PDFs are
 * made just after.
 */
@Entity
public class Letter extends OfProject {
  /** For a query: by their serial numbers, the newest first. */
  static final String NEWEST_FIRST = "length(number) desc, number desc";

  private @Nullable UUID revisionId;
  private String number;

  /** The unguessable part of the address in the QR code. */
  private String token;

  private String content;
  @Embedded private @Nullable StoredFile file;
  @Embedded private @Nullable StoredFile stamped;

  protected Letter() {}

  Letter(UUID projectId, @Nullable UUID revisionId, String token, LetterContent content) {
    super(projectId);
    this.revisionId = revisionId;
    this.number = content.number();
    this.token = token;
    this.content = Json.write(content);
  }

  /** Fills in the head of the record, which is known only once the record holds the rest. */
  void sealed(String head) {
    content = content.replace("\"auditHead\":\"\"", "\"auditHead\":\"" + head + "\"");
  }

  void signed(StoredFile letterFile) {
    file = letterFile;
  }

  void stampedOn(StoredFile stampedCopy) {
    stamped = stampedCopy;
  }

  /** Null for an extension letter, whose content names its revisions. */
  public @Nullable UUID revisionId() {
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
