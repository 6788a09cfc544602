package org.keelmark.search;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;

/** A word that a drawing's file holds. */
@Entity
@IdClass(DrawingKeyword.Key.class)
class DrawingKeyword {
  record Key(String keyword, String sha256) implements Serializable {}

  @Id
  @Column(name = "keyword")
  private String keyword;

  @Id
  @Column(name = "sha256")
  private String sha256;

  protected DrawingKeyword() {}

  DrawingKeyword(String keyword, String sha256) {
    this.keyword = keyword;
    this.sha256 = sha256;
  }

  Key key() {
    return new Key(keyword, sha256);
  }
}
