package stromvkg.availability.series;

import stromvkg.events.EventType;

/** An upload was accepted, rejected or taken back. */
@EventType("availability.upload-decided")
record UploadDecided(String upload, Upload.Decision decision) {

    /** What the decision has changed. */
    @EventType("availability.upload-recounted")
    record Recounted(String upload, Outcome outcome) {}
}
