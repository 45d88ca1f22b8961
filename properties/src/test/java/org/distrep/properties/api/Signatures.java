package org.distrep.properties.api;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user's program can rely on, as lines that each begin with the name of a type. */
final class Signatures {
  /** Marks an abstract method, which binds the users who implement its type. */
  static final String REQUIRES = " requires ";

  static final String EXTENSIBLE = " can be extended";

  private Signatures() {}

  /** Lists the public types on the class path, outside the internal packages. */
  static SortedSet<String> ofProject() {
    return new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .withImportOption(location -> !location.contains("/internal/"))
            .importPackages("org.distrep")
            .stream()
            .filter(type -> !type.isAnonymousClass())
            .map(JavaClass::reflect)
            .filter(Signatures::isVisible)
            .flatMap(Signatures::of)
            .collect(Collectors.toCollection(TreeSet::new));
  }

  static Stream<String> of(Class<?> type) {
    boolean extensible = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class)
            .map(parent -> " is a " + parent.getTypeName());
    Stream<String> obligations =
        Arrays.stream(type.getMethods())
            .filter(method -> extensible && Modifier.isAbstract(method.getModifiers()))
            .map(method -> REQUIRES + method.getName() + parameters(method));
    return Stream.of(
            Stream.of(type.isInterface() ? " is an interface" : " is a class"),
            Stream.of(EXTENSIBLE).filter(line -> extensible),
            supertypes,
            members(type).map(member -> " has " + describe(member)),
            obligations)
        .flatMap(lines -> lines)
        .map(line -> type.getName() + line.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", ""));
  }

  /** Inherited members count, so that one may move to a supertype. Those of Object do not. */
  private static Stream<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getFields(),
            type.getDeclaredFields(),
            type.getMethods(),
            type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> member.getDeclaringClass().getName().startsWith("org.distrep."))
        .filter(member -> !describe(member).matches("(toString|hashCode)\\(\\).*|equals\\(.*"))
        .distinct();
  }

  private static String describe(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
    String signature;
    if (member instanceof Method method) {
      signature =
          method.getName()
              + parameters(method)
              + ": "
              + method.getGenericReturnType().getTypeName();
    } else if (member instanceof Constructor<?> constructor) {
      signature = "new" + parameters(constructor);
    } else {
      signature = member.getName() + ": " + ((Field) member).getGenericType().getTypeName();
    }
    return (modifiers + " " + signature).strip();
  }

  private static String parameters(Executable code) {
    String thrown = names(code.getGenericExceptionTypes());
    return "(%s%s)%s"
        .formatted(
            names(code.getGenericParameterTypes()),
            code.isVarArgs() ? "..." : "",
            thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
