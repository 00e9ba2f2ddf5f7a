package stromvkg.chassis.web;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Hands out a capacity to callers in turn: however much one has queued, another waits for one request of it. Nobody
 * overtakes the request whose turn it is, so small ones cannot starve a large one.
 */
final class FairQueue {
    private record Waiter(long weight, CountDownLatch admitted) {}

    private final long capacity;
    private final Map<String, Deque<Waiter>> turns = new LinkedHashMap<>();
    private long used;

    FairQueue(long capacity) {
        this.capacity = capacity;
    }

    /** Returns what gives the weight back. A request that is heavier than the capacity runs alone. */
    Runnable await(String caller, long weight, Duration patience) {
        Waiter waiter = new Waiter(Math.min(weight, capacity), new CountDownLatch(1));
        join(caller, waiter);
        boolean admitted = false;
        try {
            admitted = waiter.admitted.await(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!admitted && leave(caller, waiter)) {
            throw NotAdmitted.busy();
        }
        return () -> release(waiter.weight);
    }

    synchronized int waiting() {
        return turns.values().stream().mapToInt(Deque::size).sum();
    }

    private synchronized void join(String caller, Waiter waiter) {
        turns.computeIfAbsent(caller, first -> new ArrayDeque<>()).add(waiter);
        admitWhatFits();
    }

    /** False if the waiter has been admitted at the last moment. */
    private synchronized boolean leave(String caller, Waiter waiter) {
        Deque<Waiter> own = turns.get(caller);
        if (own == null || !own.remove(waiter)) {
            return false;
        }
        if (own.isEmpty()) {
            turns.remove(caller);
        }
        admitWhatFits();
        return true;
    }

    private synchronized void release(long weight) {
        used -= weight;
        admitWhatFits();
    }

    private void admitWhatFits() {
        while (!turns.isEmpty()) {
            Map.Entry<String, Deque<Waiter>> turn = turns.entrySet().iterator().next();
            String caller = turn.getKey();
            Deque<Waiter> own = turn.getValue();
            if (used + own.element().weight > capacity) {
                return;
            }
            Waiter next = own.remove();
            used += next.weight;
            next.admitted.countDown();
            turns.remove(caller);
            if (!own.isEmpty()) {
                turns.put(caller, own);
            }
        }
    }
}
