package org.keelmark.core;

import java.util.UUID;

/** The addresses of pages and downloads, so that one feature can point at another's. */
public final class Links {
  private Links() {}

  public static String project(UUID id) {
    return "projects/" + id;
  }

  public static String project(UUID id, String tab) {
    return project(id) + "/" + tab;
  }

  public static String draft(UUID id) {
    return "drafts/" + id;
  }

  public static String revision(UUID id) {
    return "revisions/" + id;
  }

  public static String revision(UUID id, String panel) {
    return revision(id) + "/" + panel;
  }

  /** A download of the API, for a signed-in browser. */
  public static String download(String apiPath) {
    return "files/" + apiPath;
  }

  public static String drawing(UUID revisionId) {
    return download(revision(revisionId, "file"));
  }
}
