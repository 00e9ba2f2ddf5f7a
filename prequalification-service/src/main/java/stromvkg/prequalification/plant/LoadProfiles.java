package stromvkg.prequalification.plant;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesFile;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;

/** Reads the load profile that a bidder hands in as evidence. */
final class LoadProfiles {
    record Read(Series values, ImportReport report) {}

    private LoadProfiles() {}

    static SeriesOptions options(
            @Nullable String column, @Nullable String unit, @Nullable String stamp, boolean consumptionPositive) {
        try {
            return SeriesOptions.of(column, unit, stamp, consumptionPositive);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, "unit or stamp"));
        }
    }

    static Read read(InputFile file, SeriesOptions options, Instant now) {
        SeriesFile read = MeterReader.read(file, options);
        Series values = read.only().series();
        if (values.isEmpty() || values.span().end().start().isAfter(now)) {
            throw Refusal.invalid(Finding.of(
                            "not-measured", "A load profile holds values that were measured, and none that lie ahead.")
                    .at(file.name()));
        }
        return new Read(values, read.report());
    }
}
