package org.distrep.properties.suites;

class FailureBoundTest extends PaperSolverUnderTest implements FailureBoundSuite {
  FailureBoundTest() {
    super(40);
  }
}
