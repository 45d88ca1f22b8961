package org.distrep.properties;

import org.distrep.corpus.InputException;

/** The i-th of k equal parts of a campaign, counted from 1. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  Shard {
    if (index < 1 || index > count) {
      throw new InputException(
          "there is no shard " + index + " of " + count + "; they count from 1");
    }
  }

  boolean holds(long position) {
    return position % count == index - 1;
  }
}
