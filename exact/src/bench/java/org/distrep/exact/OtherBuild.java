package org.distrep.exact;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.io.InstanceFiles;

/** The oracle in the runnable jar of another build, to be timed in the same run as this one. */
final class OtherBuild {
  private final ClassLoader loader;
  private final Path certificate;

  OtherBuild(Path jar, Path certificate) throws IOException {
    loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    this.certificate = certificate;
  }

  /** Returns the wall time in which it certifies the optimum of a state, or "open". */
  String seconds(String state, Norm norm, Duration limit) {
    try {
      Class<?> oracles = twinOf(Oracle.class);
      Class<?> norms = twinOf(Norm.class);
      Object instance =
          twinOf(InstanceFiles.class)
              .getMethod("read", Path.class)
              .invoke(null, Reference.stateFile(state));
      Object oracle =
          oracles
              .getMethod("withTimeLimit", Duration.class)
              .invoke(oracles.getMethod("standard").invoke(null), limit);
      long start = System.nanoTime();
      Object optimum =
          oracles
              .getMethod("certify", twinOf(Instance.class), norms, Path.class)
              .invoke(oracle, instance, norms.getField(norm.name()).get(null), certificate);
      boolean closed =
          !twinOf(Optimum.class).getMethod("status").invoke(optimum).toString().equals("BOUNDED");
      return closed ? String.format(Locale.ROOT, "%.2f", OracleBenchmark.since(start)) : "open";
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("the other jar is no build of distrep", e);
    }
  }

  private Class<?> twinOf(Class<?> type) throws ClassNotFoundException {
    return loader.loadClass(type.getName());
  }
}
