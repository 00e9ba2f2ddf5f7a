package stromvkg.chassis.store;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.worker.Signal;

/** The state of one write transaction. */
public final class Write {
    private final boolean concurrent;
    private final Queue<Runnable> reactions = new ArrayDeque<>();
    private final Set<Signal> signals = new HashSet<>();
    private @Nullable UUID id;
    private boolean deadlineChanged;
    private Origin origin;
    private int depth;
    private boolean appended;

    private boolean projecting;

    Write(Origin origin, boolean concurrent) {
        this.origin = origin;
        this.concurrent = concurrent;
    }

    /** Tells this write from every other. */
    public UUID id() {
        if (id == null) {
            id = UUID.randomUUID();
        }
        return id;
    }

    public Origin origin() {
        return origin;
    }

    /** What follows has another cause, as with each event of an inbox batch. */
    public void continueFor(Origin next) {
        origin = next;
    }

    public void noteDeadline() {
        refuseInProjection();
        deadlineChanged = true;
    }

    /** Wakes a worker for what this write leaves it. */
    public void raiseAfterCommit(Signal signal) {
        refuseInProjection();
        signals.add(signal);
    }

    void raiseSignals() {
        signals.forEach(Signal::raise);
    }

    void noteAppend() {
        refuseInProjection();
        appended = true;
    }

    boolean isConcurrent() {
        return concurrent;
    }

    boolean hasAppended() {
        return appended;
    }

    boolean hasChangedDeadline() {
        return deadlineChanged;
    }

    void project(Runnable projections) {
        projecting = true;
        try {
            projections.run();
        } finally {
            projecting = false;
        }
    }

    void reactLater(Runnable reaction) {
        reactions.add(reaction);
    }

    /** Runs a step, and after the outermost one the reactions to all that it recorded, in order. */
    <T> T step(Supplier<T> step) {
        depth++;
        try {
            T result = step.get();
            while (depth == 1 && !reactions.isEmpty()) {
                reactions.remove().run();
            }
            return result;
        } finally {
            depth--;
        }
    }

    private void refuseInProjection() {
        if (projecting) {
            throw new IllegalStateException("A projection changes its views and nothing else; use a @Reaction");
        }
    }
}
