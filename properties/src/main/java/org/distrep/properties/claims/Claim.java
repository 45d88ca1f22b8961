package org.distrep.properties.claims;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.distrep.corpus.InputException;

/** Everything that an audit asserts. Each claim is written once, for every way of running it. */
public enum Claim {
  /** The solver does not crash. */
  NO_CRASH("The solver does not crash."),
  /** The solver replies in time. */
  NO_HANG("The solver replies in time."),
  /** The reply holds one finite point for each rectangle. */
  WELL_FORMED("The reply holds one finite point for each rectangle."),
  /** Each point lies in its rectangle, or in its shape if it has one. */
  INSIDE("Each point lies in its rectangle."),
  /** All points are at least the stated δ apart. */
  SEPARATION("All points are at least the stated δ apart."),
  /** The solver's δ is at least δ* / f. */
  GUARANTEE("The solver's δ is at least δ*/f."),
  /** Points placed at δ lie in their rectangles, at least δ apart. */
  PLACEMENT_VALID("Points placed at δ lie in their rectangles, at least δ apart."),
  /** If the decision step fails at δ, then δ* &lt; f·δ. */
  FAILURE_BOUND("If the decision step fails at δ, then δ* < f·δ."),
  /** Success intervals are closed on the right, and the detector finds their ends. */
  CLOSURE("Success intervals are closed on the right, and the detector finds their ends."),
  /** Critical values from 1/n up have terms within 4Dn, or 8D²n² if squared. */
  CRITICAL_BITS("Critical values from 1/n up have terms within 4Dn, or 8D²n² if squared."),
  /** The search ends as it says it does. */
  SEARCH_END("The search ends as it says it does."),
  /** Polished points are valid, reach their stated distance, and are no closer. */
  POLISH("Polished points are valid, reach their stated distance, and are no closer."),
  /** After polish, every point that could stand at its rectangle's centre does. */
  CENTRED("After polish, every point that could stand at its rectangle's centre does."),
  /** The solver's upper bound is at least δ*. */
  UPPER_BOUND("The solver's upper bound is at least δ*."),
  /** The terms of δ* are within the bound that its linear program gives. */
  OPTIMUM_BITS("The terms of δ* are within the bound that its linear program gives."),
  /** δ* is (t − b)/k for two coordinates and some k ≤ n. */
  CANDIDATE("δ* is (t − b)/k for two coordinates and some k ≤ n."),
  /** 1/n ≤ δ* ≤ 2D, unless two single points coincide and δ* = 0. */
  OPTIMUM_RANGE("1/n ≤ δ* ≤ 2D, unless two single points coincide and δ* = 0."),
  /** The oracle's points reach its lower bound, and its queries agree with its bounds. */
  ORACLE_WITNESS(
      "The oracle's points reach its lower bound, and its queries agree with its bounds."),
  /** δ* is unchanged by order, shift, reflection and swapping axes, and scales. */
  ORACLE_SYMMETRY("δ* is unchanged by order, shift, reflection and swapping axes, and scales."),
  /** δ* never falls when a rectangle grows or is removed. */
  ORACLE_MONOTONE("δ* never falls when a rectangle grows or is removed."),
  /** δ*∞ ≤ δ*₂ ≤ δ*₁ ≤ 2δ*∞. */
  NORM_ORDER("δ*∞ ≤ δ*₂ ≤ δ*₁ ≤ 2δ*∞."),
  /** The oracle agrees with the answer that an instance carries. */
  KNOWN_ANSWER("The oracle agrees with the answer that an instance carries."),
  /** Equal sizes give the optimum without sizes, measured in that size. */
  EQUAL_SIZES("Equal sizes give the optimum without sizes, measured in that size."),
  /** Scaling all sizes scales δ* inversely. */
  SIZE_SCALING("Scaling all sizes scales δ* inversely."),
  /** A larger item never raises δ*. */
  SIZE_MONOTONE("A larger item never raises δ*."),
  /** An overlap remover leaves no two items overlapping. */
  NO_OVERLAP("No two items overlap."),
  /** Its greatest movement is at most f times the least possible. */
  MOVEMENT("The greatest movement is at most f times the least possible."),
  /** A rectangle that is given as a polygon has the same δ*. */
  RECTANGLE_AS_SHAPE("A rectangle that is given as a polygon has the same δ*."),
  /** δ* of shapes is at most that of their bounding boxes. */
  SHAPE_IN_BOX("δ* of shapes is at most that of their bounding boxes."),
  /** In L2, δ* of shapes is unchanged by a rational rotation. */
  ROTATION("In L2, δ* of shapes is unchanged by a rational rotation.");

  private final String statement;

  Claim(String statement) {
    this.statement = statement;
  }

  /**
   * Returns the claim with the given {@link #id}.
   *
   * @throws InputException if there is none
   */
  public static Claim parse(String id) {
    return Arrays.stream(values())
        .filter(claim -> claim.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no claim \"%s\"; there are %s"
                        .formatted(
                            id,
                            Arrays.stream(values())
                                .map(Claim::id)
                                .collect(Collectors.joining(", ")))));
  }

  /** Returns the name that reports use, such as {@code failure-bound}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the claim as a sentence. */
  public String statement() {
    return statement;
  }
}
