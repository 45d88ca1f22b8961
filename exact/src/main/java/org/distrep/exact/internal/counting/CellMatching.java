package org.distrep.exact.internal.counting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.distrep.exact.internal.engine.Budget;
import org.jspecify.annotations.Nullable;

/** Gives each rectangle a cell of its own from the block that it meets, by augmenting paths. */
final class CellMatching {
  private static final int CELLS_PER_STEP = 16;

  /** A place in the grid. */
  record Cell(int column, int row) {
    @Override
    public int hashCode() {
      return column * 0x9E3779B9 + row;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell that && column == that.column && row == that.row;
    }
  }

  /** The cells from a first one on, in so many columns and rows. */
  record Block(Cell first, int columns, int rows) {
    long size() {
      return (long) columns * rows;
    }

    long end() {
      return ((long) first.row + rows) << Integer.SIZE | (first.column + columns);
    }

    Cell get(long index) {
      return new Cell(first.column + (int) (index % columns), first.row + (int) (index / columns));
    }
  }

  private final Map<Integer, Block> blocks;
  private final Map<Cell, Integer> owners = new HashMap<>();
  private final Map<Integer, Cell> cells = new HashMap<>();

  /** How many cells at the start of each block are known to be taken. None is ever given up. */
  private final Map<Block, Long> taken = new HashMap<>();

  /** Takes the block of each rectangle that is to be matched. */
  CellMatching(Map<Integer, Block> blocks) {
    this.blocks = blocks;
  }

  /** Returns rectangles that meet too few cells, none if all are matched, or null if cut short. */
  @Nullable List<Integer> run(Budget budget) {
    // Taking the blocks by where they end leaves few rectangles to the slower second phase.
    List<Integer> order = new ArrayList<>(blocks.keySet());
    order.sort(Comparator.comparingLong(rectangle -> blockOf(rectangle).end()));
    List<Integer> unmatched = new ArrayList<>();
    for (int rectangle : order) {
      if (!budget.spend(1)) {
        return null;
      }
      freeCell(blockOf(rectangle))
          .ifPresentOrElse(cell -> assign(rectangle, cell), () -> unmatched.add(rectangle));
    }
    for (int rectangle : unmatched) {
      List<Integer> crowd = augment(rectangle, budget);
      if (crowd == null || !crowd.isEmpty()) {
        return crowd;
      }
    }
    return List.of();
  }

  Cell cellOf(int rectangle) {
    return Objects.requireNonNull(cells.get(rectangle));
  }

  private @Nullable List<Integer> augment(int start, Budget budget) {
    Map<Integer, Integer> wantedBy = new HashMap<>(Map.of(start, start));
    Set<Block> searched = new HashSet<>();
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
      int rectangle = queue.remove();
      Block block = blockOf(rectangle);
      Optional<Cell> free = freeCell(block);
      if (free.isPresent()) {
        shift(rectangle, free.get(), wantedBy);
        return List.of();
      } else if (searched.add(block)) {
        if (!budget.spend(1 + block.size() / CELLS_PER_STEP)) {
          return null;
        }
        for (long k = 0; k < block.size(); k++) {
          int owner = Objects.requireNonNull(owners.get(block.get(k)));
          if (wantedBy.putIfAbsent(owner, rectangle) == null) {
            queue.add(owner);
          }
        }
      }
    }
    return wantedBy.keySet().stream().sorted().toList();
  }

  /** Moves a rectangle to a free cell, and hands each cell that this frees to the one before. */
  private void shift(int last, Cell free, Map<Integer, Integer> wantedBy) {
    int rectangle = last;
    for (Cell cell = free; cell != null; ) {
      cell = assign(rectangle, cell);
      rectangle = Objects.requireNonNull(wantedBy.get(rectangle));
    }
  }

  private @Nullable Cell assign(int rectangle, Cell cell) {
    owners.put(cell, rectangle);
    return cells.put(rectangle, cell);
  }

  private Optional<Cell> freeCell(Block block) {
    long index = taken.getOrDefault(block, 0L);
    while (index < block.size() && owners.containsKey(block.get(index))) {
      index++;
    }
    taken.put(block, index);
    return index < block.size() ? Optional.of(block.get(index)) : Optional.empty();
  }

  private Block blockOf(int rectangle) {
    return Objects.requireNonNull(blocks.get(rectangle));
  }
}
