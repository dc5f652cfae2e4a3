package org.convect.cli.shell;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.convect.cases.internal.io.InputErrors;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. A file is written under another name and takes its own only at {@link #commit},
 * so closing without that, or an interrupt, leaves what was there before.
 */
public final class OutputFile implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final OutputStream stream;
  private final boolean owned;
  private final @Nullable Path draft;
  private final @Nullable Path target;

  private OutputFile(OutputStream raw, boolean owned, @Nullable Path draft, @Nullable Path target) {
    this.stream = new BufferedOutputStream(raw, BUFFER);
    this.owned = owned;
    this.draft = draft;
    this.target = target;
  }

  /** Wraps standard output, which is never closed. */
  public static OutputFile of(OutputStream standard) {
    return new OutputFile(standard, false, null, null);
  }

  /** Starts a file. Through a symbolic link, it is the file linked to that is replaced. */
  public static OutputFile of(Path file) {
    if (Files.isDirectory(file)) {
      throw InputErrors.invalid("cannot write " + file + ": it is a folder; name a file");
    }
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        return new OutputFile(
            Files.newOutputStream(file, StandardOpenOption.WRITE), true, null, null);
      }
      if (exists && !Files.isWritable(file)) {
        throw InputErrors.invalid("cannot write " + file + ": it is read-only; name another file");
      }
      Path target = exists ? file.toRealPath() : file;
      Path draft =
          target.resolveSibling(
              ".convect-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
      draft.toFile().deleteOnExit();
      OutputStream raw = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      return new OutputFile(raw, true, draft, target);
    } catch (IOException e) {
      throw InputErrors.cannot("write " + file, e);
    }
  }

  /** Returns the buffered stream, which the caller must not close. */
  public OutputStream stream() {
    return stream;
  }

  /** Declares the output complete. */
  public void commit() throws IOException {
    stream.flush();
    if (draft != null && target != null) {
      stream.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (owned) {
        stream.close();
      } else {
        stream.flush();
      }
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
