package org.keelmark.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands before a test's server on loopback, notes what is sent to it, and can fall silent. */
public final class Relay implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final ServerSocket door = new ServerSocket(0, 50, LOOPBACK);
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private volatile boolean silent;

  public Relay(int serverPort) throws IOException {
    threads.execute(
        () -> {
          try {
            while (true) {
              Socket client = door.accept();
              sockets.add(client);
              Socket server = new Socket(LOOPBACK, serverPort);
              sockets.add(server);
              threads.execute(() -> carry(client, server, sent));
              threads.execute(() -> carry(server, client, new ByteArrayOutputStream()));
            }
          } catch (IOException closed) {
            // The test is over.
          }
        });
  }

  public int port() {
    return door.getLocalPort();
  }

  public String sent() {
    return sent.toString(ISO_8859_1);
  }

  /** Keeps every connection open and carries nothing more, as a lost network does. */
  public void fallSilent() {
    silent = true;
  }

  private void carry(Socket from, Socket to, ByteArrayOutputStream copy) {
    byte[] buffer = new byte[8192];
    try (to) {
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
        if (!silent) {
          copy.write(buffer, 0, count);
          to.getOutputStream().write(buffer, 0, count);
        }
      }
    } catch (IOException closed) {
      // One side has hung up.
    }
  }

  @Override
  public void close() throws IOException {
    door.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdown();
  }
}
