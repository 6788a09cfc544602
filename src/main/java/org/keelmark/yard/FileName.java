package org.keelmark.yard;

import java.util.Collection;
import java.util.List;

/**
 * What a file's name proposes for its drawing. A part that the name does not give is empty.
 *
 * @param label the revision
 */
public record FileName(String number, String label, String title) {
  /** Reads a name in the light of the drawing numbers that the project has already. */
  public static FileName parse(String fileName, Collection<String> knownNumbers) {
    return NameReader.read(fileName, new Numbering(knownNumbers, List.of(), false)).name();
  }
}
