package org.distrep.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The runnable jar's third-party notices cover what it really holds. */
class NoticesIT {
  private static final Pattern NATIVE =
      Pattern.compile(".*/(?:lib)?(absl|\\w+)[\\w.]*\\.(?:so|dll|dylib|jnilib|a)[.\\d]*");
  private static final Pattern POM =
      Pattern.compile("META-INF/maven/(?!org.distrep)(.+/.+)/pom.xml");
  private static final Pattern LICENCE =
      Pattern.compile("\\b(?:MIT|Zlib|Lucent notice|(?:Apache|bzip2|[A-Z]{3,})-\\d[\\w.-]*\\w)");

  @Test
  void noticesNameEveryLibraryAndTheLicenceTextsAreWhereTheySay() throws IOException {
    try (ZipFile jar = new ZipFile("target/distrep.jar")) {
      String notices = text(jar, "META-INF/distrep/THIRD-PARTY.txt");
      assertThat(names(jar, NATIVE))
          .contains("scip", "highs")
          .allSatisfy(
              name -> assertThat(notices).containsPattern("\\[(\\w+ )*" + name + "( \\w+)*]"));
      assertThat(notices)
          .contains(names(jar, POM).stream().map(name -> name.replace('/', ':')).toList())
          .contains("protobuf-java", "progressbar");
      assertThat(text(jar, "META-INF/LICENSE.txt")).contains("Apache License");
      assertThat(text(jar, "META-INF/LICENSE.md")).contains("Eclipse Public License - v 2.0");
      assertThat(text(jar, "META-INF/LGPL2.1")).contains("GNU LESSER GENERAL PUBLIC LICENSE");
      assertThat(text(jar, "META-INF/FastDoubleParser-ThirdParty-LICENSE"))
          .contains("Boost Software License - Version 1.0");
      assertThat(text(jar, "META-INF/NOTICE")).contains("FastDoubleParser", "Schubfach");
    }
  }

  @Test
  void everyLicenceThatIsNamedHasAText() throws IOException {
    try (ZipFile jar = new ZipFile("target/distrep.jar")) {
      String[] parts = text(jar, "META-INF/distrep/THIRD-PARTY.txt").split("Licence texts");
      assertThat(LICENCE.matcher(parts[0]).results().map(MatchResult::group).distinct())
          .contains("EPL-1.0", "EPL-2.0", "MIT")
          .allSatisfy(licence -> assertThat(parts[1]).contains("\n" + licence + "  "));
    }
  }

  private static List<String> names(ZipFile jar, Pattern pattern) {
    return jar.stream()
        .map(ZipEntry::getName)
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .map(name -> name.group(1))
        .distinct()
        .toList();
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(
        jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }
}
