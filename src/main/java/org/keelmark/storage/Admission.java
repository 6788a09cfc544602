package org.keelmark.storage;

/** What a file goes through just before it is put into the store. */
interface Admission {
  /** A user's file, which may be refused. */
  void uploaded(StoredFile file);

  /** A file that the application has made, such as a letter. */
  void made(StoredFile file);
}
