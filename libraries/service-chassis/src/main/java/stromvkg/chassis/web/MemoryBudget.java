package stromvkg.chassis.web;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The part of the heap that the requests with large bodies share. A quarter is kept for the modest ones among them. */
final class MemoryBudget {
    /** What a body comes to once it is parsed, as a multiple of its size; an estimate. */
    private static final int PARSED = 8;
    /** Likewise for unpacking a ZIP archive, which a workbook is too, or a gzip file. */
    private static final int UNPACKED = 10;

    private static final long NEGLIGIBLE = (long) ReceivedBody.IN_MEMORY * PARSED;
    private static final Map<Long, MemoryBudget> OF_PROCESS = new ConcurrentHashMap<>();

    private final long modestUpTo;
    private final FairQueue modest;
    private final FairQueue large;

    private MemoryBudget(long bytes) {
        modestUpTo = bytes / 8;
        modest = new FairQueue(bytes / 4);
        large = new FairQueue(bytes - bytes / 4);
    }

    /** The services of one process have one heap, and so one budget. */
    static MemoryBudget of(long bytes) {
        return OF_PROCESS.computeIfAbsent(bytes, MemoryBudget::new);
    }

    /** The memory that a body is taken to need, by its size and its first bytes. */
    static long weightOf(long size, byte[] start) {
        boolean packed = start.length >= 2
                && ((start[0] == 'P' && start[1] == 'K') || (start[0] == 0x1f && start[1] == (byte) 0x8b));
        return size * PARSED * (packed ? UNPACKED : 1);
    }

    /** Returns what gives the memory back. */
    Runnable await(String caller, long weight, Duration patience) {
        return weight <= NEGLIGIBLE
                ? () -> {}
                : (weight <= modestUpTo ? modest : large).await(caller, weight, patience);
    }

    int waiting() {
        return modest.waiting() + large.waiting();
    }
}
