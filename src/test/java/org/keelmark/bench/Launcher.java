package org.keelmark.bench;

import java.lang.reflect.InvocationTargetException;

/** Runs one benchmark, then ends the JVM, which the benchmark's servers would keep alive. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    try {
      Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException failure) {
      failure.getCause().printStackTrace(System.err);
      System.exit(1);
    }
    System.exit(0);
  }
}
