package org.convect.cli.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Outcome;
import org.convect.cases.internal.write.OutcomeWriter;

/** Takes cases through to their output: in order, on all cores, and in bounded memory. */
public final class BatchRun {
  /** A table of up to so many rows is seen whole before its header is written. */
  private static final int SAMPLE = 2000;

  private static final int SAMPLE_BYTES = 8 << 20;
  private static final int BATCH = 256;
  private static final int BATCH_BYTES = 256 << 10;
  private static final int MOST_BATCHES = 48;

  private record Done(OutcomeWriter.Prepared prepared, OutcomeCounts tally) {}

  private final Invocation call;
  private final CaseSource cases;
  private final Function<Case, Outcome> solver;
  private final Function<OutputStream, OutcomeWriter> writers;
  private final Progress progress;
  private final OutcomeCounts total = new OutcomeCounts();
  private boolean ended;

  private BatchRun(
      Invocation call,
      CaseSource cases,
      Function<Case, Outcome> solver,
      Function<OutputStream, OutcomeWriter> writers) {
    this.writers = writers;
    this.call = call;
    this.cases = cases;
    this.solver = solver;
    this.progress =
        new Progress(
            call.terminal().err(), call.terminal().errOnScreen() && !call.resultsOnScreen());
  }

  /**
   * Solves and writes every case, and returns the exit code.
   *
   * @param solver is called from many threads, and may throw the error of its case
   * @param writers gives the writer of that format for a stream
   */
  public static int all(
      Invocation call,
      CaseSource cases,
      Format format,
      Function<Case, Outcome> solver,
      Function<OutputStream, OutcomeWriter> writers) {
    BatchRun run = new BatchRun(call, cases, solver, writers);
    return cases.form() == CaseSource.Form.LONE
        ? lone(call, format, outcome(run.take(1, BATCH_BYTES).get(0), solver), writers)
        : run.many();
  }

  /** Reads and solves one case; whatever is wrong with it comes back as its outcome. */
  public static Outcome outcome(RawCase draft, Function<Case, Outcome> solver) {
    Case input = null;
    Outcome outcome;
    try {
      input = draft.read();
      outcome = solver.apply(input);
    } catch (ConvectException e) {
      outcome = Outcome.failed(input, e);
    }
    return outcome.from(new Outcome.Origin(draft.name(), draft.line(), draft.cells()));
  }

  /** Writes the outcome of a case that stands alone, and returns the exit code. */
  public static int lone(
      Invocation call,
      Format format,
      Outcome outcome,
      Function<OutputStream, OutcomeWriter> writers) {
    ConvectException error = outcome.error();
    if (error != null) {
      complain(call, "", outcome);
    }
    if (error == null || format == Format.JSON || format == Format.HTML) {
      call.write(out -> writers.apply(out).writeAll(List.of(outcome)));
    }
    return error == null ? call.solved(!outcome.warnings().isEmpty()) : Exit.of(error);
  }

  private int many() {
    List<RawCase> sample = take(SAMPLE + 1, SAMPLE_BYTES);
    if (sample.isEmpty()) {
      throw InputErrors.invalid(source() + " has a header but no rows; add one for each case");
    }
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      call.write(
          out -> {
            OutcomeWriter writer = writers.apply(out);
            writeSample(sample, writer, pool);
            writeRest(writer, pool, Math.min(MOST_BATCHES, 4 * threads));
            writer.finish();
          });
    } finally {
      pool.shutdownNow();
      progress.clear();
    }
    if (total.failed > 0 || (total.warned > 0 && !call.resultsOnScreen())) {
      call.say(
          "of "
              + total.cases
              + " cases, "
              + total.failed
              + " failed and "
              + total.warned
              + (total.warned == 1 ? " has" : " have")
              + " warnings");
    }
    return total.failed > 0 ? Exit.FAILED : call.solved(total.warned > 0);
  }

  private void writeSample(List<RawCase> sample, OutcomeWriter writer, ExecutorService pool)
      throws IOException {
    List<CompletableFuture<Outcome>> solving = new ArrayList<>();
    for (RawCase draft : sample) {
      solving.add(CompletableFuture.supplyAsync(() -> outcome(draft, solver), pool));
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (CompletableFuture<Outcome> next : solving) {
      outcomes.add(await(next));
      progress.show(outcomes.size(), ended ? (double) outcomes.size() / sample.size() : Double.NaN);
    }
    writer.start(outcomes, ended);
    write(prepare(writer, outcomes, true));
  }

  private void writeRest(OutcomeWriter writer, ExecutorService pool, int mostWaiting)
      throws IOException {
    Deque<CompletableFuture<Done>> waiting = new ArrayDeque<>();
    while (!ended || !waiting.isEmpty()) {
      while (!ended && waiting.size() < mostWaiting) {
        List<RawCase> batch = take(BATCH, BATCH_BYTES);
        waiting.add(CompletableFuture.supplyAsync(() -> solve(batch, writer), pool));
      }
      write(await(waiting.remove()));
      progress.show(total.cases, cases.progress());
    }
  }

  private List<RawCase> take(int count, int bytes) {
    List<RawCase> drafts = new ArrayList<>(count);
    for (int weight = 0; !ended && drafts.size() < count && weight < bytes; ) {
      RawCase draft = cases.next();
      if (draft == null) {
        ended = true;
      } else {
        drafts.add(draft);
        weight += draft.weight();
      }
    }
    return drafts;
  }

  private Done solve(List<RawCase> batch, OutcomeWriter writer) {
    List<Outcome> outcomes = new ArrayList<>(batch.size());
    for (RawCase draft : batch) {
      outcomes.add(outcome(draft, solver));
    }
    return prepare(writer, outcomes, false);
  }

  private static Done prepare(OutcomeWriter writer, List<Outcome> outcomes, boolean first) {
    OutcomeCounts tally = new OutcomeCounts();
    tally.count(outcomes);
    return new Done(writer.prepare(outcomes, first), tally);
  }

  private static <T> T await(CompletableFuture<T> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the thread was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e);
    }
  }

  private void write(Done done) throws IOException {
    done.prepared().write();
    List<Outcome> failures = done.tally().failures;
    for (int i = 0; i < failures.size() && total.failed + i < OutcomeCounts.FAILURES_SHOWN; i++) {
      progress.clear();
      complain(
          call, source() + ", line " + failures.get(i).origin().line() + ": ", failures.get(i));
    }
    total.add(done.tally());
  }

  private String source() {
    return call.argument().filter(file -> !file.equals("-")).orElse("standard input");
  }

  private static void complain(Invocation call, String place, Outcome outcome) {
    call.say(place + outcome.errorMessage(outcome.displayed(call.display())));
    if (call.has(Options.DEBUG) && outcome.error() != null) {
      outcome.error().printStackTrace(call.terminal().err());
    }
  }
}
