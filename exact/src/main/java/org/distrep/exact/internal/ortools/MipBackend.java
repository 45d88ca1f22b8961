package org.distrep.exact.internal.ortools;

import java.util.Locale;

/** A mixed-integer solver inside OR-Tools, with its own words for the same settings. */
public enum MipBackend {
  /** SCIP, which can be stopped and reports its bounds when it is. */
  SCIP(
      """
      misc/catchctrlc = FALSE
      numerics/feastol = %s
      limits/gap = %s
      limits/totalnodes = %d
      """),
  /** HiGHS, which does neither. By default it prints a banner and takes half the cores. */
  HIGHS(
      """
      output_flag=false
      threads=1
      mip_feasibility_tolerance=%s
      mip_abs_gap=0
      mip_rel_gap=%s
      mip_max_nodes=%d
      """);

  private final String settings;

  MipBackend(String settings) {
    this.settings = settings;
  }

  String settings(double tolerance, double gap, int nodes) {
    return String.format(Locale.ROOT, settings, tolerance, gap, nodes);
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
