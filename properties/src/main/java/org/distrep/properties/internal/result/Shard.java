package org.distrep.properties.internal.result;

import org.distrep.corpus.InputException;

/** The i-th of k equal parts of a campaign, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new InputException(
          "there is no shard " + index + " of " + count + "; they count from 1");
    }
  }

  public boolean holds(long position) {
    return position % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
