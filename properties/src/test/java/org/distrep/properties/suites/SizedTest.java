package org.distrep.properties.suites;

class SizedTest extends PaperSolverUnderTest implements SizedSuite {
  SizedTest() {
    super(50);
  }
}
