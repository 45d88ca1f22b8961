package org.distrep.properties.solver;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.distrep.corpus.Anchors;
import org.distrep.corpus.Distance;
import org.distrep.corpus.InputException;
import org.distrep.corpus.Instance;
import org.distrep.corpus.Norm;
import org.distrep.properties.internal.program.ChildProcess;
import org.distrep.properties.internal.program.CrashSignature;
import org.distrep.properties.internal.program.ProgramCrash;
import org.distrep.properties.internal.program.ProgramStopped;
import org.distrep.properties.internal.program.Shell;
import org.jspecify.annotations.Nullable;

/**
 * A solver in any language, as a shell command that reads a line for each case and writes one. The
 * program is started on first use and kept alive, and started again whenever it has ended. Closing
 * this solver, or the end of the JVM, ends the program and its children.
 */
public sealed class CommandSolver implements Solver, AutoCloseable {
  private final String command;
  private final Predicate<String> isReply;
  private final Thread onShutdown = new Thread(this::retire);
  private @Nullable ChildProcess child;
  private boolean retired;
  private volatile boolean hasRun;

  private CommandSolver(String command, Predicate<String> isReply) {
    this.isReply = isReply;
    this.command = command;
  }

  /**
   * Returns the solver that a command runs.
   *
   * @throws InputException if the shell cannot parse the command
   */
  public static CommandSolver of(String command) {
    return registered(new CommandSolver(command, Protocol::isReply));
  }

  /**
   * Returns the solver that a command runs, which is sent requests to decide as well.
   *
   * @param usesPaperGrid see {@link DecidingSolver#usesPaperGrid}
   * @throws InputException if the shell cannot parse the command
   */
  public static CommandSolver deciding(String command, boolean usesPaperGrid) {
    return registered(new WithDecisionStep(command, usesPaperGrid));
  }

  /**
   * Returns the {@link OverlapRemover} that a command runs, which is sent requests to separate and
   * no others.
   *
   * @throws InputException if the shell cannot parse the command
   */
  public static CommandSolver separating(String command) {
    return registered(new Separating(command));
  }

  private static CommandSolver registered(CommandSolver solver) {
    String command = solver.command;
    try {
      if (!Shell.isWellFormed(command)) {
        throw new InputException("cannot start the solver: this is no shell command: " + command);
      }
    } catch (IOException e) {
      throw new InputException("cannot start the solver: " + e.getMessage(), e);
    }

    Runtime.getRuntime().addShutdownHook(solver.onShutdown);
    return solver;
  }

  /**
   * {@inheritDoc}
   *
   * @throws InputException if the command cannot start
   * @throws IOException if the program ends without a reply, or replies with an error
   * @throws InterruptedException if interrupted, which ends the program
   */
  @Override
  public Solution solve(Instance instance, Norm norm) throws IOException, InterruptedException {
    return exchange(Protocol.request(instance, norm), line -> Protocol.reply(line, norm));
  }

  private <T> T exchange(String request, ReplyReader<T> reader)
      throws IOException, InterruptedException {
    ChildProcess current = running();
    try {
      Optional<String> reply = current.ask(request);
      if (reply.isPresent()) {
        hasRun = true;
        return reader.read(reply.get());
      }
      int exitCode = current.awaitExit();
      stop();
      // A program may answer a line and exit; this request then came too late for it.
      if (current.hasAnswered() && exitCode == 0) {
        return exchange(request, reader);
      }
      throw silentEnd(current, exitCode);
    } catch (MalformedReplyException e) {
      stop();
      throw new MalformedReplyException(e.getMessage() + current.lastWords());
    } catch (InterruptedException e) {
      String activity =
          current.isComputing()
              ? "It was still computing."
              : "It was waiting, not computing. Does it read one line, not to the end of its input, and flush its reply?";
      stop();
      throw new ProgramStopped(activity + current.lastWords());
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
    if (!hasRun && Shell.meansCannotRun(command, exitCode, ended.standardError())) {
      throw new InputException("cannot start the solver " + command + ended.lastWords());
    }
    if (exitCode == 0 && ended.madeNoise()) {
      throw new MalformedReplyException("no line of its output is a JSON object with \"points\"");
    }
    return new ProgramCrash(
        "it ended with exit code " + exitCode + " and no reply" + ended.lastWords(),
        CrashSignature.ofExit(exitCode, ended.standardError()),
        true);
  }

  private synchronized ChildProcess running() {
    if (retired) {
      throw new InputException("the solver has been stopped");
    }
    if (child == null) {
      try {
        child = new ChildProcess(command, isReply);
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

  private interface ReplyReader<T> {
    T read(String line) throws ProgramCrash;
  }

  private static final class Separating extends CommandSolver implements OverlapRemover {
    Separating(String command) {
      super(command, Protocol::isReply);
    }

    @Override
    public Solution solve(Instance instance, Norm norm) {
      return Solution.unsupported("it moves items from anchors");
    }

    @Override
    public Solution separate(Anchors anchors) throws IOException, InterruptedException {
      return super.exchange(
          Protocol.request(anchors), line -> Protocol.reply(line, anchors.kept().norm()));
    }
  }

  private static final class WithDecisionStep extends CommandSolver implements DecidingSolver {
    private final boolean usesPaperGrid;

    WithDecisionStep(String command, boolean usesPaperGrid) {
      super(command, Protocol::isReplyOrDecision);
      this.usesPaperGrid = usesPaperGrid;
    }

    @Override
    public Attempt place(Instance instance, Distance delta)
        throws IOException, InterruptedException {
      return super.exchange(
          Protocol.request(instance, delta), line -> Protocol.decision(line, delta.norm()));
    }

    @Override
    public boolean usesPaperGrid() {
      return usesPaperGrid;
    }
  }
}
