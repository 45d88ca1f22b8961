package org.distrep.properties.solver;

/** A solver did reply, but not with points. */
public final class MalformedReplyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedReplyException(String message) {
    super(message);
  }
}
