package org.convect.cases.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;

/** Words the errors of files and command lines. */
public final class InputErrors {
  private InputErrors() {}

  /** Returns an input error that blames no single key. */
  public static ConvectException invalid(String message) {
    return ConvectException.of(ErrorCode.INVALID_INPUT, message);
  }

  /** Returns the error for an action, such as {@code read case.yaml}, that the system refused. */
  public static ConvectException cannot(String action, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return ConvectException.of(ErrorCode.INVALID_INPUT, "cannot " + action + ": " + reason, cause);
  }
}
