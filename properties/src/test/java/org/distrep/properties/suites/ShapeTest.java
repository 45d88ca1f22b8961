package org.distrep.properties.suites;

class ShapeTest extends PaperSolverUnderTest implements ShapeSuite {
  ShapeTest() {
    super(30);
  }
}
