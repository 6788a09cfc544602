package org.keelmark.drawing;

/**
 * A row's id, from one character of a phrase up to another.
 *
 * @param oblique whether something else may be meant, as in "C7-S", "DETAIL C7" or "BKT ON C7"
 */
record Mention(Entry row, Phrase phrase, int start, int end, boolean oblique) {
  /** Whether the phrase is just "DETAIL C7". */
  boolean isCaption() {
    return oblique && after().isBlank() && before().matches("(?i)DET(?:AIL)?[ .:-]+");
  }

  String before() {
    return phrase.text().substring(0, start);
  }

  String after() {
    return phrase.text().substring(end);
  }

  /** A number or a single letter names a row only in a table's column of ids. */
  boolean needsTable() {
    return row.id.length() < 2 || row.id.chars().noneMatch(Character::isLetter);
  }

  /** The words of the id alone. */
  Place place() {
    Place place = null;
    int at = 0;
    for (Word word : phrase.words()) {
      if (at < end && at + word.text().length() > start) {
        place = place == null ? word.place() : place.with(word.place());
      }
      at += word.text().length() + 1;
    }
    return place == null ? phrase.place() : place;
  }
}
