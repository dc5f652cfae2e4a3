package org.convect.solvers.design.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs a task for each index on several threads, and stops at an interruption or a failure. */
public final class ParallelLoop {
  /** Each thread takes about this many batches, so that all of them end at about the same time. */
  private static final int BATCHES_PER_THREAD = 64;

  private final int size;
  private final int batch;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger finished = new AtomicInteger();

  /** Completes when every index is done, or with the first failure. */
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();

  private ParallelLoop(int size, int threads, IntConsumer task) {
    this.size = size;
    this.batch = Math.max(1, size / (threads * BATCHES_PER_THREAD));
    this.task = task;
  }

  /**
   * Runs a task for each index from 0 to size − 1, and returns when all are done.
   *
   * @param size 1 or more
   * @param executor does all the work; if null, the calling thread and the common pool share it
   * @throws CancellationException if the calling thread or a working one is interrupted. A task
   *     that has begun runs to its end, and no other begins
   */
  public static void run(int size, @Nullable Executor executor, IntConsumer task) {
    stopIfInterrupted();
    int threads = Math.min(size, Runtime.getRuntime().availableProcessors());
    ParallelLoop loop = new ParallelLoop(size, threads, task);
    if (executor == null) {
      for (int i = 1; i < threads; i++) {
        ForkJoinPool.commonPool().execute(loop::work);
      }
      loop.work();
    } else {
      loop.startOn(executor, threads);
    }
    loop.await();
  }

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("the thread was interrupted");
  }

  private void startOn(Executor executor, int threads) {
    executor.execute(this::work);
    for (int i = 1; i < threads; i++) {
      try {
        executor.execute(this::work);
      } catch (RejectedExecutionException full) {
        // The workers that it took share all the indices between them.
        return;
      }
    }
  }

  private void work() {
    try {
      for (int from = next.getAndAdd(batch); from < size; from = next.getAndAdd(batch)) {
        int to = Math.min(size, from + batch);
        for (int index = from; index < to; index++) {
          if (outcome.isDone()) {
            return;
          }
          stopIfInterrupted();
          task.accept(index);
        }
        if (finished.addAndGet(to - from) == size) {
          outcome.complete(true);
        }
      }
    } catch (Throwable failure) {
      outcome.completeExceptionally(failure);
    }
  }

  private void await() {
    try {
      outcome.get();
    } catch (InterruptedException e) {
      outcome.cancel(false);
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause());
    }
  }
}
