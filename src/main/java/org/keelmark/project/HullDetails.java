package org.keelmark.project;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is entered about a hull.
 *
 * @param number the yard's hull number
 * @param name the ship's name, once she has one
 */
public record HullDetails(
    String number,
    @Nullable String name,
    @Nullable String imoNumber,
    @Nullable LocalDate seaTrials,
    @Nullable LocalDate delivery) {

  public static HullDetails numbered(String number) {
    return new HullDetails(number, "", "", null, null);
  }
}
