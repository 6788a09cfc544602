package org.keelmark.project;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What is entered about a hull.
 *
 * @param number the yard's hull number
 * @param name the ship's name, once she has one
 * @param contractDate her own, if she was not ordered under the project's contract
 * @param keelLaid the day on which her keel was laid, or is to be
 */
public record HullDetails(
    String number,
    @Nullable String name,
    @Nullable String imoNumber,
    @Nullable LocalDate seaTrials,
    @Nullable LocalDate delivery,
    @Nullable LocalDate contractDate,
    @Nullable LocalDate keelLaid) {
  /** A hull whose keel is not known to be laid. */
  public HullDetails(
      String number,
      @Nullable String name,
      @Nullable String imoNumber,
      @Nullable LocalDate seaTrials,
      @Nullable LocalDate delivery,
      @Nullable LocalDate contractDate) {
    this(number, name, imoNumber, seaTrials, delivery, contractDate, null);
  }

  /** A hull under the project's own contract. */
  public HullDetails(
      String number,
      @Nullable String name,
      @Nullable String imoNumber,
      @Nullable LocalDate seaTrials,
      @Nullable LocalDate delivery) {
    this(number, name, imoNumber, seaTrials, delivery, null);
  }

  public static HullDetails numbered(String number) {
    return new HullDetails(number, "", "", null, null);
  }
}
