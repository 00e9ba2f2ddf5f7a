package stromvkg.launcher.audit;

import stromvkg.chassis.store.StoredEvent;

/** A line of {@code events/<service>.jsonl}: an event exactly as it is stored, and its link of the hash chain. */
record Link(long position, StoredEvent stored, String hash) {}
