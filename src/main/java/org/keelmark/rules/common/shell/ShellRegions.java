package org.keelmark.rules.common.shell;

import java.util.Optional;
import java.util.function.Function;
import org.keelmark.rules.Datasheet;

/** A hull calculator that can tell a plate's region from where the plate is. */
public interface ShellRegions {

  /**
   * For the ship of this datasheet, the id of the weakest {@code region} that serves everywhere the
   * plate lies; nothing if the datasheet does not fix the regions.
   */
  Function<Rectangle, Optional<String>> regions(Datasheet ship);
}
