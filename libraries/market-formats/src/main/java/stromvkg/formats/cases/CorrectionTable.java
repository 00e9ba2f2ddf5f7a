package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.PlantId;

/** A table of corrections, as a case has it and as a TSO uploads it. */
public final class CorrectionTable {
    static final String[] COLUMNS = {"plant", "start", "end", "kind", "mw"};

    private CorrectionTable() {}

    /** Refused with the faults of all its rows. */
    public static List<Correction> read(InputFile file) {
        Faults faults = new Faults();
        List<Correction> corrections = read(file, row -> row.id("plant", PlantId::new), faults);
        faults.refuseIfAny();
        return corrections;
    }

    static List<Correction> read(InputFile file, Function<Fields, PlantId> plantOf, Faults faults) {
        return Records.read(file, COLUMNS).map(faults, row -> {
            PlantId plant = plantOf.apply(row);
            QuarterHour start = row.quarterHour("start");
            QuarterHour end = row.quarterHour("end");
            if (row.isValid() && end.compareTo(start) <= 0) {
                row.fault(
                        "end",
                        "bad-period",
                        "The end is not after the start.",
                        "The end is exclusive: one quarter-hour from 17:00 ends at 17:15.");
            }
            Correction.Kind kind = row.code("kind", Correction.Kind.class);
            BigDecimal mw = row.notNegative("mw");
            return new Correction(plant, new Span(start, end), kind, mw);
        });
    }
}
