package org.distrep.exact;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Fixes the seed of each property, and multiplies its tries by {@code distrep.depth}. */
public final class Depth implements AroundPropertyHook {
  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    int tries = context.attributes().tries().orElseThrow();
    context.attributes().setTries(tries * Integer.getInteger("distrep.depth", 1));
    context.attributes().setSeed("1");
    return property.execute();
  }
}
