package org.distrep.properties.solver;

import java.io.IOException;
import java.util.Optional;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.program.ChildProcess;
import org.distrep.properties.internal.program.Shell;
import org.jspecify.annotations.Nullable;

/**
 * A solver in any language, as a shell command that reads a line for each case and writes one. The
 * program is started on first use and kept alive, and started again whenever it has ended. Closing
 * this solver, or the end of the JVM, ends the program and its children.
 */
public final class CommandSolver implements Solver, AutoCloseable {
  private final String command;
  private final Thread onShutdown = new Thread(this::retire);
  private @Nullable ChildProcess child;
  private boolean retired;
  private volatile boolean hasRun;

  private CommandSolver(String command) {
    this.command = command;
  }

  /**
   * Returns the solver that a command runs.
   *
   * @throws InputException if the shell cannot parse the command
   */
  public static CommandSolver of(String command) {
    try {
      if (!Shell.isWellFormed(command)) {
        throw new InputException("cannot start the solver: this is no shell command: " + command);
      }
    } catch (IOException e) {
      throw new InputException("cannot start the solver: " + e.getMessage(), e);
    }
    CommandSolver solver = new CommandSolver(command);
    Runtime.getRuntime().addShutdownHook(solver.onShutdown);
    return solver;
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if the command cannot start
   * @throws IOException if the program ends without a reply
   * @throws InterruptedException if interrupted, which ends the program
   */
  @Override
  public Solution solve(Instance instance, Norm norm) throws IOException, InterruptedException {
    ChildProcess current = running();
    try {
      Optional<String> reply = current.ask(Protocol.request(instance, norm));
      if (reply.isPresent()) {
        hasRun = true;
        return Protocol.reply(reply.get(), norm);
      }
      int exitCode = current.awaitExit();
      stop();
      // A program may answer a line and exit; this request then came too late for it.
      if (current.hasAnswered() && exitCode == 0) {
        return solve(instance, norm);
      }
      throw silentEnd(current, exitCode);
    } catch (MalformedReplyException e) {
      stop();
      throw new MalformedReplyException(e.getMessage() + current.lastWords());
    } catch (InterruptedException e) {
      stop();
      throw new InterruptedException(
          "Does it read one line, not to the end of its input, and flush its reply?"
              + current.lastWords());
    }
  }

  @Override
  public void close() {
    retire();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      // The JVM is already ending.
    }
  }

  /** Returns the command. */
  @Override
  public String toString() {
    return command;
  }

  private IOException silentEnd(ChildProcess ended, int exitCode) {
    if (!hasRun && Shell.meansCannotRun(exitCode, ended.lastWords())) {
      throw new InputException("cannot start the solver " + command + ended.lastWords());
    }
    if (exitCode == 0 && ended.madeNoise()) {
      throw new MalformedReplyException("no line of its output is a JSON object with \"points\"");
    }
    return new IOException(
        "it ended with exit code " + exitCode + " and no reply" + ended.lastWords());
  }

  private synchronized ChildProcess running() {
    if (retired) {
      throw new InputException("the solver has been stopped");
    }
    if (child == null) {
      try {
        child = new ChildProcess(command, Protocol::isReply);
      } catch (IOException e) {
        throw new InputException("cannot start the solver: " + e.getMessage(), e);
      }
    }
    return child;
  }

  private synchronized void stop() {
    if (child != null) {
      child.end();
      child = null;
    }
  }

  private synchronized void retire() {
    retired = true;
    stop();
  }
}
