package org.keelmark.storage;

import org.keelmark.pdf.PdfCheck;
import org.springframework.stereotype.Component;

/** Keeps each new drawing's warnings, and orders its preview. */
@Component
class DrawingArrivals implements DrawingListener {
  private final DrawingChecks checks;
  private final Previews previews;

  DrawingArrivals(DrawingChecks checks, Previews previews) {
    this.checks = checks;
    this.previews = previews;
  }

  @Override
  public void stored(StoredFile drawing, PdfCheck.Result found) {
    checks.keep(drawing, found);
    previews.uploaded(drawing);
  }
}
