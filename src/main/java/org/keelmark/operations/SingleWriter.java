package org.keelmark.operations;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Lets one thread at a time write to H2, from its first change until its transaction ends. Readers
 * never wait.
 *
 * <p>A commit makes H2 save its tables and undo logs one after another. What a second transaction
 * changes meanwhile is saved in some of them and not in others, and if the process dies before the
 * next save, that transaction is left half done.
 */
final class SingleWriter extends DelegatingDataSource {
  private final Lock turn = new ReentrantLock(true);
  private final Duration patience;

  SingleWriter(DataSource h2, Duration patience) {
    super(h2);
    this.patience = patience;
  }

  @Override
  public Connection getConnection() throws SQLException {
    return new Guard(super.getConnection()).guarded;
  }

  /** H2 records a row's lock as it does a change. */
  private static boolean onlyReads(String sql) {
    String words = sql.stripLeading().toLowerCase(Locale.ROOT);
    return words.startsWith("select") && !words.contains("for update");
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            SingleWriter.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) ->
                method.getName().equals("equals")
                    ? self == arguments[0]
                    : handler.invoke(self, method, arguments)));
  }

  private static Object call(Object target, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static Optional<String> sql(Object @Nullable [] arguments) {
    return arguments != null && arguments[0] instanceof String sql
        ? Optional.of(sql)
        : Optional.empty();
  }

  /** One connection, and whether it has the turn. */
  private final class Guard {
    private final Connection connection;
    private final Connection guarded = proxy(Connection.class, this::onConnection);
    private boolean writing;

    Guard(Connection connection) {
      this.connection = connection;
    }

    private Object onConnection(Object self, Method method, Object @Nullable [] arguments)
        throws Throwable {
      try {
        Object result = call(connection, method, arguments);
        return result instanceof Statement statement
            ? guard(method.getReturnType(), statement, sql(arguments).orElse(""))
            : result;
      } finally {
        if (writing && endsTransaction(method, arguments)) {
          leave();
        }
      }
    }

    private static boolean endsTransaction(Method method, Object @Nullable [] arguments) {
      return switch (method.getName()) {
        case "commit", "close" -> true;
        // With an argument, it only goes back to a savepoint.
        case "rollback" -> arguments == null;
        case "setAutoCommit" -> arguments != null && arguments[0].equals(true);
        default -> false;
      };
    }

    private Object guard(Class<?> type, Statement statement, String prepared) {
      return proxy(
          type,
          (self, method, arguments) -> {
            if (method.getName().equals("getConnection")) {
              return guarded;
            }
            if (writing
                || !method.getName().startsWith("execute")
                || onlyReads(sql(arguments).orElse(prepared))) {
              return call(statement, method, arguments);
            }
            boolean commitsItself = connection.getAutoCommit();
            enter();
            try {
              return call(statement, method, arguments);
            } finally {
              if (commitsItself) {
                leave();
              }
            }
          });
    }

    private void enter() throws SQLException {
      try {
        writing = turn.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new SQLException("Interrupted while waiting to write to H2", e);
      }
      if (!writing) {
        throw new SQLTimeoutException(
            "Another transaction has been writing to H2 for " + patience.toSeconds() + " s");
      }
    }

    private void leave() {
      writing = false;
      turn.unlock();
    }
  }
}
