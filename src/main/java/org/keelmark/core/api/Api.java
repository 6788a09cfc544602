package org.keelmark.core.api;

import jakarta.servlet.http.HttpServletRequest;

/** Where routes live. */
public final class Api {
  /** Routes for programs, which send a bearer token. */
  public static final String V1 = "/api/v1";

  /** The same downloads for a browser, which sends its session. */
  public static final String FILES = "/files";

  /**
   * Room, beyond the upload limit, for the datasheet and the other parts that travel with a file.
   */
  public static final long ENVELOPE = 1 << 20;

  private Api() {}

  /** Whether the request is for anything under {@code /api}. */
  public static boolean isFor(HttpServletRequest request) {
    return (request.getRequestURI() + "/").startsWith(request.getContextPath() + "/api/");
  }
}
