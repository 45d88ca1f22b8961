package org.distrep.properties.suites;

import org.distrep.properties.Audit;

class OrToolsTest extends PaperSolverUnderTest implements OrToolsSuite {
  OrToolsTest() {
    super(25);
  }

  @Override
  public Audit configure(Audit audit) {
    return super.configure(audit).inputs(inputs -> inputs.withSize(2, 5));
  }
}
