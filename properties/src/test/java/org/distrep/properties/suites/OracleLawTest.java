package org.distrep.properties.suites;

class OracleLawTest extends PaperSolverUnderTest implements OracleLawSuite {
  OracleLawTest() {
    super(40);
  }
}
