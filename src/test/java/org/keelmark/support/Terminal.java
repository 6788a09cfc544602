package org.keelmark.support;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.keelmark.cli.Main;

/** Runs the command line in this process, and keeps all that it prints. */
public final class Terminal {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** Gives the exit code. */
  public int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  public String out() {
    return out.toString();
  }

  public String err() {
    return err.toString();
  }
}
