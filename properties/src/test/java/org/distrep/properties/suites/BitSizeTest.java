package org.distrep.properties.suites;

class BitSizeTest extends PaperSolverUnderTest implements BitSizeSuite {
  BitSizeTest() {
    super(40);
  }
}
