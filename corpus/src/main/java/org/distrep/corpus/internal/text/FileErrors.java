package org.distrep.corpus.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.distrep.corpus.InputException;
import org.jspecify.annotations.Nullable;

/** Puts the file system's failures into words. */
public final class FileErrors {
  private FileErrors() {}

  public static InputException explain(Object file, String action, @Nullable IOException failure) {
    String message = file + ": cannot " + action;
    return failure == null
        ? new InputException(message)
        : new InputException(message + ": " + cause(failure), failure);
  }

  private static @Nullable String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : failure.getMessage();
  }
}
