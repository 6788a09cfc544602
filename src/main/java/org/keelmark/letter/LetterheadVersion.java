package org.keelmark.letter;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Stored;
import org.keelmark.pdf.LetterContent;
import org.keelmark.storage.StoredFile;

/**
 * What the society put on its letters from one change to the next. Earlier ones keep their logos in
 * the store.
 */
@Entity
public class LetterheadVersion extends Stored {
  @SuppressWarnings("UnusedVariable") // Queries order by it.
  private int position;

  private String address = "";
  private String standingWords = "";
  @Embedded private @Nullable StoredFile logo;

  protected LetterheadVersion() {}

  LetterheadVersion(int position, String address, String standingWords, @Nullable StoredFile logo) {
    this.position = position;
    this.address = address;
    this.standingWords = standingWords;
    this.logo = logo;
  }

  public String address() {
    return address;
  }

  public String standingWords() {
    return standingWords;
  }

  public Optional<StoredFile> logo() {
    return Optional.ofNullable(logo);
  }

  LetterContent.Letterhead printed() {
    return new LetterContent.Letterhead(
        address, standingWords, logo().map(StoredFile::sha256).orElse(null));
  }
}
