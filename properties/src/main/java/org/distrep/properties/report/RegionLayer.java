package org.distrep.properties.report;

import java.util.List;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Point;

/** What a picture shows of the places where the points may lie. */
sealed interface RegionLayer permits RectangleLayer, MapLayer {
  static RegionLayer of(Instance instance, Viewport view) {
    return instance.hasShapes() ? new MapLayer(instance, view) : new RectangleLayer(instance, view);
  }

  /** Returns the regions with their names, for some points or none. */
  Markup markup(List<Point> points);

  /** Returns the regions without names, as a background for items that have their own. */
  Markup beneathItems();

  /** Returns the radius of a point, in pixels. */
  Number dotRadius();
}
