package org.distrep.corpus.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.distrep.corpus.InputException;
import org.distrep.corpus.internal.text.FileErrors;

/** Writes a file whole or not at all: a failure or an interrupt leaves the old file as it was. */
public final class WholeFile {
  /** Produces the text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text, leaving the writer open. */
    void writeTo(Writer writer) throws IOException;
  }

  private WholeFile() {}

  /**
   * Writes the content as UTF-8 beside the target, then moves it into place. A name that ends in
   * {@code .gz} is compressed.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path target, Content content) {
    boolean compressed = target.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (Files.isDirectory(target)) {
        throw new InputException(target + ": cannot write: it is a folder");
      }
      if (!Files.exists(target)) {
        replace(target, compressed, content);
      } else if (Files.isRegularFile(target)) {
        replace(target.toRealPath(), compressed, content);
      } else {
        // A device or a pipe, which must not be replaced by a file.
        writeInPlace(target, compressed, content);
      }
    } catch (IOException e) {
      throw FileErrors.explain(target, "write", e);
    } catch (UncheckedIOException e) {
      throw FileErrors.explain(target, "write", e.getCause());
    }
  }

  /**
   * Refuses a target whose folder is missing, before any work is spent on its content.
   *
   * @throws InputException if there is no such folder
   */
  public static void requireFolder(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(target + ": cannot write: no such folder");
    }
  }

  /**
   * Makes a folder, and those above it, unless it exists.
   *
   * @throws InputException if it cannot be made
   */
  public static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileErrors.explain(folder, "make the folder", e);
    }
  }

  private static void replace(Path target, boolean compressed, Content content) throws IOException {
    Path draft = target.resolveSibling(".distrep-" + UUID.randomUUID() + ".part");
    draft.toFile().deleteOnExit();
    try {
      writeInPlace(draft, compressed, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeInPlace(Path file, boolean compressed, Content content)
      throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file);
        Writer writer =
            new BufferedWriter(
                new OutputStreamWriter(
                    compressed ? new FastGzip(bytes) : bytes,
                    StandardCharsets.UTF_8.newEncoder()))) {
      content.writeTo(writer);
    }
  }

  /** A proof can be huge, so it is packed for speed rather than for size. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream bytes) throws IOException {
      super(bytes, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
