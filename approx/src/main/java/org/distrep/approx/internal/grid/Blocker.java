package org.distrep.approx.internal.grid;

/**
 * The two patterns of blocker shapes.
 *
 * <p>Positions are in the half-steps of {@link GridLocator}. Anchors lie on a square lattice of
 * {@link Site}s, and a site holds a shape when its column and row agree modulo the period. A shape
 * is a horizontal and a vertical arm through its anchor, so the shapes that touch a rectangle fill
 * two windows of sites, and are never listed.
 */
public enum Blocker {
  /** Four grid segments around each grid point (i, j) with i even and i ≡ j mod 4. */
  PLUS(2, 2, GridLocator.STEP) {
    // The points within L1 distance 2γ of a plus form the diamond of radius 3γ about its anchor.
    @Override
    public boolean isOwned(long column, long row, Centre centre) {
      return Math.abs(centre.sum() - anchor(column + row)) < 3 * GridLocator.STEP
          && Math.abs(centre.difference() - anchor(column - row)) < 3 * GridLocator.STEP;
    }
  },

  /** The grid segments above and to the right of each grid point (i, j) with i ≡ j mod 3. */
  ELL(1, 3, 0) {
    @Override
    public boolean isOwned(long column, long row, Centre centre) {
      long dx = centre.x() - anchor(column);
      long dy = centre.y() - anchor(row);
      return Math.min(dx, dy) > -GridLocator.STEP
          && Math.min(dx, dy) < GridLocator.STEP
          && Math.max(dx, dy) < 2 * GridLocator.STEP;
    }
  };

  /** Both patterns repeat after this many half-steps, along either axis. */
  static final int REPEAT = 12 * GridLocator.STEP;

  /** Any horizontal or vertical line meets a new shape within this many half-steps. */
  static final int SPACING = 4 * GridLocator.STEP;

  /** The positions of x, y, x + y and x − y for the centre of a small rectangle. */
  public record Centre(long x, long y, long sum, long difference) {}

  private final int siteBits;
  private final int period;
  private final int armBehind;

  Blocker(int siteBits, int period, int armBehind) {
    this.siteBits = siteBits;
    this.period = period;
    this.armBehind = armBehind;
  }

  /** Tells whether a small rectangle with this centre owns the shape at a site. */
  public abstract boolean isOwned(long column, long row, Centre centre);

  /** Returns sites that include all those whose shapes the centre owns. */
  public Window around(Centre centre) {
    int reach = 2 * GridLocator.STEP + armBehind - 1;
    return new Window(
        siteFrom(centre.x() - reach),
        siteFrom(centre.y() - reach),
        siteUpTo(centre.x() + reach),
        siteUpTo(centre.y() + reach));
  }

  public int period() {
    return period;
  }

  public boolean hasShape(long column, long row) {
    return (column - row) % period == 0;
  }

  /** Returns the position of a column or row of sites. */
  long anchor(long site) {
    return site << siteBits;
  }

  /** Returns how far an arm reaches to the left of its anchor, or below it. */
  int armBehind() {
    return armBehind;
  }

  /** Returns the last column or row of sites at or before a position. */
  public long siteUpTo(long position) {
    return position >> siteBits;
  }

  /** Returns the sites whose horizontal arm would touch a rectangle. */
  public Window byHorizontalArm(Window rectangle) {
    return new Window(
        siteFrom(rectangle.left() - GridLocator.STEP),
        siteFrom(rectangle.bottom()),
        siteUpTo(rectangle.right() + armBehind),
        siteUpTo(rectangle.top()));
  }

  /** Returns the sites whose vertical arm would touch a rectangle. */
  public Window byVerticalArm(Window rectangle) {
    return new Window(
        siteFrom(rectangle.left()),
        siteFrom(rectangle.bottom() - GridLocator.STEP),
        siteUpTo(rectangle.right()),
        siteUpTo(rectangle.top() + armBehind));
  }

  public boolean touches(Window rectangle, long column, long row) {
    return byHorizontalArm(rectangle).contains(column, row)
        || byVerticalArm(rectangle).contains(column, row);
  }

  public boolean touchesAny(Window rectangle) {
    return holdsShape(byHorizontalArm(rectangle)) || holdsShape(byVerticalArm(rectangle));
  }

  /** Over a window, column − row takes every value in a range, which must hold a multiple. */
  private boolean holdsShape(Window sites) {
    long least = sites.left() - sites.top();
    long greatest = sites.right() - sites.bottom();
    return !sites.isEmpty()
        && (greatest - least >= period || Math.floorMod(greatest, period) <= greatest - least);
  }

  private long siteFrom(long position) {
    return -siteUpTo(-position);
  }

  /** Returns the least window that holds the sites of both arms. */
  public Window byEitherArm(Window rectangle) {
    Window horizontal = byHorizontalArm(rectangle);
    Window vertical = byVerticalArm(rectangle);
    return new Window(horizontal.left(), vertical.bottom(), horizontal.right(), vertical.top());
  }

  /** Returns the first column, from a given one, whose site in a row holds a shape. */
  public long nextShape(long column, long row) {
    // Constant divisors spare a division.
    return column + (period == 2 ? (row - column) & 1 : Math.floorMod(row - column, 3));
  }
}
