package org.keelmark.core.api;

/** Where routes live. */
public final class Api {
  /** Routes for programs, which send a bearer token. */
  public static final String V1 = "/api/v1";

  /** The same downloads for a browser, which sends its session. */
  public static final String FILES = "/files";

  private Api() {}
}
