package org.distrep.corpus.hardness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.corpus.Point;
import org.distrep.corpus.Rectangle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the manual's drawings true to the code. With -Ddistrep.redraw=true it rewrites them. */
class DrawingsTest {
  private static final Formula FORMULA = Formula.of(2, List.of(List.of(1, 2)));
  private static final List<Boolean> ASSIGNMENT = List.of(false, true);
  private static final double HEIGHT = 720;
  private static final double MARGIN = 30;

  @ParameterizedTest
  @EnumSource(Norm.class)
  void theManualShowsTheGadgetsThatAreBuilt(Norm norm) throws IOException {
    assertDrawn("gap-" + norm.id(), Reduction.gap(FORMULA, norm));
    assertDrawn("unit-" + norm.id(), Reduction.unitSegments(FORMULA, norm));
  }

  private static void assertDrawn(String name, Reduction reduction) throws IOException {
    Path file = Path.of("../docs/img", "hardness-" + name + ".svg");
    String svg = svg(reduction.instance(), reduction.points(ASSIGNMENT));
    if (Boolean.getBoolean("distrep.redraw")) {
      Files.writeString(file, svg);
    }
    assertThat(Files.readAllLines(file)).isEqualTo(svg.lines().toList());
  }

  private static String svg(Instance instance, List<Point> points) {
    Rectangle box = instance.boundingBox();
    double scale = HEIGHT / box.height().doubleValue();
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='%.0f %.0f %.0f %.0f' stroke-width='2'"
                + " font-family='sans-serif' font-size='14' style='background:white'>\n",
            scale * box.xmin().doubleValue() - MARGIN,
            -scale * box.ymax().doubleValue() - MARGIN,
            scale * box.width().doubleValue() + 2 * MARGIN,
            HEIGHT + 2 * MARGIN));
    for (int i = 0; i < instance.size(); i++) {
      svg.append(part(instance.names().get(i), instance.get(i), points.get(i), scale)).append('\n');
    }
    return svg.append("</svg>\n").toString();
  }

  private static String part(String name, Rectangle segment, Point point, double scale) {
    double x = scale * point.x().toFraction().doubleValue();
    double y = -scale * point.y().toFraction().doubleValue();
    if (segment.isPoint()) {
      return format("<circle cx='%.1f' cy='%.1f' r='1.8'/>", x, y);
    }
    boolean main = name.matches("[xC]\\d+");
    double left = scale * segment.xmin().doubleValue();
    double top = -scale * segment.ymax().doubleValue();
    // Ends are drawn a little short, so that segments that meet can be told apart.
    double trimX = segment.width().signum();
    double trimY = segment.height().signum();
    return format(
            "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/><circle cx='%.1f' cy='%.1f' r='3' fill='#c22'/>",
            left + trimX,
            top + trimY,
            scale * segment.xmax().doubleValue() - trimX,
            -scale * segment.ymin().doubleValue() - trimY,
            main ? "#06c" : name.contains("wire") ? "#aaa" : "#d90",
            x,
            y)
        + (main
            ? format("<text x='%.1f' y='%.1f' fill='#06c'>%s</text>", left, top - 6, name)
            : "");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
