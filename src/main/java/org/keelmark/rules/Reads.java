package org.keelmark.rules;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * What one run of a calculator looked at. Cells go by their numbers.
 *
 * @param figures the cells whose given values were read
 * @param blanks the empty cells that were looked at
 * @param tested those of the blanks that the calculator tells apart from their defaults
 * @param tables the ids of the tables whose rows were asked for
 */
record Reads(BitSet figures, BitSet blanks, BitSet tested, Set<String> tables) {
  Reads() {
    this(new BitSet(), new BitSet(), new BitSet(), new HashSet<>());
  }

  /** Counts a cell as looked at in the same ways as another. */
  void copy(int from, int to) {
    for (BitSet cells : new BitSet[] {figures, blanks, tested}) {
      if (cells.get(from)) {
        cells.set(to);
      }
    }
  }
}
