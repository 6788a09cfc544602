package org.keelmark.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.keelmark.pdf.PdfCheck;

/** What was found in a PDF when it arrived. It is never worked out again. */
@Entity
class DrawingCheck {
  /** The file's SHA-256. */
  @Id private String id;

  private int pages;

  /** One on each line. */
  private String warnings;

  protected DrawingCheck() {}

  DrawingCheck(String sha256, PdfCheck.Result result) {
    this.id = sha256;
    this.pages = result.pages();
    this.warnings = String.join("\n", result.warnings());
  }

  PdfCheck.Result result() {
    return new PdfCheck.Result(pages, warnings.lines().toList());
  }
}
