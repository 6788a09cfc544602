package org.keelmark.datasheet;

import java.util.Locale;
import org.keelmark.rules.InvalidDatasheetException;

/** The most that is read. Anything larger is refused before it is parsed. */
public final class Limits {
  public static final int FILE_BYTES = 20 << 20;

  /** Of one datasheet, in the browser and the API. */
  public static final int FILES = 12;

  static final int UNZIPPED_BYTES = 30 << 20;

  /** Of all the sheets of a workbook together, or of one text file. */
  static final int CELLS = 1_000_000;

  /** A workbook is held in memory at some 600 bytes a cell, so it is allowed fewer. */
  static final int WORKBOOK_CELLS = 250_000;

  /** As in Excel. */
  static final int CELL_CHARACTERS = 32_767;

  static final int ROWS = 50_000;
  static final int COLUMNS = 256;

  /** How far down a sheet the header may stand. */
  static final int TITLE_ROWS = 50;

  private Limits() {}

  /** Why a file is too large, to show to the user. */
  public static String fileTooLarge() {
    return "The file is larger than the limit of " + (FILE_BYTES >> 20) + " MB for a datasheet.";
  }

  static InvalidDatasheetException exceeded(String place, int limit, String what) {
    return new InvalidDatasheetException(
        place,
        String.format(Locale.UK, "There are more than %,d %s, which is the limit.", limit, what));
  }
}
