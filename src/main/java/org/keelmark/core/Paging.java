package org.keelmark.core;

import java.util.List;

/** Which page of a list is wanted. Pages count from 0. */
public record Paging(int page, int size) {
  public static final int LARGEST = 500;
  public static final Paging FIRST = new Paging(0, LARGEST);

  public Paging {
    if (page < 0 || page > 1_000_000 || size < 1 || size > LARGEST) {
      throw RefusedException.invalid(
          "page must be from 0 to 1000000, and size from 1 to " + LARGEST + ".");
    }
  }

  public int offset() {
    return page * size;
  }

  /** This page of a list that is already in memory. */
  public <T> Paged<T> of(List<T> all) {
    return new Paged<>(all.stream().skip(offset()).limit(size).toList(), page, size, all.size());
  }
}
