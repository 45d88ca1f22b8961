package org.distrep.properties.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the public API to the list of release 1.0.0, and to the list of what was added since. */
class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/api/released.txt");
  private static final Path ADDED = Path.of("src/test/resources/api/added.txt");
  private static final String UPDATE =
      "mvn -Dquick -pl properties -am test -Dtest=PublicApiTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -Dapi.update";

  private static Set<String> released;
  private static SortedSet<String> current;

  @BeforeAll
  static void listSignatures() throws IOException {
    released = new HashSet<>(Files.readAllLines(RELEASED));
    current = Signatures.ofProject();
  }

  @Test
  void everyReleasedSignatureIsStillThere() {
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !current.contains(line)).sorted())
        .filteredOn(line -> !line.contains(Signatures.REQUIRES))
        .as("signatures of the release that are gone, which would break its users")
        .isEmpty();
  }

  @Test
  void noReleasedTypeRequiresMoreOfThoseWhoImplementIt() {
    assertThat(additions())
        .filteredOn(line -> line.contains(Signatures.REQUIRES))
        .filteredOn(line -> released.contains(line.split(" ", 2)[0] + Signatures.EXTENSIBLE))
        .as("new abstract methods, which need a default")
        .isEmpty();
  }

  @Test
  void everyAdditionIsRecorded() throws IOException {
    if (System.getProperty("api.update") != null) {
      Files.write(ADDED, additions());
    }
    assertThat(additions())
        .as("The public API has changed. If that is meant, rewrite %s with%n  %s%n", ADDED, UPDATE)
        .hasSameElementsAs(Files.readAllLines(ADDED));
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(current).noneMatch(line -> line.contains(".internal."));
  }

  private static List<String> additions() {
    return current.stream().filter(line -> !released.contains(line)).toList();
  }
}
