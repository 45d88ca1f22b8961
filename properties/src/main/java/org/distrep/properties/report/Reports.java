package org.distrep.properties.report;

import java.nio.file.Path;
import org.distrep.corpus.InputException;
import org.distrep.corpus.io.WholeFile;
import org.distrep.properties.AuditResult;

/** Writes an audit's result for people, for CI and for programs. */
public final class Reports {
  static final String RESULT = "audit.json";

  private Reports() {}

  /**
   * Writes {@code index.html}, {@code junit.xml} and {@code audit.json}, making the folder.
   *
   * @throws InputException if they cannot be written
   */
  public static void write(Path folder, AuditResult result) {
    WholeFile.createFolder(folder);
    WholeFile.write(folder.resolve(RESULT), result.toJson()::writeTo);
    WholeFile.write(folder.resolve("junit.xml"), out -> out.write(JunitXml.of(result).source()));
    WholeFile.write(folder.resolve("index.html"), out -> out.write(AuditPage.of(result).source()));
  }
}
