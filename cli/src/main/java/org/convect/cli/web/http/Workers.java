package org.convect.cli.web.http;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.convect.cases.internal.units.Decimals;
import org.convect.cli.web.http.Refusal.Reason;

/** Runs requests: only so many at once, and each only so long. */
public final class Workers implements AutoCloseable {
  private final Limits limits;
  private final Semaphore places;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Creates workers, whose threads start when they are needed. */
  public Workers(Limits limits) {
    this.limits = limits;
    this.places = new Semaphore(limits.atOnce());
  }

  /**
   * Returns the reply that some work gives. Work that runs out of time is interrupted, and keeps
   * its place until it has stopped.
   *
   * @throws CompletionException around whatever the work throws, other than a {@link Refusal}
   */
  Reply run(Supplier<Reply> work) throws InterruptedException {
    Future<Reply> running = threads.submit(() -> inPlace(work));
    try {
      return running.get(limits.time().toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Refusal refusal
          ? refusal
          : new CompletionException(e.getCause());
    } catch (TimeoutException e) {
      throw new Refusal(
          Reason.TIME_LIMIT,
          "the request was stopped at the limit of "
              + Decimals.of(limits.time().toMillis() / 1000.0, 4)
              + " s; ask for less at a time, or use the command line");
    } finally {
      running.cancel(true);
    }
  }

  private Reply inPlace(Supplier<Reply> work) {
    if (!places.tryAcquire()) {
      throw new Refusal(
          Reason.BUSY,
          "the server is at its limit of " + limits.atOnce() + " requests at once; try again");
    }
    try {
      return work.get();
    } finally {
      places.release();
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
