package org.distrep.properties;

import java.nio.file.Path;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.distrep.properties.internal.campaign.Settings;
import org.distrep.properties.internal.jqwik.PropertyRun;
import org.distrep.properties.internal.jqwik.Steering;

/** Gives each property of a {@link PropertySuite} the audit that its class configures. */
final class SuiteHook implements AroundPropertyHook {
  // After the class has set itself up.
  private static final int PROXIMITY = -5;

  static Audit auditOf(PropertySuite suite) {
    Audit audit =
        Audit.of(suite)
            .savedFailures(Path.of("distrep-counterexamples", suite.getClass().getSimpleName()));
    Audit configured = suite.configure(audit);
    Steering.apply(configured.choices);
    return configured;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    return context.testInstance() instanceof PropertySuite suite
        ? new PropertyRun(
                () -> Settings.of(auditOf(suite).choices), suite.undecidedFails(), context)
            .execute(property)
        : property.execute();
  }

  @Override
  public int aroundPropertyProximity() {
    return PROXIMITY;
  }
}
