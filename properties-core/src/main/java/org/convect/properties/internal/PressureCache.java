package org.convect.properties.internal;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps values for a bounded number of recent pressures, with no lock and no write on a hit.
 *
 * <p>Threads race on the slots. An entry's fields are final, so the worst that a race can do is to
 * lose an entry, which is then made again.
 */
public final class PressureCache<T> {
  static final int SLOTS = 512;

  /** The slots that one pressure may take, so that a few that collide do not evict each other. */
  private static final int WAYS = 4;

  private final @Nullable Entry<T>[] slots;
  private final int hashMask;
  private final int threadStride;

  private record Entry<T>(double pressure, T value) {}

  @SuppressWarnings("unchecked") // Java cannot create a generic array.
  private PressureCache(int slotsPerThread) {
    slots = (Entry<T>[]) new Entry<?>[SLOTS];
    hashMask = slotsPerThread - WAYS;
    threadStride = slotsPerThread;
  }

  /** Returns a cache for values that are costly to make: all threads see the same ones. */
  public static <T> PressureCache<T> shared() {
    return new PressureCache<>(SLOTS);
  }

  /**
   * Returns a cache for values that are cheap to make. Each thread writes to its own part, so
   * threads do not slow each other when every pressure is new.
   */
  public static <T> PressureCache<T> striped() {
    return new PressureCache<>(32);
  }

  /** Returns the value kept for a pressure, if there is one. */
  public @Nullable T get(double pressure) {
    int first = firstSlot(pressure);
    for (int way = 0; way < WAYS; way++) {
      Entry<T> entry = slots[first + way];
      if (entry != null && entry.pressure == pressure) {
        return entry.value;
      }
    }
    return null;
  }

  /** Keeps a value, in place of another if need be, and returns it. */
  public T put(double pressure, T value) {
    int first = firstSlot(pressure);
    int way = 0;
    while (way < WAYS && slots[first + way] != null) {
      way++;
    }
    if (way == WAYS) {
      way = ThreadLocalRandom.current().nextInt(WAYS);
    }
    slots[first + way] = new Entry<>(pressure, value);
    return value;
  }

  private int firstSlot(double pressure) {
    int hash = (int) ((Double.doubleToRawLongBits(pressure) * 0x9E3779B97F4A7C15L) >>> 55);
    return ((int) Thread.currentThread().getId() * threadStride + (hash & hashMask)) & (SLOTS - 1);
  }
}
