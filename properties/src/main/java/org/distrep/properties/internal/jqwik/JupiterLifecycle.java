package org.distrep.properties.internal.jqwik;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.lifecycle.AroundContainerHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.ContainerLifecycleContext;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Runs Jupiter's set-up methods, which jqwik would pass over. A solver that was never set up would
 * be accused of crashing. The annotations are known by name, since Jupiter may be absent.
 */
public final class JupiterLifecycle implements AroundPropertyHook, AroundContainerHook {
  private static final String JUPITER = "org.junit.jupiter.api.";
  private static final List<String> EXTENSIONS =
      List.of("io.TempDir", "extension.RegisterExtension", "extension.ExtendWith");
  // Outside jqwik's own @BeforeProperty.
  private static final int PROXIMITY = -20;

  @Override
  public void beforeContainer(ContainerLifecycleContext context) {
    context.optionalContainerClass().ifPresent(type -> run(type, "BeforeAll", null));
  }

  @Override
  public void afterContainer(ContainerLifecycleContext context) {
    context.optionalContainerClass().ifPresent(type -> run(type, "AfterAll", null));
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    Class<?> type = context.containerClass();
    try {
      run(type, "BeforeEach", context.testInstance());
      PropertyExecutionResult result = property.execute();
      List<String> unapplied = unappliedExtensions(type);
      return result.status() == PropertyExecutionResult.Status.FAILED && !unapplied.isEmpty()
          ? result.mapToFailed(
              new IllegalStateException(
                  "jqwik does not apply Jupiter's %s, which may be why this failed. Use a @BeforeEach method."
                      .formatted(String.join(", ", unapplied)),
                  result.throwable().orElse(null)))
          : result;
    } finally {
      run(type, "AfterEach", context.testInstance());
    }
  }

  @Override
  public int aroundPropertyProximity() {
    return PROXIMITY;
  }

  private static void run(Class<?> type, String annotation, @Nullable Object instance) {
    HierarchyTraversalMode order =
        annotation.startsWith("Before")
            ? HierarchyTraversalMode.TOP_DOWN
            : HierarchyTraversalMode.BOTTOM_UP;
    for (Method method :
        ReflectionSupport.findMethods(type, candidate -> has(candidate, annotation), order)) {
      if (method.getParameterCount() > 0
          || (instance == null && !Modifier.isStatic(method.getModifiers()))) {
        throw new IllegalStateException(
            "jqwik cannot run the @%s method %s.%s: it must take no parameters%s."
                .formatted(
                    annotation,
                    type.getSimpleName(),
                    method.getName(),
                    instance == null ? " and be static" : ""));
      }
      ReflectionSupport.invokeMethod(method, instance);
    }
  }

  private static List<String> unappliedExtensions(Class<?> type) {
    List<String> found = new ArrayList<>();
    for (String extension : EXTENSIONS) {
      String name = "@" + extension.substring(extension.indexOf('.') + 1);
      ReflectionSupport.findFields(
              type, field -> has(field, extension), HierarchyTraversalMode.TOP_DOWN)
          .forEach(field -> found.add(name + " on " + field.getName()));
      if (has(type, extension)) {
        found.add(name + " on " + type.getSimpleName());
      }
    }
    return found;
  }

  private static boolean has(AnnotatedElement element, String annotation) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(present -> present.annotationType().getName().equals(JUPITER + annotation));
  }
}
