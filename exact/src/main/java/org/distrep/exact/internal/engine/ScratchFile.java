package org.distrep.exact.internal.engine;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import org.distrep.corpus.InputException;

/** Makes the temporary files that hold a proof while it is being found. */
public final class ScratchFile {
  private ScratchFile() {}

  /**
   * Opens an empty file that has no name, where the system allows that. Its space is then freed
   * once it is closed or unreachable, even if the process is killed. Unlike a channel, it survives
   * an interrupt.
   */
  public static RandomAccessFile open() throws IOException {
    File file = Files.createTempFile("distrep-", ".proof").toFile();
    RandomAccessFile opened = new RandomAccessFile(file, "rw");
    if (!file.delete()) {
      file.deleteOnExit();
    }
    return opened;
  }

  /** Explains a failure of such a file. */
  public static InputException explain(IOException e) {
    return new InputException(
        System.getProperty("java.io.tmpdir")
            + ": cannot hold the proof during the search: "
            + (e instanceof NoSuchFileException
                ? "no such folder"
                : e instanceof AccessDeniedException ? "permission denied" : e.getMessage())
            + "; choose another folder with -Djava.io.tmpdir in JAVA_OPTS",
        e);
  }
}
