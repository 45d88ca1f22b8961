package org.distrep.properties.suites;

class ValidityTest extends PaperSolverUnderTest implements ValiditySuite {
  ValidityTest() {
    super(100);
  }
}
