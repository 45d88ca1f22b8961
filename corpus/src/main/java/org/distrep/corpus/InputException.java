package org.distrep.corpus;

/** Input that cannot be used. The message is written for the user and names place and cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates a refusal with the given explanation. */
  public InputException(String message) {
    super(message);
  }

  /** Creates a refusal that explains a lower-level failure. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns this refusal with a place, such as a file or a line, put before its message. */
  public InputException at(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
