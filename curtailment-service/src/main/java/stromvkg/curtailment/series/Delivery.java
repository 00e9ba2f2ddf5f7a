package stromvkg.curtailment.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.series.Reading;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.ControlZone;

/**
 * Series that have been read and checked, and are to become uploads.
 *
 * @param file absent for values that were typed
 */
record Delivery(
        SeriesBook.Kind kind,
        @Nullable InputFile file,
        List<Part> parts,
        List<ImportReport> reports,
        List<Finding> warnings) {

    /**
     * What it says of one unit, one region or the bidding zone.
     *
     * @param zone whose TSO answers for it
     * @param doubts why it must wait for review
     */
    record Part(
            String subject, ControlZone zone, List<Reading> readings, List<Finding> doubts, List<Finding> warnings) {
        static Part plain(String subject, ControlZone zone, Series series) {
            return new Part(subject, zone, List.of(Reading.of(series)), List.of(), List.of());
        }
    }

    static Delivery typed(SeriesBook.Kind kind, Part part) {
        return new Delivery(kind, null, List.of(part), List.of(), List.of());
    }
}
