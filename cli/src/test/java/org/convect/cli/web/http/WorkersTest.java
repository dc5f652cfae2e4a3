package org.convect.cli.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static final Reply DONE = Reply.of(Reply.OK, Reply.JSON, new byte[0]);

  @Test
  void oneRequestTooManyIsRefusedUntilAPlaceIsFree() throws Exception {
    Semaphore started = new Semaphore(0);
    Semaphore finish = new Semaphore(0);
    try (Workers workers = new Workers(new Limits(1, 1, 1, Duration.ofMinutes(2), 1))) {
      FutureTask<Reply> first =
          new FutureTask<>(
              () ->
                  workers.run(
                      () -> {
                        started.release();
                        finish.acquireUninterruptibly();
                        return DONE;
                      }));
      new Thread(first).start();
      started.acquire();
      assertThatThrownBy(() -> workers.run(() -> DONE))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("limit of 1 requests at once");
      finish.release();
      assertThat(first.get()).isSameAs(DONE);
      assertThat(workers.run(() -> DONE)).isSameAs(DONE);
    }
  }
}
