package org.keelmark.core;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A series of numbers without gaps: a number is used only if its transaction commits. */
@Entity
public class Counter {
  @Id private String name;
  private int lastNumber;

  protected Counter() {}

  private Counter(String name) {
    this.name = name;
  }

  /** The series' next number. Its first use must be under a lock that the caller holds. */
  public static int next(Database db, String series) {
    Counter counter = db.lock(Counter.class, series).orElseGet(() -> db.add(new Counter(series)));
    return ++counter.lastNumber;
  }

  @Override
  public String toString() {
    return name + " " + lastNumber;
  }
}
