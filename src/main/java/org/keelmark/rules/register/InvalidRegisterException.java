package org.keelmark.rules.register;

/** A register file cannot be used. The message names the file, the entry and the fault. */
public final class InvalidRegisterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidRegisterException(String place, String fault) {
    super(place + ": " + fault);
  }
}
