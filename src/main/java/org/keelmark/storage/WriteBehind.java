package org.keelmark.storage;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/**
 * Writes a new file, and has the disk take it while the rest is still arriving. The flush that ends
 * a large upload then has little left to do.
 */
final class WriteBehind extends OutputStream {
  private static final long STRIDE = 32L << 20;

  private final FileChannel channel;
  private Future<?> flushing = CompletableFuture.completedFuture(null);
  private long unflushed;

  WriteBehind(Path file) throws IOException {
    channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
      unflushed += channel.write(rest);
    }
    if (unflushed >= STRIDE && flushing.isDone()) {
      awaitFlush();
      unflushed = 0;
      FutureTask<Void> next =
          new FutureTask<>(
              () -> {
                channel.force(false);
                return null;
              });
      new Thread(next, "write-behind").start();
      flushing = next;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      awaitFlush();
    }
  }

  /** The system reports a failed flush only once, so none may pass unseen. */
  private void awaitFlush() throws IOException {
    try {
      flushing.get();
    } catch (ExecutionException e) {
      throw new IOException("The disk did not take the file", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
