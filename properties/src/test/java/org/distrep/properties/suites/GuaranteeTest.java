package org.distrep.properties.suites;

class GuaranteeTest extends PaperSolverUnderTest implements GuaranteeSuite {
  GuaranteeTest() {
    super(100);
  }
}
