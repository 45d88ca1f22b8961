package org.distrep.properties;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Multiplies the number of cases tried by a factor, which the profile {@code deep} raises. */
public final class Depth implements AroundPropertyHook {
  public static final int FACTOR = Integer.getInteger("distrep.depth", 1);

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    context.attributes().setTries(context.attributes().tries().orElseThrow() * FACTOR);
    return property.execute();
  }
}
