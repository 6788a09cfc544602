package org.keelmark.storage;

import org.keelmark.pdf.PdfCheck;

/** Is told of each drawing once it has been accepted and stored. */
interface DrawingListener {
  void stored(StoredFile drawing, PdfCheck.Result found);
}
