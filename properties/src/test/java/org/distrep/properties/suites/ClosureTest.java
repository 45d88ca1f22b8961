package org.distrep.properties.suites;

class ClosureTest extends PaperSolverUnderTest implements ClosureSuite {
  ClosureTest() {
    super(40);
  }
}
