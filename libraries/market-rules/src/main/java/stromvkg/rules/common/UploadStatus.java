package stromvkg.rules.common;

import java.util.List;

/** An upload counts at once, or waits for a TSO's review. A rejection and a withdrawal are final; the file can come again. */
public enum UploadStatus implements Coded {
    /** Only such an upload counts. */
    ACCEPTED,
    WAITING,
    REJECTED,
    TAKEN_BACK;

    public static UploadStatus given(List<Finding> doubts) {
        return doubts.isEmpty() ? ACCEPTED : WAITING;
    }

    public UploadStatus reviewed(boolean accepted) {
        if (this != WAITING) {
            throw Refusal.conflict(Finding.of(Message.of("upload.not-waiting")));
        }
        return accepted ? ACCEPTED : REJECTED;
    }

    public UploadStatus takenBack() {
        if (this != ACCEPTED && this != WAITING) {
            throw Refusal.conflict(Finding.of(Message.of("upload.not-counting")));
        }
        return TAKEN_BACK;
    }

    /** Tells that the upload of this name has come into this status, by a decision unless it waits. */
    public Message notice(String name) {
        return Message.of("upload." + code(), name);
    }
}
