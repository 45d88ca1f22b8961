package org.distrep.corpus.internal.column;

import java.util.List;

/** What is sought in a file. */
public enum Goal {
  RECTANGLES("xmin", "ymin", "xmax", "ymax"),
  POINTS("x", "y");

  private final String roles;

  Goal(String... roles) {
    this.roles = String.join(",", roles);
  }

  /** Returns what the columns of a table without a header hold. */
  public List<String> roles() {
    return List.of(roles.split(","));
  }

  @Override
  public String toString() {
    return roles;
  }
}
