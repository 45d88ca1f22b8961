package org.distrep.properties.internal.program;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.distrep.properties.internal.schedule.DaemonThreads;

/** One run of a solver's program. Each of its three streams has a thread, so none can block. */
public final class ChildProcess {
  private static final int MAX_REPLY_LENGTH = 64 << 20;
  private static final long POLL_MILLIS = 50;
  private static final long DRAIN_MILLIS = 500;
  private static final Duration GLANCE = Duration.ofMillis(200);

  private final Process process;
  private final Predicate<String> isReply;
  // An empty entry marks the end of the output.
  private final BlockingQueue<Optional<String>> replies = new ArrayBlockingQueue<>(2);
  private final OutputTail noise = new OutputTail();
  private final OutputTail errors = new OutputTail();
  private final ExecutorService streams =
      Executors.newFixedThreadPool(3, DaemonThreads.named("solver-stream"));
  private final CompletableFuture<Void> errorsRead;
  private boolean answered;

  public ChildProcess(String command, Predicate<String> isReply) throws IOException {
    this.isReply = isReply;
    process = Shell.start(command);
    streams.execute(this::readOutput);
    errorsRead = CompletableFuture.runAsync(this::readErrors, streams);
  }

  /** Starts a command, sends it nothing, and tells whether it fails within the given time. */
  public static boolean failsUnasked(String command, Duration wait) {
    try {
      ChildProcess idle = new ChildProcess(command, line -> false);
      try {
        return idle.process.waitFor(wait.plus(GLANCE).toMillis(), TimeUnit.MILLISECONDS)
            && idle.process.exitValue() != 0;
      } finally {
        idle.end();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (IOException e) {
      return false;
    }
  }

  /** Sends a line and waits for the reply. Returns nothing if the program ends without one. */
  public Optional<String> ask(String request) throws InterruptedException {
    if (answered) {
      replies.removeIf(Optional::isPresent);
      noise.clear();
      errors.clear();
    }
    streams.execute(() -> send(request));
    Optional<String> reply = null;
    while (reply == null && process.isAlive()) {
      reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    // A program that has ended may have left its output open in a child.
    reply = reply == null ? replies.poll(DRAIN_MILLIS, TimeUnit.MILLISECONDS) : reply;
    if (reply == null || reply.isEmpty()) {
      return Optional.empty();
    }
    answered = true;
    return reply;
  }

  public boolean hasAnswered() {
    return answered;
  }

  public int awaitExit() throws InterruptedException {
    int code = process.waitFor();
    errorsRead.copy().completeOnTimeout(null, DRAIN_MILLIS, TimeUnit.MILLISECONDS).join();
    return code;
  }

  public boolean madeNoise() {
    return !noise.quoted("").isEmpty();
  }

  public String lastWords() {
    return noise.quoted("Its other output ends") + errors.quoted("Its standard error ends");
  }

  public String standardError() {
    return errors.text();
  }

  /** Tells whether the program, with its children, uses the processor over the next moment. */
  public boolean isComputing() {
    Duration before = processorTime();
    LockSupport.parkNanos(GLANCE.toNanos());
    return processorTime().minus(before).compareTo(GLANCE.dividedBy(10)) >= 0;
  }

  private Duration processorTime() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .flatMap(handle -> handle.info().totalCpuDuration().stream())
        .reduce(Duration.ZERO, Duration::plus);
  }

  public void end() {
    Shell.end(process);
    streams.shutdownNow();
  }

  private void send(String request) {
    try {
      process.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // The program has closed its input; ask() sees what follows from that.
    }
  }

  private void readOutput() {
    try {
      try (Reader output = process.inputReader(StandardCharsets.UTF_8)) {
        splitLines(output);
      } catch (IOException e) {
        // The stream was closed because the program ended.
      }
      replies.put(Optional.empty());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void splitLines(Reader output) throws IOException, InterruptedException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[8192];
    for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
      noise.append(buffer, 0, count);
      for (int i = 0; i < count; i++) {
        char next = buffer[i];
        if (next == '\n' || next == '\r') {
          offer(line);
        } else if (isWorthKeeping(line, next)) {
          line.append(next);
        }
      }
    }
    offer(line);
  }

  /** Only a line that opens a JSON object can be a reply, so a flood of others takes no memory. */
  private static boolean isWorthKeeping(StringBuilder line, char next) {
    return line.isEmpty()
        ? next > ' ' && next != 0xFEFF
        : line.charAt(0) == '{' && line.length() < MAX_REPLY_LENGTH;
  }

  private void offer(StringBuilder line) throws InterruptedException {
    String text = line.toString();
    line.setLength(0);
    if (isReply.test(text)) {
      noise.clear();
      replies.put(Optional.of(text));
    }
  }

  private void readErrors() {
    char[] buffer = new char[8192];
    try (Reader stream = process.errorReader(StandardCharsets.UTF_8)) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        errors.append(buffer, 0, count);
      }
    } catch (IOException e) {
      // The stream was closed because the program ended.
    }
  }
}
